(* Instances, over F_81, of the theorems in Distance.v and Periodic.v. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield.
From SumRank Require Import SkewPolynomials Radius Metric Interpolation LrsCode FlrsDecoding.
From SumRank Require Import FiniteFields F81 Instances Distance Periodic.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Local Infix "**" := (skew_mul sigma) (at level 40, left associativity).

Lemma dim_F9 : \dim F9 = 2%N.
Proof.
have divides : (\dim F9 %| 4)%N by rewrite -dim_F81 field_dimS ?subvf.
have at_least : (2 <= \dim F9)%N.
  apply: leq_trans (eq_leq (esym (rank_independent (@independent_pair w _)))) _; last first.
    by apply: rank_leq => j _; apply: rpredX w_in_F9.
  by vm_compute.
have proper : (\dim F9 < 4)%N.
  rewrite -[X in (_ < X)%N]dim_F81 (ltn_leqif (dimv_leqif_sup (subvf F9))).
  apply/subvPn; exists z; first exact: memvf.
  by rewrite mem_F9_space; vm_compute.
by move: (\dim F9) divides at_least proper; do 4?case=> //.
Qed.

(** * Distance *)

Example metric_axioms_instance word : (distance uneven word (corrupt 1 (corrupt 1 word)) <= 2)%N.
Proof.
have [_ _ triangle _ _] := metric_axioms uneven word (corrupt 1 word) (corrupt 1 (corrupt 1 word)).
exact: leq_trans triangle (leq_add (distance_corrupt _ _ _) (distance_corrupt _ _ _)).
Qed.

(* The LRS code with n = 5 and k = 3 has distance 3, and meets the bound with equality. *)
Example singleton_bound_instance : (#|{: 'rV[element]_3}| <= (3 ^ 4) ^ 3)%N.
Proof.
pose word (c : 'rV[element]_3) := lrs_encode sigma (classes z) (points z) (rVpoly c).
have := @singleton_bound _ _ _ uneven _ word 3 isT.
rewrite dim_F81 uneven_length card_Fp //; apply=> c c' differ.
have := msrd sigma_fixes uneven_pair (k := 3); rewrite uneven_length => -[] // apart _.
by apply: apart; rewrite ?size_poly // (can_eq rVpolyK).
Qed.

Example shared_rows_instance : (2 <= \rank ((1%:M : 'M[F81]_3) :&: (1%:M - delta_mx 0 1)%R))%N.
Proof.
have := @shared_rows _ _ _ (1%:M : 'M[F81]_3) (1%:M - delta_mx 0 1) 1.
by rewrite mxrank1 opprB addrC subrK mxrank_delta; apply.
Qed.

Example root_bound_attained_instance : exists2 f : {poly F81}, (size f).-1 = 5%N &
  forall i j, (j < uneven i)%N -> evaluate sigma f (points z i j) (classes z i) = 0.
Proof.
have [f [_ degree roots]] := root_bound_attained sigma_fixes z_classes uneven (points z).
exists f => //; rewrite degree -uneven_length; apply: eq_bigr => i _.
by have [_ _ _ /(_ i)/rank_independent] := uneven_pair.
Qed.

(* n = 4 and lambda = 2, with k = 5 above n and not a multiple of lambda. *)
Example flrs_distance_instance : exists f g : {poly F81},
  [/\ (size f <= 5)%N, (size g <= 5)%N, f != g & folded_distance 2 2
    (flrs_encode sigma (classes z) z f) (flrs_encode sigma (classes z) z g) = 2%N].
Proof.
by have [] := @flrs_distance _ _ _ _ _ sigma_fixes z_classes z 2 2 (z_generates (leqnn 4)) 5 isT.
Qed.

(** * Periodic spaces *)

(* Q = y_1 - y_2, so the solutions are the messages over F_9. *)
Definition over_F9 (x : {ffun 'I_2 -> F81}) :=
  let Q := nth 0 [:: 0; 1; -1] in
  Q 0%N + \sum_(u < 2) Q u.+1 ** twist F9 u (poly_of_coefficients x) = 0.

Example lrs_solutions_instance : exists U (W : {vspace F81}),
  [/\ empty_or_coset U over_F9, periodic W over_F9, (F9 * W <= W)%VS & (\dim W <= 2)%N].
Proof.
have := @lrs_solutions _ _ _ F9 sigma_frobenius 2 2 (nth 0 [:: 0; 1; -1]).
by rewrite [X in ((2 - 1) * X)%N]dim_F9; apply; exists 1%N; rewrite //= oner_neq0.
Qed.

Lemma zero_over_F9 : over_F9 0.
Proof.
rewrite /over_F9 /= add0r (_ : poly_of_coefficients _ = 0).
  by apply: big1 => u _; rewrite /twist map_poly0 skew_mul0r.
by apply/polyP => r; rewrite coef_rVpoly coef0; case: insub => // i; rewrite mxE ffunE.
Qed.

(* The intersection with two lines is not empty. *)
Example periodic_intersection_instance : exists2 T : {vspace {ffun 'I_2 -> F81}},
  (\dim T <= 2)%N & forall x, over_F9 x /\ (forall i, x i \in <[z ^+ i]>%VS) <-> x \in T.
Proof.
have [U [W [coset period _ _]]] := lrs_solutions_instance.
have [T dim_T members] := periodic_intersection (fun i => <[z ^+ i]>%VS) coset period.
exists T => [|x]; last first.
  have := members 0 _ x; rewrite subr0; apply.
  by split=> [|i]; rewrite ?ffunE ?mem0v //; apply: zero_over_F9.
apply: leq_trans dim_T _; rewrite -[X in (_ <= X)%N]card_ord -sum1_card; apply: leq_sum => i _.
by apply: leq_trans (dimvS (capvSl _ _)) _; rewrite dim_vline leq_b1.
Qed.
