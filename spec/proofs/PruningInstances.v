(* Instances, over F_81, of the theorems in Pruning.v. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield.
From SumRank Require Import Metric Interpolation LrsCode FlrsDecoding F81 Instances Distance Pruning.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(* n = 5, k = 2 and two errors, where half the distance allows one. *)
Definition codeword (x : {ffun 'I_2 -> F81}) :=
  lrs_encode sigma (classes z) (points z) (poly_of_coefficients x).

Example lrs_search_instance :
  (forall i j, linear (fun x => codeword x i j)) /\ heavy_codewords uneven codeword 2.
Proof. by apply: (lrs_search sigma_fixes uneven_pair); rewrite uneven_length. Qed.

Definition folded_codeword (x : {ffun 'I_2 -> F81}) i :=
  column 2 (flrs_encode sigma (classes z) z (poly_of_coefficients x) i).

Example flrs_search_instance : heavy_codewords (fun=> 2%N) folded_codeword 3.
Proof.
exact: (@flrs_search _ _ _ _ _ 2 3 sigma_fixes z 2 2 z_classes (z_generates (leqnn 4)) isT isT).2.
Qed.

Lemma sent_is_close x : close uneven codeword (corrupt 2 (codeword x)) 2 x.
Proof. exact: distance_corrupt. Qed.

(* The first two columns of each block. *)
Example pruning_step_instance x : exists i (u : 'I_2 -> 'F_3),
  let along (word : 'I_2 -> nat -> F81) :=
    \sum_r u r *: \sum_(j < uneven i) (r == j :> nat)%:R *: word i j in
  (exists r, u r != 0) /\ along (codeword x) = along (corrupt 2 (codeword x)).
Proof.
have [|i [u [nonzero agrees _]]] :=
  pruning_step (t := fun=> 2%N) (fun _ r j => (r == j)%:R) _ (sent_is_close x).
  by rewrite sum_nat_const card_ord.
exists i, u; exact: (conj nonzero agrees).
Qed.

(* A search of any space that walks only single points finds the message sent. *)
Example search_is_exact_instance x A : inside A x -> exists2 list,
  returns uneven (corrupt 2 (codeword x)) 2 lrs_search_instance.1 (fun A => A.2 == 0%VS)
    A (fun=> [::]) list
  & x \in list.
Proof.
have [list run] := @run_exists _ _ _ _ _ _ (corrupt 2 (codeword x)) _ lrs_search_instance.1
  (fun A => A.2 == 0%VS) lrs_search_instance.2 (fun _ => introT eqP) A (fun=> [::]).
move=> in_A; exists list; first exact: run.
exact: etrans (search_is_exact run x) (introT andP (conj in_A (sent_is_close x))).
Qed.

Example search_ends_instance y x : x != 0 ->
  exists i j, can_take uneven codeword y (0, <[x]>%VS) (fun=> [::]) i j.
Proof.
move=> x0; apply: (search_ends _ y _ lrs_search_instance.1 _ _).2 lrs_search_instance.2 _ _.
  by rewrite -dimv_eq0 dim_vline x0.
by rewrite big1.
Qed.
