(* The exact-list search of docs/lists.md loses no member, and ends.

   Messages form a space V over the finite field K, and the encoder is K-linear,
   with columns in a space C: the alphabet L for LRS, and L^lambda for FLRS. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext zify.
From SumRank Require Import SkewPolynomials Metric Interpolation LrsCode FlrsDecoding Distance.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma smaller_somewhere l (a b : 'I_l -> nat) : (\sum_i a i < \sum_i b i -> exists i, a i < b i)%N.
Proof.
have [i|high] := pickP (fun i => a i < b i)%N; first by exists i.
by rewrite ltnNge leq_sum // => i _; rewrite leqNgt high.
Qed.

Section Flats.
Variables (K : finFieldType) (V C : vectType K).

(* An affine space: a point and the directions. *)
Definition flat := (V * {vspace V})%type.
Implicit Types (A B : flat) (f : 'Hom(V, C)).

Definition inside A x := x - A.1 \in A.2.

Definition points_of A :=
  [seq A.1 + \sum_i c i *: (vbasis A.2)`_i | c : {ffun 'I_(\dim A.2) -> K}].

Lemma mem_points_of A x : (x \in points_of A) = inside A x.
Proof.
apply/imageP/idP => [[c _ ->]|/coord_vbasis expansion].
  rewrite /inside addrC addKr; apply: memv_suml => i _.
  by rewrite memvZ ?vbasis_mem ?mem_nth ?size_tuple.
exists [ffun i => coord (vbasis A.2) i (x - A.1)] => //.
by under eq_bigr do rewrite ffunE; rewrite -expansion addrC subrK.
Qed.

(* The points of A with f x = b, if there are any. *)
Definition cut A f b : option flat :=
  let x := A.1 + projv A.2 ((f \o projv A.2)^-1%VF (b - f A.1)) in
  if f x == b then Some (x, A.2 :&: lker f)%VS else None.

Lemma cutP A f b x : oapp (inside^~ x) false (cut A f b) = inside A x && (f x == b).
Proof.
rewrite /cut; set d := (_^-1)%VF _; case: eqP => [solves|fails] /=.
  rewrite /inside memv_cap memv_ker [f (x - _)]linearB /= solves subr_eq0 opprD addrA.
  by congr (_ && _); apply: rpredBr; apply: memv_proj.
apply/esym/negP => /andP[in_A /eqP solves]; apply: fails.
rewrite linearD /= -[f (projv _ _)]comp_lfunE limg_lfunVK ?[_ + (b - _)]addrC ?subrK //.
by apply/memv_imgP; exists (x - A.1); rewrite ?memvf // comp_lfunE projv_id // linearB /= solves.
Qed.

Lemma cut_smaller A f b B x :
  inside A x -> f x != b -> cut A f b = Some B -> (\dim B.2 < \dim A.2)%N.
Proof.
move=> in_A breaks; rewrite /cut; set d := (_^-1)%VF _; case: eqP => // solves [<-] /=.
rewrite (ltn_leqif (dimv_leqif_sup (capvSl _ _))); apply/subvPn; exists (x - (A.1 + projv A.2 d)).
  by rewrite opprD addrA memvB ?memv_proj.
by rewrite memv_cap memv_ker [f (x - _)]linearB /= solves subr_eq0 (negPf breaks) andbF.
Qed.
End Flats.

Section Search.
Variables (K : finFieldType) (V C : vectType K) (l : nat) (n : 'I_l -> nat).
Variables (encode : V -> 'I_l -> nat -> C) (y : 'I_l -> nat -> C) (e : nat).
Implicit Types (A B : flat V) (x v : V).

Definition error x i j := encode x i j - y i j.
Definition close x := (sum_rank_distance n (encode x) y <= e)%N.

(* e is below the minimum distance. *)
Definition heavy_codewords := forall v, v != 0 -> (e < \sum_i rank (n i) (encode v i))%N.

(** * One step *)

(* Take t i combinations c i r of the columns of block i, more than e in all.  A member agrees
   with y along some u != 0 over those of one block.  A direction v on whose codeword they are
   independent breaks that equation, so it cuts out a proper subspace. *)
Theorem pruning_step (t : 'I_l -> nat) (c : 'I_l -> nat -> nat -> K) x :
  let combination (word : 'I_l -> nat -> C) i r := \sum_(j < n i) c i r j *: word i j in
  (e < \sum_i t i)%N -> close x ->
  exists i (u : 'I_(t i) -> K), let along word := \sum_r u r *: combination word i r in
    [/\ exists r, u r != 0, along (encode x) = along y
      & forall v, independent (t i) (combination (encode v) i) -> along (encode v) != 0].
Proof.
move=> combination enough /leq_ltn_trans/(_ enough)/smaller_somewhere[i low]; exists i.
have freeE word : reflect (forall u : {ffun 'I_(t i) -> K},
    \sum_r u r *: combination word i r = 0 -> u = 0) (independent (t i) (combination word i)).
  rewrite /independent /mkseq -val_enum_ord -map_comp.
  apply: (iffP (@freeP _ _ _ [tuple combination word i r | r < t i])) => trivial u sum0.
    apply/ffunP => r; rewrite ffunE (trivial u) // -[RHS]sum0.
    by apply: eq_bigr => r' _; rewrite nth_mktuple.
  move=> r; rewrite -[u r]ffunE (trivial (finfun u)) ?ffunE // -[RHS]sum0.
  by apply: eq_bigr => r' _; rewrite nth_mktuple ffunE.
have [u /andP[u0 /eqP killed]|none] :=
  pickP (fun u : {ffun 'I_(t i) -> K} => (u != 0) && (\sum_r u r *: combination (error x) i r == 0)).
  exists u; split=> [||v /freeE trivial]; last by apply: contra_neq u0; apply: trivial.
    apply/existsP; apply: contraNT u0 => /existsPn zero.
    by apply/eqP/ffunP => r; rewrite ffunE; apply/eqP/negPn.
  apply: subr0_eq; rewrite -[RHS]killed -sumrB; apply: eq_bigr => r _; rewrite -scalerBr -sumrB.
  by congr (_ *: _); apply: eq_bigr => j _; rewrite scalerBr.
have /rank_independent full : independent (t i) (combination (error x) i).
  by apply/freeE => u killed; move: (none u); rewrite killed eqxx andbT => /negbFE/eqP.
move: low; rewrite -{1}full ltnNge rank_leq // => r _.
by apply: memv_suml => j _; rewrite memvZ // (mem_span_mkseq (error x i)).
Qed.

(** * The recursion *)

Hypothesis encode_linear : forall i j, linear (fun x => encode x i j).

(* For each block, the columns that are taken to be independent. *)
Implicit Type marked : 'I_l -> seq nat.

Definition mark marked i j i' := if i' == i then j :: marked i' else marked i'.

Definition independent_on marked x :=
  forall i, all (gtn (n i)) (marked i) && free (map (error x i) (marked i)).

Local Notation coefficients columns := {ffun 'I_(size columns) -> K}.

(* Column j of a block, less the combination u of other columns. *)
Definition residual (block : nat -> C) j (columns : seq nat) (u : coefficients columns) :=
  block j - \sum_r u r *: block (nth 0%N columns r).

Lemma residual_linear (a b ab : nat -> C) c j columns (u : coefficients columns) :
  (forall j, ab j = c *: a j + b j) -> residual ab j u = c *: residual a j u + residual b j u.
Proof.
move=> sum; rewrite /residual sum scalerBr addrACA -opprD scaler_sumr -big_split; congr (_ - _).
by apply: eq_bigr => r _; rewrite sum scalerDr !scalerA mulrC.
Qed.

Lemma residualP (block : nat -> C) j columns :
  reflect (exists u : coefficients columns, residual block j u = 0) (block j \in <<map block columns>>%VS).
Proof.
apply: (iffP idP) => [/(@coord_span _ _ _ (map_tuple block (in_tuple columns))) sum|[u /subr0_eq->]].
  exists [ffun r => coord (map_tuple block (in_tuple columns)) r (block j)].
  by apply/eqP; rewrite subr_eq0 {1}sum; apply/eqP/eq_bigr => r _; rewrite ffunE (nth_map 0%N).
by apply: memv_suml => r _; rewrite memvZ // memv_span // map_f ?mem_nth.
Qed.

Fact equation_is_linear i j columns (u : coefficients columns) :
  linear (fun x => residual (encode x i) j u).
Proof. by move=> c x x'; apply: residual_linear => j'; apply: encode_linear. Qed.

(* The points of A whose error in column j of block i is that combination. *)
Definition part A i j columns (u : coefficients columns) :=
  cut A (linfun (Linear (equation_is_linear i j u))) (residual (y i) j u).

Let residual_error x i j columns (u : coefficients columns) :
  (residual (error x i) j u == 0) = (residual (encode x i) j u == residual (y i) j u).
Proof.
rewrite (@residual_linear (y i) (encode x i) _ (-1)) => [|j']; rewrite scaleN1r addrC //.
exact: subr_eq0.
Qed.

Lemma partP A i j columns (u : coefficients columns) x :
  oapp (fun B => inside B x) false (part A i j u) = inside A x && (residual (error x i) j u == 0).
Proof. by rewrite cutP lfunE residual_error. Qed.

(* When the search walks a space.  It must at least walk single points. *)
Variable may_walk : flat V -> bool.

(* The lists that search(A, marked) can return, whichever columns it picks in whichever order. *)
Inductive returns : flat V -> ('I_l -> seq nat) -> seq V -> Prop :=
| Walked A marked of may_walk A : returns A marked (filter close (points_of A))
| TooHeavy A marked of (e < \sum_i size (marked i))%N : returns A marked [::]
| NoPoint A marked of (forall x, inside A x -> ~ independent_on marked x) : returns A marked [::]
| Split A marked i j (lists : coefficients (marked i) -> seq V) rest of (j < n i)%N
    & (forall u B, part A i j u = Some B -> returns B marked (lists u))
    & returns A (mark marked i j) rest :
    returns A marked
      (flatten [seq lists u | u <- enum {: coefficients (marked i)} & part A i j u] ++ rest).

Lemma returns_members A marked list : returns A marked list -> forall x,
  (x \in list -> inside A x && close x) /\
  (inside A x -> close x -> independent_on marked x -> x \in list).
Proof.
move: A marked list; apply: returns_ind => A marked => [_|heavy|none|i j lists rest lt_j _ in_parts _ in_rest] x.
- by rewrite mem_filter mem_points_of andbC; split=> // -> ->.
- split=> // _ /leq_ltn_trans/(_ heavy)/smaller_somewhere[i low] /(_ i)/andP[/allP within /eqP].
  rewrite size_map => full; move: low; rewrite -full ltnNge dimvS //.
  by apply/span_subvP => _ /mapP[j /within lt_j ->]; apply: (mem_span_mkseq (error x i)).
- by split=> // /none.
rewrite mem_cat; split=> [/orP[/flatten_mapP[u]|/(in_rest x).1 //]|in_A near free_x].
  rewrite mem_filter; have := partP A i j u x; case part_u: part => [B|//] /= in_B _.
  by case/(in_parts u B part_u x).1/andP; rewrite in_B => /andP[-> _].
have [[u killed]|fresh] := altP (residualP (error x i) j (marked i)).
  have := partP A i j u x; rewrite in_A killed eqxx; case part_u: part => [B|//] in_B.
  apply/orP; left; apply/flatten_mapP; exists u; first by rewrite mem_filter part_u mem_enum.
  exact: (in_parts u B part_u x).2.
rewrite (in_rest x).2 ?orbT // => i'; rewrite /mark; case: eqP => [->|_]; last exact: free_x.
by rewrite /= free_cons fresh lt_j; apply: free_x.
Qed.

(* The search returns exactly the ball within the space. *)
Theorem search_is_exact A list :
  returns A (fun=> [::]) list -> forall x, (x \in list) = inside A x && close x.
Proof.
move=> run x; have [sound complete] := returns_members run x.
by apply/idP/idP => // /andP[in_A near]; apply: complete => // i; apply: nil_free.
Qed.

(* Column j is not one and the same combination of the marked ones at every point of A. *)
Definition can_take A marked i j := (j < n i)%N /\
  forall u : coefficients (marked i), exists2 x, inside A x & residual (error x i) j u != 0.

(* Each branch has a smaller space, or one more of at most e + 1 marked columns.  And
   columns do not run out before then, unless the space is a point. *)
Theorem search_ends A marked :
  (forall i j (u : coefficients (marked i)) B,
     can_take A marked i j -> part A i j u = Some B -> (\dim B.2 < \dim A.2)%N) /\
  (heavy_codewords -> A.2 != 0%VS -> (\sum_i size (marked i) <= e)%N ->
     exists i j, can_take A marked i j).
Proof.
split=> [i j u B [_ /(_ u)[x in_A]]|heavy].
  by rewrite residual_error => breaks; apply: (cut_smaller in_A); rewrite lfunE.
rewrite -vpick0; move: (vpick _) (memv_pick A.2) => v direction /heavy many.
move=> /leq_ltn_trans/(_ many)/smaller_somewhere[i few]; exists i.
have [j /residualP fresh|all_in] :=
  pickP (fun j : 'I_(n i) => encode v i j \notin <<map (encode v i) (marked i)>>%VS); last first.
  move: few; rewrite ltnNge -(size_map (encode v i)) (leq_trans _ (dim_span _)) //.
  by apply: rank_leq => j lt_j; apply/negbFE/(all_in (Ordinal lt_j)).
exists j; split=> // u; have [at_offset|] := eqVneq (residual (error A.1 i) j u) 0; last first.
  by exists A.1; rewrite // /inside subrr mem0v.
exists (1 *: v + A.1); first by rewrite /inside addrK scale1r.
rewrite (@residual_linear (encode v i) (error A.1 i) _ 1) => [|j']; last first.
  by rewrite /error encode_linear addrA.
by rewrite at_offset addr0 scale1r; apply/eqP => killed; apply: fresh; exists u.
Qed.

Lemma run_exists : heavy_codewords -> (forall A, A.2 = 0%VS -> may_walk A) ->
  forall A marked, exists list, returns A marked list.
Proof.
move=> heavy points A marked; have [d] := ubnP (\dim A.2 + (e.+1 - \sum_i size (marked i))).
elim: d A marked => // d IH A marked le_d; have [smaller /(_ heavy) remain] := search_ends A marked.
have [/points walk|/remain] := eqVneq A.2 0%VS; first by eexists; apply: Walked.
case: leqP => [few /(_ isT)[i [j takes]]|many _]; last by eexists; apply: TooHeavy.
have [|rest run_rest] := IH A (mark marked i j).
  have -> : (\sum_i' size (mark marked i j i') = (\sum_i size (marked i)).+1)%N.
    rewrite (bigD1 i) // [in RHS](bigD1 i) //= {1}/mark eqxx; congr (_ + _).+1.
    by apply: eq_bigr => i' /negPf; rewrite /mark => ->.
  by move: le_d few; move: (\dim _) (\sum_i _)%N; lia.
have /fin_all_exists[lists runs] (u : coefficients (marked i)) :
    exists list, forall B, part A i j u = Some B -> returns B marked list.
  case part_u: part => [B|]; last by exists [::].
  have [|list run] := IH B marked; last by exists list => _ [<-].
  by rewrite -ltnS (leq_trans _ le_d) // ltnS ltn_add2r (smaller i j u).
by eexists; apply: Split takes.1 runs run_rest.
Qed.
End Search.

Section Codes.
Variables (K : finFieldType) (L : fieldExtType K) (sigma : {rmorphism L -> L}).
Variables (l : nat) (a : 'I_l -> L) (k e : nat).
Hypothesis sigma_fixes : fixes_exactly_base sigma.
Local Notation message := {ffun 'I_k -> L}.

Let evaluate_linear b i : linear (fun x : message => evaluate sigma (poly_of_coefficients x) b (a i)).
Proof.
move=> c x x'; rewrite !evaluate_of_coefficients scaler_sumr -big_split; apply: eq_bigr => r _ /=.
by rewrite !ffunE mulrDl scalerAl.
Qed.

Let message_neq0 (x : message) : x != 0 -> poly_of_coefficients x != 0.
Proof.
apply: contra_neq => /polyP zero; apply/ffunP => r.
by have := zero r; rewrite coef_rVpoly_ord mxE coef0 ffunE.
Qed.

(* Below its minimum distance, an LRS code meets both hypotheses of the search. *)
Theorem lrs_search E n beta : evaluation_pair sigma E n a beta -> (e + k <= \sum_i n i)%N ->
  let encode (x : message) := lrs_encode sigma a beta (poly_of_coefficients x) in
  (forall i j, linear (fun x => encode x i j)) /\ heavy_codewords n encode e.
Proof.
move=> valid_pair small encode; split=> [i j|]; first exact: evaluate_linear.
move=> x /message_neq0 nonzero.
apply: leq_trans (weight_bound sigma_fixes valid_pair nonzero); move: small (size_of_coefficients x).
by rewrite -size_poly_gt0 in nonzero; move: (size _) nonzero (\sum_i n i)%N; lia.
Qed.

(* The same for an FLRS code.  By folded_distanceE, the distance here is the folded one. *)
Theorem flrs_search gamma lambda eta : distinct_classes sigma {:L}%AS a ->
  independent (eta * lambda) (fun j => gamma ^+ j) -> (1 <= k <= l * eta * lambda)%N ->
  (e < flrs_minimum_distance (l * eta) k lambda)%N ->
  let encode (x : message) i := column lambda (flrs_encode sigma a gamma (poly_of_coefficients x) i) in
  (forall i j, linear (fun x => encode x i j)) /\ heavy_codewords (fun=> eta) encode e.
Proof.
move=> a_classes powers k_range small encode; split=> [i j c x x'|].
  by apply/ffunP => t; rewrite !ffunE; apply: evaluate_linear.
move=> x /message_neq0 nonzero; apply: leq_trans small _.
have [/(_ _ 0 (size_of_coefficients x) _ nonzero) + _] := flrs_distance sigma_fixes a_classes powers k_range.
by rewrite folded_distance_encode subr0 size_poly0; apply.
Qed.
End Codes.
