(* Printed claims of sections 2 and 3 that are false.

   Each claim is a definition.  It keeps the paper's hypotheses, and takes the
   repairs of other faults as given, so that it fails for its own fault alone. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield.
From SumRank Require Import SkewPolynomials Radius Metric Interpolation LrsCode FiniteFields.
From SumRank Require Import F81 Instances Distance Periodic StructureInstances Computed.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory Order.TTheory.
Local Open Scope ring_scope.

Definition in_every_extension
    (claim : forall (K : finFieldType) (L : fieldExtType K), {rmorphism L -> L} -> Prop) :=
  forall K L sigma, is_frobenius sigma -> claim K L sigma.

(* The printed condition on the a i, which allows 0. *)
Definition not_conjugate (K : fieldType) (L : fieldExtType K) sigma l (a : 'I_l -> L) :=
  forall i j, conjugate_in sigma {:L}%AS (a i) (a j) -> i = j.

Lemma one_block (K : fieldType) (L : fieldExtType K) sigma (a : 'I_1 -> L) : not_conjugate sigma a.
Proof. by move=> i j _; rewrite !ord1. Qed.

Lemma one_class (K : fieldType) (L : fieldExtType K) sigma :
  distinct_classes sigma {:L}%AS (fun _ : 'I_1 => 1).
Proof. by split=> [_|_|]; [apply: memvf | apply: oner_neq0 | apply: one_block]. Qed.

Lemma one_point : evaluation_pair sigma {:F81}%AS (fun _ : 'I_1 => 1%N) (fun=> 1) (fun _ j => z ^+ j).
Proof.
by split=> [||i j _|_]; [apply: stable_full | apply: one_class | apply: memvf | apply: z_generates].
Qed.

Lemma Poly_eq0 (R : ringType) (s : seq R) : (Poly s == 0) = all (pred1 0) s.
Proof.
apply/eqP/(all_nthP 0) => [zero i _|zero]; first by rewrite /= -coef_Poly zero coef0.
by apply/polyP => i; rewrite coef_Poly coef0; have [/zero/eqP|/(nth_default 0)] := ltnP i (size s).
Qed.

(** * Section 2 *)

(* log_q |C| / n is a rate: it is at most 1 for every LRS code. *)
Definition printed_rate := in_every_extension (fun K L sigma =>
  forall l n (a : 'I_l -> L) beta k (messages : seq {poly L}),
  evaluation_pair sigma {:L}%AS n a beta -> (1 <= k <= \sum_i n i)%N ->
  uniq messages -> {in messages, forall f : {poly L}, size f <= k}%N ->
  (size messages <= #|K| ^ (\sum_i n i))%N).

Theorem printed_rate_false : ~ printed_rate.
Proof.
move=> /(_ _ _ _ sigma_frobenius _ _ _ _ 1%N (map polyC (elements : seq F81)) one_point).
rewrite big_ord1 (map_inj_uniq polyC_inj) size_map card_Fp // => /(_ isT elements_uniq) few.
by suff /few : {in map polyC (elements : seq F81), forall f : {poly F81}, size f <= 1}%N;
  last by move=> _ /mapP[c _ ->]; apply: size_polyC_leq1.
Qed.

(* Lemma 2.3: exactly one interpolant has degree at most n, here even with a i != 0. *)
Definition printed_2_3 := in_every_extension (fun K L sigma =>
  forall l n (a : 'I_l -> L) beta c, evaluation_pair sigma {:L}%AS n a beta ->
  exists! f : {poly L}, (size f <= (\sum_i n i).+1)%N /\
    forall i j, (j < n i)%N -> lrs_encode sigma a beta f i j = c i j).

Lemma root_at_one d (i : 'I_1) j : (j < 1)%N -> evaluate sigma ('X^d - 1) (z ^+ j) 1 = 0.
Proof.
by case: j => // _; rewrite evaluate_Xn_sub_1 iter_fix ?subrr // /operator rmorph1 mulr1.
Qed.

Theorem printed_2_3_false : ~ printed_2_3.
Proof.
move=> /(_ _ _ _ sigma_frobenius _ _ _ _ (fun _ _ => 0) one_point)[f [_]]; rewrite big_ord1 => only.
suff: 'X^1 - 1 = 0 :> {poly F81} by move/eqP; rewrite -size_poly_eq0 size_Xn_sub_1.
rewrite -[LHS]only; last by split; [rewrite size_Xn_sub_1 | apply: root_at_one].
by apply: only; split=> [|i j _]; rewrite ?size_poly0 // /lrs_encode evaluate0l.
Qed.

(* Lemma 2.3 allows the class of 0, for which there may be no interpolant of any degree. *)
Definition printed_2_3_existence := in_every_extension (fun K L sigma =>
  forall l n (a : 'I_l -> L) beta c, not_conjugate sigma a -> (forall i, independent (n i) (beta i)) ->
  exists f, forall i j, (j < n i)%N -> lrs_encode sigma a beta f i j = c i j).

Lemma evaluate_at_zero (f : {poly F81}) b : evaluate sigma f b 0 = f`_0 * b.
Proof.
rewrite (evaluate_widen _ _ _ (leqnSn _)) big_ord_recl big1 ?addr0 // => i _.
by rewrite lift0 iterS /operator !mulr0.
Qed.

Theorem printed_2_3_existence_false : ~ printed_2_3_existence.
Proof.
move=> /(_ _ _ _ sigma_frobenius 1%N (fun=> 2%N) (fun=> 0) (fun _ j => z ^+ j) (fun _ j => j%:R)).
case=> [|_|f values]; [exact: one_block | exact: z_generates |].
move: (values ord0 0%N isT) (values ord0 1%N isT); rewrite /lrs_encode !evaluate_at_zero mulr1.
by move=> -> /esym/eqP; rewrite mul0r oner_eq0.
Qed.

(* Lemma 2.4: a nonzero f has degree at most n, here even if its values are all 0. *)
Definition printed_2_4 := in_every_extension (fun K L sigma =>
  forall l n (a : 'I_l -> L) beta (f : {poly L}), evaluation_pair sigma {:L}%AS n a beta -> f != 0 ->
  (forall i j, (j < n i)%N -> lrs_encode sigma a beta f i j = 0) -> ((size f).-1 <= \sum_i n i)%N).

Theorem printed_2_4_false : ~ printed_2_4.
Proof.
move=> /(_ _ _ _ sigma_frobenius _ _ _ _ ('X^2 - 1) one_point).
by rewrite big_ord1 -size_poly_gt0 size_Xn_sub_1 // => /(_ isT (@root_at_one _)).
Qed.

(* Definition 2.8: every periodic space is the solution set of block-triangular equations. *)
Definition printed_2_8 := forall (K : finFieldType) (V : vectType K) k
    (H : {vspace {ffun 'I_k -> V}}) (W : {vspace V}), periodic W (fun x => x \in H) ->
  exists (a : 'I_k -> V) (A : 'I_k -> 'I_k -> 'End(V)) (B : 'End(V)), forall x,
    x \in H <-> forall i, a i + \sum_(j < k | (j < i)%N) A i j (x j) + B (x i) = 0.

Theorem printed_2_8_false : ~ printed_2_8.
Proof.
pose axis (i : 'I_2) : {ffun 'I_2 -> F81} := [ffun j => (j == i)%:R].
move=> /(_ _ _ _ <[axis ord0]>%VS fullv)[|a [A [B equations]]]; first by move=> *; apply: memvf.
have vanish (x : {ffun 'I_2 -> F81}) (i : 'I_2) : (forall j : 'I_2, (j < i)%N -> x j = 0) ->
    a i + \sum_(j < 2 | (j < i)%N) A i j (x j) = a i.
  by move=> low; rewrite big1 ?addr0 // => j /low->; rewrite linear0.
have a0 i : a i = 0.
  have := (equations 0).1 (mem0v _) i.
  by rewrite vanish => [|j _]; rewrite ffunE // linear0 addr0.
have B1 : B 1 = 0.
  by have := (equations _).1 (memv_line _) ord0; rewrite vanish // a0 add0r ffunE.
have /vlineP[c /ffunP/(_ ord_max)/eqP] : axis ord_max \in <[axis ord0]>%VS.
  apply/equations => i; rewrite vanish => [|j lt_j].
    by rewrite a0 add0r ffunE linearMn /= B1 mul0rn.
  by rewrite ffunE -val_eqE ltn_eqF // (leq_trans lt_j (leq_ord i)).
by rewrite !ffunE eqxx [_ == ord0]/eq_op [_%:R in X in _ == X]mulr0n scaler0 oner_eq0.
Qed.

(** * Section 3 *)

(* Definition 3.1 gives a code of distance n - k + 1, with a i = 0 allowed. *)
Definition printed_3_1 := in_every_extension (fun K L sigma =>
  forall l n (a : 'I_l -> L) beta k (f : {poly L}),
  not_conjugate sigma a -> (forall i, independent (n i) (beta i)) -> (1 <= k <= \sum_i n i)%N ->
  f != 0 -> (size f <= k)%N -> (\sum_i n i - k + 1 <= weight n (lrs_encode sigma a beta f))%N).

Theorem printed_3_1_false : ~ printed_3_1.
Proof.
move=> /(_ _ _ _ sigma_frobenius 1%N (fun=> 2%N) (fun=> 0) (fun _ j => z ^+ j) 2%N 'X).
rewrite /weight !big_ord1 polyX_eq0 size_polyX (rank_eq0 _ _).2 => [|j _].
  by move=> /(_ (@one_block _ _ _ _) (fun=> @z_generates 2 isT) isT isT isT).
by rewrite /lrs_encode evaluate_at_zero coefX mul0r.
Qed.

(* With blocks of length 1, an LRS code lies in a Gabidulin code of the same dimension. *)
Definition printed_special_cases := in_every_extension (fun K L sigma =>
  forall l (a : 'I_l -> L) beta k, evaluation_pair sigma {:L}%AS (fun=> 1%N) a beta ->
  (1 <= k <= l)%N -> (l <= \dim {:L})%N ->
  exists2 points, independent l points & forall f : {poly L}, (size f <= k)%N ->
    exists2 g : {poly L}, (size g <= k)%N
      & forall i, lrs_encode sigma a beta f i 0 = evaluate sigma g (points i) 1).

Theorem printed_special_cases_false : ~ printed_special_cases.
Proof.
move=> /(_ _ _ _ sigma_frobenius 2%N (classes z) (points z) 1%N)[] //; last 1 first.
- move=> b /free_uniq/andP[/memPn/(_ _ (mem_head _ _))/eqP differ _].
  move=> /(_ 1 (size_polyC_leq1 _))[g /size1_polyC-> values]; apply: differ.
  move: (values ord0) (values ord_max); rewrite /lrs_encode !evaluateC !mul1r => first second.
  apply: (mulfI (x := g`_0)); last by rewrite -[LHS]second -[RHS]first.
  by apply: contra_eq_neq first => ->; rewrite mul0r oner_neq0.
- by split=> [||i j _|i]; [apply: stable_full | apply: z_classes | apply: memvf | apply: z_generates].
by rewrite dim_F81.
Qed.

(* For l < h blocks, the subfield F_q holds nonzero a i that are not conjugate in the alphabet. *)
Definition printed_subfield_points := in_every_extension (fun K L sigma =>
  forall (E : {subfield L}) l, (l < #|K|)%N -> (l <= \dim E)%N ->
  exists2 a : 'I_l -> L, forall i, a i \in E & distinct_classes sigma {:L}%AS a).

Theorem printed_subfield_points_false : ~ printed_subfield_points.
Proof.
move=> /(_ _ _ _ sigma_frobenius F9 2%N)[||a in_F9 [_ a0 apart]]; rewrite ?dim_F9 ?card_Fp //.
suff /apart : conjugate_in sigma {:F81}%AS (a ord0) (a ord_max) by [].
have: all (fun x : F81 => (x != 0) ==> (sigma (sigma x) == x) ==>
    has (fun c : F81 => (c != 0) && (x * c == sigma c)) elements) elements by vm_compute.
move/by_exhaustion/(_ (a ord_max / a ord0)); rewrite -mem_F9_space.
rewrite (_ : _ \in F9_space) ?mulf_neq0 ?invr_eq0 //; last exact: rpred_div (in_F9 _) (in_F9 _).
rewrite !implyTb => /hasP[c _ /andP[c0 /eqP ratio]]; exists c; rewrite memvf -ratio.
by split=> //; rewrite [_ * c * _]mulrAC mulfK // divfK.
Qed.

(* Lemma 3.7: the solutions are affine over F_q, so they hold the F_q-line through any two. *)
Definition printed_3_7 := in_every_extension (fun K L sigma =>
  forall (E : {subfield L}) s Q c (f g : {poly L}), nonzero s Q -> c \in E ->
  let solves f := substitute sigma s Q (fun u => twist E u f) = 0 in
  solves f -> solves g -> solves (g + c *: (f - g))).

(* Q_1 f + Q_2 g = 0, on lists. *)
Lemma two_terms (Q1 Q2 f g : seq F81) (h : nat -> {poly F81}) : h 0%N = Poly f -> h 1%N = Poly g ->
  (size Q1 + size f = 4)%N -> (size Q2 + size g = 4)%N ->
  (substitute sigma 2 (nth 0 [:: 0; Poly Q1; Poly Q2]) h == 0) =
  all (fun r => product_coefficient sigma Q1 f r + product_coefficient sigma Q2 g r == 0) (iota 0 4).
Proof.
move=> h0 h1 size1 size2; rewrite /substitute !big_ord_recl big_ord0 add0r addr0 h0 h1 -!mul_listE.
pose sum r := product_coefficient sigma Q1 f r + product_coefficient sigma Q2 g r.
rewrite /mul_list size1 size2 -[RHS](all_map sum (pred1 0)) -Poly_eq0; congr (_ == _).
by apply/polyP => r; rewrite coefD !coef_Poly; do 4?case: r => [|r] //; rewrite ![_`_ _]nth_default ?addr0.
Qed.

Lemma scale_Poly (R : ringType) (c : R) s : c *: Poly s = Poly [seq c * x | x <- s].
Proof. by apply/polyP => r; rewrite coefZ !coef_Poly; elim: s r => [|x s IH] [|r] //=; rewrite mulr0. Qed.

Theorem printed_3_7_false : ~ printed_3_7.
Proof.
pose Q := nth 0 [:: 0; Poly (as_elements [:: 46; 51]%N); Poly (as_elements [:: 65; 1]%N)].
have twistE u s : twist F9 u (Poly s) = Poly [seq x ^+ (9 ^ u) | x <- s].
  by rewrite /twist dim_F9 card_Fp // map_Poly_id0 // expr0n expn_eq0.
move=> /(_ _ _ _ sigma_frobenius F9 2%N Q w (Poly [:: 1; z]) 0) line.
suff /eqP : substitute sigma 2 Q (fun u => twist F9 u (0 + w *: (Poly [:: 1; z] - 0))) = 0.
  by rewrite add0r subr0 scale_Poly (two_terms (twistE _ _) (twistE _ _)); vm_compute.
apply: line w_in_F9 _ _; first by exists 1%N; rewrite // Poly_eq0.
  by apply/eqP; rewrite (two_terms (twistE _ _) (twistE _ _)); vm_compute.
by rewrite /substitute add0r big1 // => u _; rewrite /twist map_poly0 skew_mul0r.
Qed.

Lemma below_redundancy (R : realFieldType) n k s (ratio radius : R) :
  (0 < n)%N -> k%:R = ratio * n%:R -> radius * n%:R <= s%:R / (s%:R + 1) * (n%:R - k%:R) ->
  0 <= 1 - ratio -> radius <= 1 - ratio.
Proof.
move=> n_gt0 ->; rewrite -[X in _ * (X - _)]mul1r -mulrBl mulrA ler_pmul2r ?ltr0n // => within positive.
apply: le_trans within (ler_pimull positive _).
by rewrite -(natrD _ s 1) ler_pdivr_mulr ?ltr0n ?addn1 // mul1r ler_nat.
Qed.

(* Remark 3.10: for every epsilon and k / n, some length and s give the decoder
   the radius (1 - R - epsilon) n, where R = (1 - 2 epsilon) k / n. *)
Definition printed_3_10 := forall epsilon ratio : rat, 0 < epsilon < 1 / 2%:R -> 0 < ratio < 1 ->
  exists n k s, [/\ (0 < n)%N, k%:R = ratio * n%:R
    & (1 - (1 - 2%:R * epsilon) * ratio - epsilon) * n%:R <= lrs_printed_radius n k s].

Theorem printed_3_10_false : ~ printed_3_10.
Proof.
move=> /(_ (1 / 20%:R) (4%:R / 5%:R))[||n [k [s [n_gt0 ratio]]]]; [by vm_compute | by vm_compute |].
by move/(below_redundancy n_gt0 ratio); vm_compute => /(_ isT).
Qed.
