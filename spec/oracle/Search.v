(* The messages of a space that lie within a radius of a word, for either family.

   A small space is walked.  A large one is pruned: among any radius + 1 columns, the error makes
   those of some block dependent over the fixed field.  Each possible dependency is a linear
   equation on the message, and cuts out a subspace. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext zify.
From SumRank Require Import SkewPolynomials Metric.
From Oracle Require Import Residues Model Skew Linear Rank.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(** * The program *)

(* The class a of a block, and for each column its lambda points and received entries. *)
Notation block := (nat * seq (seq nat * seq nat))%type.

Section Program.
Variables (F : field) (lambda k radius : nat).
Implicit Types (blocks : seq block) (S : space).

Definition error f a (column : row) :=
  mkseq (fun t => sub F (value F f (nth 0 column.1 t) a) (nth 0 column.2 t)) lambda.

(* The distance from the codeword of f. *)
Definition gap blocks f := sumn [seq rank_of F (map (error f b.1) b.2) | b : block <- blocks].

Definition width blocks := sumn [seq size b.2 | b : block <- blocks].

(* cap columns of each block, and extra more, at most one to a block. *)
Fixpoint spread cap extra blocks : seq block :=
  if blocks isn't b :: blocks then [::] else
  if (cap < size b.2) && (0 < extra) then (b.1, take cap.+1 b.2) :: spread cap (extra - 1) blocks
  else (b.1, take cap b.2) :: spread cap extra blocks.

(* radius + 1 columns on which the codeword of v is independent, so that every equation removes v. *)
Definition choose_columns blocks v :=
  let free := [seq (b.1, mask (pivots F [seq error v b.1 (c.1, [::]) | c : row <- b.2]) b.2)
              | b : block <- blocks] in
  let cap := find (fun t => radius < width (spread t.+1 0 free)) (iota 0 radius) in
  spread cap (radius.+1 - width (spread cap 0 free)) free.

Definition coset (c : row) :=
  foldr (fun v sums => [seq add_row F u v r | u <- fixed_field F, r <- sums]) [:: c].

(* One combination of the columns from each line. *)
Fixpoint lines columns := if columns is c :: rest then coset c rest ++ lines rest else [::].

Definition count_lines blocks :=
  let q := characteristic F ^ base_degree F in
  sumn [seq (q ^ size b.2 - 1) %/ (q - 1) | b : block <- blocks].

Definition count_points S := characteristic F ^ size S.2.

(* The columns to branch on, or None to walk. *)
Definition plan blocks S :=
  if S.2 isn't v :: _ then None else
  let chosen := choose_columns blocks v in
  if (radius < width chosen) && (count_lines chosen < count_points S) then Some chosen else None.

Definition branches chosen S :=
  flatten [seq pmap (fun c => restrict F (fun f => error f b.1 c) S) (lines b.2) | b : block <- chosen].

(* Level by level.  The budget counts points and branches. *)
Fixpoint search blocks levels budget (spaces : seq space) :=
  if nilp spaces then Some [::] else if levels isn't levels.+1 then None else
  let plans := [seq (U, plan blocks U) | U <- spaces] in
  let work := sumn [seq if P.2 is Some chosen then count_lines chosen else count_points P.1 | P <- plans] in
  if budget < work then None else
  let points := flatten [seq if P.2 is Some _ then [::] else walk F P.1 | P <- plans] in
  let next := flatten [seq if P.2 is Some chosen then branches chosen P.1 else [::] | P <- plans] in
  omap (cat points) (search blocks levels (budget - work) (undup next)).

Definition as_message f := mkseq (fun i => normal F (nth 0 f i)) k.

Definition keep_near blocks points : seq (seq nat) :=
  undup [seq f <- map as_message points | gap blocks f <= radius].
End Program.

(** * Correctness *)

Local Open Scope ring_scope.

Section Correctness.
Variables (F : field) (M : model F) (lambda k radius : nat).
Local Notation L := (alphabet M).
Local Notation element := (element M).
Local Notation poly := (poly_in M).
Implicit Types (f : {poly L}) (blocks : seq block).

Definition error_in f a (c : row) : {ffun 'I_lambda -> L} :=
  [ffun t : 'I_lambda => evaluate (sigma M) f (poly c.1)`_t (element a) - (poly c.2)`_t].

Definition gap_in blocks f := (\sum_(b <- blocks) \dim <<map (error_in f b.1) b.2>>)%N.

Lemma errorE v a c : poly (error F lambda v a c) = listed (error_in (poly v) a c).
Proof. by apply: listed_mkseq => t; rewrite ffunE subE value_correct !coef_in. Qed.

Lemma gapE blocks v : gap F lambda blocks v = gap_in blocks (poly v).
Proof.
rewrite /gap sumnE big_map; apply: eq_bigr => b _; apply: rank_of_listed.
by rewrite -!map_comp; apply: eq_map => c; apply: errorE.
Qed.

Lemma error_affine a c : affine (fun f => listed (error_in f a c)).
Proof.
move=> f g; rewrite -!listedB; congr listed; apply/ffunP => t.
by rewrite !ffunE evaluateBl evaluate0l !sub0r !opprK !subrK.
Qed.

Lemma coset_complete f a c columns x : x \in <<map (error_in f a) columns>>%VS ->
  x + error_in f a c \in map (error_in f a) (coset F c columns).
Proof.
elim: columns x => [|v columns IH] x /=.
  by rewrite span_nil memv0 => /eqP->; rewrite add0r mem_head.
rewrite span_cons => /memv_addP[_ /vlineP[u ->] [y /IH/mapP[r r_in rE] ->]].
have /mapP[n n_in nE] := fixed_field_complete u; apply/mapP; exists (add_row F n v r).
  exact: (allpairs_f (fun n => add_row F n v)).
rewrite -addrA rE; apply/ffunP => t; rewrite !ffunE !plus_multipleE !coefD !coefZ -nE !mulr_algl.
by rewrite (evaluate_is_linear (@sigma_fixes _ M)) scalerBr opprD addrACA.
Qed.

Lemma lines_complete f a columns :
  ~~ free (map (error_in f a) columns) -> 0 \in map (error_in f a) (lines F columns).
Proof.
elim: columns => [|c columns IH] /=; first by rewrite nil_free.
rewrite free_cons negb_and negbK map_cat mem_cat -memvN => /orP[|/IH->]; last exact: orbT.
by move/(coset_complete c); rewrite addNr => ->.
Qed.

Lemma choose_columns_gap blocks v f :
  (gap_in (choose_columns F lambda radius blocks v) f <= gap_in blocks f)%N.
Proof.
have fewer a (s s' : seq row) : {subset s <= s'} ->
    (\dim <<map (error_in f a) s>> <= \dim <<map (error_in f a) s'>>)%N.
  by move=> sub_s; apply/dimvS/sub_span => _ /mapP[c /sub_s c_in ->]; apply: map_f.
have spread_gap cap extra bs : (gap_in (spread cap extra bs) f <= gap_in bs f)%N.
  elim: bs extra => //= b bs IH extra; rewrite /gap_in.
  by case: ifP => _; rewrite !big_cons leq_add ?IH //; apply: fewer => c /mem_take.
apply: leq_trans (spread_gap _ _ _) _; rewrite /gap_in big_map; apply: leq_sum => b _.
by apply: fewer => c /mem_mask.
Qed.

Lemma branches_complete blocks S chosen f :
  plan F lambda radius blocks S = Some chosen -> member (Some S) f -> (gap_in blocks f <= radius)%N ->
  exists2 U, U \in branches F lambda chosen S & member (Some U) f.
Proof.
move=> planned in_S near; have: (gap_in chosen f < width chosen)%N.
  move: planned; rewrite /plan; case: S.2 => // v _; case: ifP => // /andP[wide _] [<-].
  exact: leq_ltn_trans (leq_trans (choose_columns_gap _ _ _) near) wide.
have [all_free|/allPn[b b_in /lines_complete/mapP[c c_in c0]] _] :=
    boolP (all (fun b : block => free (map (error_in f b.1) b.2)) chosen).
  rewrite /width sumnE big_map /gap_in (eq_big_seq (fun b : block => size b.2)) ?ltnn //.
  by move=> b /(allP all_free)/eqP; rewrite size_map.
have := restrict_complete (error_affine b.1 c) (fun v => errorE v b.1 c) in_S.
move=> /(_ _)/wrap[|]; first by apply/eqP; rewrite listed_eq0 -c0.
case cut: restrict => [U|] // in_U; exists U => //; apply/flatten_mapP; exists b => //.
by rewrite mem_pmap -cut; apply/mapP; exists c.
Qed.

Lemma search_complete blocks levels budget spaces points S f :
  search F lambda radius blocks levels budget spaces = Some points ->
  S \in spaces -> member (Some S) f -> (gap_in blocks f <= radius)%N -> f \in map poly points.
Proof.
elim: levels budget spaces points S => [|levels IH] budget spaces points S /=;
  case: nilP => [->|_] //; case: ifP => // _.
case deeper: search => [rest|] // [<-] S_in in_S near; rewrite map_cat mem_cat; apply/orP.
have P_in := map_f (fun U => (U, plan F lambda radius blocks U)) S_in.
case planned: (plan F lambda radius blocks S) P_in => [chosen|] P_in.
  have [U U_in in_U] := branches_complete planned in_S near; right; apply: IH deeper _ in_U near.
  by rewrite mem_undup; apply/flatten_mapP; exists (S, Some chosen).
have /mapP[v v_in ->] := walk_complete in_S; left; apply: map_f.
by apply/flatten_mapP; exists (S, None).
Qed.

Lemma keep_nearP blocks points (list := map poly (keep_near F lambda k radius blocks points)) :
  let near f := (size f <= k)%N && (gap_in blocks f <= radius)%N in
  [/\ uniq list, {in list, forall f, near f} & {in map poly points, forall f, near f -> f \in list}].
Proof.
have messageE v : poly (as_message F k v) = \poly_(i < k) (poly v)`_i.
  by apply/polyP => i; rewrite poly_mkseq !coef_poly normalE coef_in.
split=> [|_ /mapP[x + ->]|f /mapP[v v_in fE] /andP[small near]].
- rewrite map_inj_in_uniq ?undup_uniq // => x y; rewrite !mem_undup !mem_filter.
  move=> /andP[_ /mapP[v _ ->]] /andP[_ /mapP[w _ ->]] /polyP same; apply/eq_in_map => i.
  rewrite mem_iota /= => lt_i; apply/eqP; rewrite -(element_eq M).
  by have := same i; rewrite !messageE !coef_poly lt_i !coef_in => ->.
- by rewrite mem_undup mem_filter gapE => /andP[-> /mapP[v _ ->]]; rewrite messageE size_poly.
have same : poly (as_message F k v) = f.
  by apply/polyP => i; rewrite messageE -fE coef_poly; case: ltnP => // /(leq_sizeP _ _ small).
by apply/mapP; exists (as_message F k v); rewrite // mem_undup mem_filter gapE same near map_f.
Qed.
End Correctness.
