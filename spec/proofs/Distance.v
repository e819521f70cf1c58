(* The metric axioms, the Singleton bound, Lemma 3.6, the attainment in Lemma 2.4,
   and the minimum distance of FLRS codes. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext zify.
From SumRank Require Import SkewPolynomials Metric RootBound Interpolation LrsCode FlrsDecoding.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Rank.
Variables (K : fieldType) (V : vectType K).
Implicit Types u v : nat -> V.

Lemma eq_rank n u v : (forall j, (j < n)%N -> u j = v j) -> rank n u = rank n v.
Proof. by move=> same; congr (\dim <<_>>); apply/eq_in_map => j; rewrite mem_iota => /same. Qed.

Lemma rank_eq0 n v : rank n v = 0%N <-> forall j, (j < n)%N -> v j = 0.
Proof.
split=> [/eqP|zero].
  by rewrite dimv_eq0 => /eqP span0 j /(mem_span_mkseq v); rewrite span0 memv0 => /eqP.
by apply/eqP; rewrite -leqn0 -(dimv0 V); apply: rank_leq => j /zero->; apply: mem0v.
Qed.

Lemma rank_after_zeros n t v : (forall j, (j < t)%N -> v j = 0) -> (rank n v <= n - t)%N.
Proof.
move=> zero; pose rest j := v (t + j)%N; rewrite -(size_mkseq rest (n - t)).
apply: leq_trans (dim_span _); apply: rank_leq => j lt_j.
have [/zero->|le_tj] := ltnP j t; first exact: mem0v.
by rewrite -(subnKC le_tj) (@mem_span_mkseq _ _ _ rest) //; lia.
Qed.
End Rank.

Section SumRank.
Variables (K : fieldType) (V : vectType K) (l : nat) (n : 'I_l -> nat).
Implicit Types x y z : 'I_l -> nat -> V.

(* The distance for columns from any space V.  V = L gives distance, and
   V = L^lambda gives folded_distance. *)
Definition sum_rank_distance x y := (\sum_i rank (n i) (fun j => (x i j - y i j)%R))%N.
Local Notation d := sum_rank_distance.

(* Section 2.1. *)
Theorem metric_axioms x y z :
  [/\ d x y = 0%N <-> (forall i j, (j < n i)%N -> x i j = y i j),
      d x y = d y x, (d x z <= d x y + d y z)%N,
      (forall i, n i = 1%N) -> d x y = #|[pred i | x i 0%N != y i 0%N]|
    & forall i, l = 1%N -> d x y = rank (n i) (fun j => x i j - y i j)].
Proof.
split.
- split=> [/eqP|same]; last by apply: big1 => i _; apply/rank_eq0 => j /same->; rewrite subrr.
  rewrite sum_nat_eq0 => /forallP zero i j lt_j; apply: subr0_eq.
  by have /eqP/rank_eq0 := zero i; apply.
- apply: eq_bigr => i _; apply/anti_leq/andP.
  by split; apply: rank_leq => j lt_j; rewrite -opprB memvN; apply: mem_span_mkseq lt_j.
- rewrite -big_split; apply: leq_sum => i _ /=; apply: leq_trans (dimv_add_leqif _ _).
  apply: rank_leq => j lt_j; rewrite -[x i j](subrK (y i j)) -addrA.
  by apply: memv_add; apply: mem_span_mkseq lt_j.
- move=> single; rewrite -sum1_card [RHS]big_mkcond; apply: eq_bigr => i _.
  by rewrite single /rank span_seq1 dim_vline subr_eq0 inE; case: eqP.
move=> i one; rewrite /d (big_pred1 i) // => j; apply/esym/eqP/ord_inj.
by have := ltn_ord i; have := ltn_ord j; lia.
Qed.
End SumRank.

Lemma distanceE (K : fieldType) (L : fieldExtType K) l n (x y : 'I_l -> nat -> L) :
  distance n x y = sum_rank_distance n x y.
Proof. by []. Qed.

Lemma folded_distanceE (K : fieldType) (L : fieldExtType K) l lambda eta (x y : 'I_l -> nat -> L) :
  folded_distance lambda eta x y =
  sum_rank_distance (fun=> eta) (fun i => column lambda (x i)) (fun i => column lambda (y i)).
Proof. by apply: eq_bigr => i _; apply: eq_rank => j _; apply/ffunP => t; rewrite !ffunE. Qed.

(* The Singleton bound, for any code, linear or not, with words indexed by C. *)
Theorem singleton_bound (K : finFieldType) (V : vectType K) l (n : 'I_l -> nat)
    (C : finType) (word : C -> 'I_l -> nat -> V) d :
  (1 <= d)%N -> (forall c c', c != c' -> d <= sum_rank_distance n (word c) (word c'))%N ->
  (#|C| <= (#|K| ^ \dim {:V}) ^ (\sum_i n i + 1 - d))%N.
Proof.
move=> d_gt0 apart; have [|t le_t sum_t] := @split_among_blocks l n (\sum_i n i + 1 - d).
  by lia.
pose kept c := [ffun p : position t => [ffun r => coord (vbasis fullv) r (word c (tag p) (tagged p))]].
suff /leq_card : injective kept by rewrite !card_ffun card_position card_ord sum_t.
move=> c c' /ffunP same; apply/eqP; apply: contraT => /apart far.
suff: (sum_rank_distance n (word c) (word c') <= \sum_i (n i - t i))%N.
  by rewrite sumnB // sum_t => /(leq_trans far); move: (\sum_i n i)%N; lia.
apply: leq_sum => i _; apply: rank_after_zeros => j lt_j; apply/eqP; rewrite subr_eq0; apply/eqP.
rewrite [LHS](coord_vbasis (memvf _)) [RHS](coord_vbasis (memvf _)); apply: eq_bigr => r _.
by have /ffunP/(_ r) := same (position_at lt_j); rewrite !ffunE => ->.
Qed.

(* Lemma 3.6.  (X :&: Y)%MS spans the intersection of the row spaces. *)
Theorem shared_rows (F : fieldType) n t (X Y : 'M[F]_(n, t)) e :
  (\rank (X - Y)%R <= e -> \rank X - e <= \rank (X :&: Y))%N.
Proof.
have: (\rank (X + Y)%MS <= \rank Y + \rank (X - Y)%R)%N.
  apply: leq_trans (mxrank_adds_leqif _ _); rewrite mxrankS // addsmx_sub addsmxSl andbT.
  by rewrite -{1}(subrK Y X) addrC addmx_sub_adds.
by have := mxrank_sum_cap X Y; lia.
Qed.

Section Codes.
Variables (K : fieldType) (L : fieldExtType K) (sigma : {rmorphism L -> L}).
Variables (l : nat) (a : 'I_l -> L).
Implicit Types f g : {poly L}.

Lemma vanishing_polynomial (t : 'I_l -> nat) (b : 'I_l -> nat -> L) :
  exists f, [/\ f != 0, (size f <= (\sum_i t i).+1)%N
    & forall i j, (j < t i)%N -> evaluate sigma f (b i j) (a i) = 0].
Proof.
pose M (r : 'I_(\sum_i t i).+1) (p : position t) :=
  iter r (operator sigma (a (tag p))) (b (tag p) (tagged p)).
have [|z [r zr] roots] := underdetermined M; first by rewrite card_position card_ord.
exists (poly_of_coefficients z); split; [exact: of_coefficients_neq0 zr | exact: size_poly |].
by move=> i j lt_j; rewrite evaluate_of_coefficients (roots (position_at lt_j)).
Qed.

Hypotheses (sigma_fixes : fixes_exactly_base sigma) (a_classes : distinct_classes sigma {:L}%AS a).

(* Lemma 2.4, corrected: the root bound is attained. *)
Theorem root_bound_attained (n : 'I_l -> nat) (b : 'I_l -> nat -> L) :
  exists f, [/\ f != 0, (size f).-1 = (\sum_i rank (n i) (b i))%N
    & forall i j, (j < n i)%N -> evaluate sigma f (b i j) (a i) = 0].
Proof.
have [f [f0 size_f on_bases]] :=
  vanishing_polynomial (fun i => rank (n i) (b i)) (fun i j => (vbasis <<mkseq (b i) (n i)>>)`_j).
have roots i j : (j < n i)%N -> evaluate sigma f (b i j) (a i) = 0.
  move/(mem_span_mkseq (b i))/coord_vbasis->; rewrite -(evaluation_mapE sigma_fixes) linear_sum.
  by apply: big1 => r _; rewrite linearZ /= evaluation_mapE on_bases ?scaler0.
exists f; split=> //; apply/anti_leq.
by rewrite (root_bound sigma_fixes a_classes f0 roots) -subn1 leq_subLR add1n size_f.
Qed.

Variables (gamma : L) (lambda eta : nat).
Hypothesis powers_independent : independent (eta * lambda) (fun j => gamma ^+ j).
Local Notation n := (l * eta)%N.
Local Notation encode := (flrs_encode sigma a gamma).

Lemma folded_distance_encode f g :
  folded_distance lambda eta (encode f) (encode g) = folded_weight lambda eta (encode (f - g)).
Proof.
apply: eq_bigr => i _; apply: eq_rank => j _; apply/ffunP => t.
by rewrite !ffunE /flrs_encode evaluateBl.
Qed.

(* The entries of a block span at most lambda dimensions for each one of its columns'. *)
Lemma folded_weight_bound f :
  f != 0 -> (n * lambda < size f + folded_weight lambda eta (encode f) * lambda)%N.
Proof.
move=> f0; have row_linear t : linear (fun x : {ffun 'I_lambda -> L} => x t).
  by move=> c x y; rewrite !ffunE.
pose row t := linfun (Linear (row_linear t)).
pose U i := (\sum_t row t @: <<mkseq (column lambda (encode f i)) eta>>)%VS.
have in_U i : {in mkseq (fun j => gamma ^+ j) (eta * lambda),
    forall b, evaluate sigma f b (a i) \in U i}.
  move=> b /mapP[j]; rewrite mem_iota /= add0n => lt_j ->; have positive : (0 < lambda)%N by lia.
  apply: (sumv_sup (Ordinal (ltn_pmod j positive))) => //; apply/memv_imgP.
  exists (column lambda (encode f i) (j %/ lambda)); first by rewrite mem_span_mkseq ?ltn_divLR.
  by rewrite lfunE /= ffunE -divn_eq.
have := image_bound sigma_fixes (stable_full sigma) a_classes f0 (fun _ b _ => memvf b) in_U.
rewrite [\dim _](rank_independent powers_independent) sum_nat_const card_ord mulnA => /leq_trans; apply.
rewrite leq_add2l big_distrl; apply: leq_sum => i _ /=; apply: leq_trans (dimv_leq_sum _ _ _) _.
rewrite mulnC -[X in (X * _)%N]card_ord -sum_nat_const; apply: leq_sum => t _.
by rewrite -[rank _ _](limg_ker_dim (row t)) leq_addl.
Qed.

(* n - ceil(k / lambda) + 1 *)
Definition flrs_minimum_distance n k lambda := (n - (k + lambda - 1) %/ lambda + 1)%N.

(* Definition 4.1, corrected: the minimum distance, so encoding is injective. *)
Theorem flrs_distance k : (1 <= k <= n * lambda)%N ->
  (forall f g, (size f <= k)%N -> (size g <= k)%N -> f != g ->
     (folded_distance lambda eta (encode f) (encode g) >= flrs_minimum_distance n k lambda)%N) /\
  (exists f g, [/\ (size f <= k)%N, (size g <= k)%N, f != g
     & folded_distance lambda eta (encode f) (encode g) = flrs_minimum_distance n k lambda]).
Proof.
move=> k_range; have positive : (0 < lambda)%N by lia.
pose c := (k.-1 %/ lambda)%N; have lt_c : (c < n)%N by rewrite ltn_divLR //; lia.
have -> : flrs_minimum_distance n k lambda = (n - c)%N.
  rewrite /flrs_minimum_distance (_ : k + lambda - 1 = 1 * lambda + k.-1)%N; last by lia.
  by rewrite divnMDl // -/c; lia.
have heavy f : f != 0 -> (size f <= k)%N -> (n - c <= folded_weight lambda eta (encode f))%N.
  move/folded_weight_bound; rewrite leq_subCl leq_divRL // mulnBl.
  by move: (size f) (n * lambda)%N (_ * lambda)%N; lia.
split=> [f g size_f size_g neq_fg|].
  rewrite folded_distance_encode heavy ?subr_eq0 //.
  by apply: leq_trans (size_add _ _) _; rewrite size_opp geq_max size_f.
have [|t le_t sum_t] := @split_among_blocks l (fun=> eta) c.
  by rewrite sum_nat_const card_ord ltnW.
have [f [f0 + roots]] := vanishing_polynomial (fun i => t i * lambda)%N (fun _ j => gamma ^+ j).
rewrite -big_distrl /= sum_t => small; have size_f : (size f <= k)%N.
  by apply: leq_trans small _; apply: leq_ltn_trans (leq_trunc_div _ _) _; lia.
exists f, 0; rewrite size_poly0 folded_distance_encode subr0; split=> //.
have -> : (n - c = \sum_i (eta - t i))%N by rewrite sumnB // sum_t sum_nat_const card_ord.
apply/anti_leq; rewrite {2}sumnB // sum_t sum_nat_const card_ord heavy // andbT.
apply: leq_sum => i _; apply: rank_after_zeros => j lt_j; apply/ffunP => r; rewrite !ffunE.
by apply: roots; have := ltn_ord r; nia.
Qed.
End Codes.
