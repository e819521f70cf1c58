(* The field F_81 = F_3[z]/(z^4 + 2 z^3 + 2), built so that Coq can compute in it.

   It serves the instances and the computed values.  sigma(x) = x^3 has order 4,
   so it differs from its inverse, and there is a proper subfield F_9. *)
From Coq Require Import Ring.
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Inductive trit := T0 | T1 | T2.

Definition trit_value t := match t with T0 => 0 | T1 => 1 | T2 => 2 end.
Definition trit_of n := match n %% 3 with 0 => T0 | 1 => T1 | _ => T2 end.

Definition trit_opp t := match t with T0 => T0 | T1 => T2 | T2 => T1 end.
Definition trit_succ t := match t with T0 => T1 | T1 => T2 | T2 => T0 end.
Definition trit_add t u :=
  match t with T0 => u | T1 => trit_succ u | T2 => trit_succ (trit_succ u) end.
Definition trit_mul t u := match t with T0 => T0 | T1 => u | T2 => trit_opp u end.

Fact trit_ring :
  ring_theory T0 T1 trit_add trit_mul (fun t u => trit_add t (trit_opp u)) trit_opp eq.
Proof. by split; do !case. Qed.
Add Ring trit : trit_ring.

(* c0 + c1 z + c2 z^2 + c3 z^3 *)
Inductive element := Element (c0 c1 c2 c3 : trit).

(* The element sum c_i z^i is written as the integer sum c_i 3^i. *)
Definition to_integer x :=
  let: Element c0 c1 c2 c3 := x in
  trit_value c0 + 3 * trit_value c1 + 9 * trit_value c2 + 27 * trit_value c3.

Definition of_integer n :=
  Element (trit_of n) (trit_of (n %/ 3)) (trit_of (n %/ 9)) (trit_of (n %/ 27)).

Lemma to_integerK : cancel to_integer of_integer.
Proof. by case; do 4!case. Qed.

Canonical element_eqType := EqType element (CanEqMixin to_integerK).
Canonical element_choiceType := ChoiceType element (CanChoiceMixin to_integerK).
Canonical element_countType := CountType element (CanCountMixin to_integerK).

Definition elements := mkseq of_integer 81.

Lemma mem_elements x : x \in elements.
Proof. by rewrite -[x]to_integerK map_f // mem_iota; case: x; do 4!case. Qed.

Lemma by_exhaustion (P : pred element) : all P elements -> forall x, P x.
Proof. by move/allP => all_P x; apply/all_P/mem_elements. Qed.

Fact elements_uniq : uniq elements.
Proof. by vm_compute. Qed.

Canonical element_finType := FinType element (UniqFinMixin elements_uniq mem_elements).

Section Operations.
Local Infix "+" := trit_add.
Local Infix "*" := trit_mul.

Definition opp x :=
  let: Element a0 a1 a2 a3 := x in Element (trit_opp a0) (trit_opp a1) (trit_opp a2) (trit_opp a3).

Definition add x y :=
  let: (Element a0 a1 a2 a3, Element b0 b1 b2 b3) := (x, y) in
  Element (a0 + b0) (a1 + b1) (a2 + b2) (a3 + b3).

(* z^4 = z^3 + 1, z^5 = z^3 + z + 1 and z^6 = z^3 + z^2 + z + 1. *)
Definition mul x y :=
  let: (Element a0 a1 a2 a3, Element b0 b1 b2 b3) := (x, y) in
  let p4 := a1 * b3 + a2 * b2 + a3 * b1 in
  let p5 := a2 * b3 + a3 * b2 in
  let p6 := a3 * b3 in
  Element (a0 * b0 + p4 + p5 + p6) (a0 * b1 + a1 * b0 + p5 + p6)
    (a0 * b2 + a1 * b1 + a2 * b0 + p6) (a0 * b3 + a1 * b2 + a2 * b1 + a3 * b0 + p4 + p5 + p6).
End Operations.

Definition zero := Element T0 T0 T0 T0.
Definition one := Element T1 T0 T0 T0.

Local Ltac by_coordinates :=
  do !case=> ? ? ? ?; cbv beta iota zeta delta [add mul opp zero one]; congr Element; ring.

Fact addA : associative add. Proof. by_coordinates. Qed.
Fact addC : commutative add. Proof. by_coordinates. Qed.
Fact add0 : left_id zero add. Proof. by case. Qed.
Fact addN : left_inverse zero opp add. Proof. by_coordinates. Qed.
Fact mulA : associative mul. Proof. by_coordinates. Qed.
Fact mulC : commutative mul. Proof. by_coordinates. Qed.
Fact mul1 : left_id one mul. Proof. by_coordinates. Qed.
Fact mulD : left_distributive mul add. Proof. by_coordinates. Qed.

Canonical element_zmodType := ZmodType element (ZmodMixin addA addC add0 addN).
Canonical element_ringType := RingType element (ComRingMixin mulA mulC mul1 mulD isT).
Canonical element_comRingType := ComRingType element mulC.

Local Open Scope ring_scope.

Definition inv (x : element) := x ^+ 79.

Fact mulV : GRing.Field.axiom inv.
Proof.
suff /by_exhaustion inverse : all (fun x => (x != 0) ==> (inv x * x == 1)) elements.
  by move=> x /(implyP (inverse x))/eqP.
by vm_compute.
Qed.

Fact inv0 : inv 0 = 0. Proof. by vm_compute. Qed.

Canonical element_unitRingType := UnitRingType element (FieldUnitMixin mulV inv0).
Canonical element_comUnitRingType := [comUnitRingType of element].
Canonical element_idomainType := IdomainType element (FieldIdomainMixin (FieldMixin mulV inv0)).
Canonical element_fieldType := FieldType element (FieldMixin mulV inv0).
Canonical element_finZmodType := [finZmodType of element].
Canonical element_finRingType := [finRingType of element].
Canonical element_finComRingType := [finComRingType of element].
Canonical element_finUnitRingType := [finUnitRingType of element].
Canonical element_finComUnitRingType := [finComUnitRingType of element].
Canonical element_finIdomainType := [finIdomainType of element].
Canonical element_finFieldType := [finFieldType of element].

Fact char3 : 3%N \in [char element]. Proof. by []. Qed.

Definition F81 : fieldExtType [finFieldType of 'F_3] := [fieldExtType _ of PrimeCharType char3].

Definition z : F81 := Element T0 T1 T0 T0.

(* Lowest coefficient first. *)
Definition modulus := [:: 2; 0; 0; 2; 1]%N.

Lemma z_root_of_modulus : foldr (fun c value => c%:R + z * value) 0 modulus = 0.
Proof. by vm_compute. Qed.

Definition sigma : {rmorphism F81 -> F81} := [rmorphism of Frobenius_aut char3].

Lemma dim_F81 : \dim {:F81} = 4%N.
Proof. by rewrite primeChar_dimf cardT enumT unlock. Qed.
