(* The field F_256 = F_2[z]/(z^8 + z^4 + z^3 + z^2 + 1), built so that Coq can compute in it.

   It holds the lists that refute Theorem 4.6 and the proof of Theorem 4.8. *)
From Coq Require Import Ring.
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(* c0 + c1 z + ... + c7 z^7, written as the integer with these bits. *)
Inductive byte := Byte (c0 c1 c2 c3 c4 c5 c6 c7 : bool).

Definition bits x := let: Byte a0 a1 a2 a3 a4 a5 a6 a7 := x in [:: a0; a1; a2; a3; a4; a5; a6; a7].

Definition of_bits s :=
  let c := nth false s in Byte (c 0) (c 1) (c 2) (c 3) (c 4) (c 5) (c 6) (c 7).

Definition of_number n := of_bits (map odd (traject half n 8)).

Lemma bitsK : cancel bits of_bits. Proof. by case. Qed.

Canonical byte_eqType := EqType byte (CanEqMixin bitsK).
Canonical byte_choiceType := ChoiceType byte (CanChoiceMixin bitsK).
Canonical byte_countType := CountType byte (CanCountMixin bitsK).

Definition bytes := Eval vm_compute in mkseq of_number 256.

Lemma mem_bytes x : x \in bytes. Proof. by case: x; do 8!case; vm_compute. Qed.

Fact bytes_uniq : uniq bytes. Proof. by vm_compute. Qed.

Canonical byte_finType := FinType byte (UniqFinMixin bytes_uniq mem_bytes).

Section Operations.
Local Infix "+" := xorb.
Local Infix "*" := andb.

Definition add x y :=
  let: (Byte a0 a1 a2 a3 a4 a5 a6 a7, Byte b0 b1 b2 b3 b4 b5 b6 b7) := (x, y) in
  Byte (a0 + b0) (a1 + b1) (a2 + b2) (a3 + b3) (a4 + b4) (a5 + b5) (a6 + b6) (a7 + b7).

(* p_i is the coefficient of z^i in the product, before it is reduced. *)
Definition mul x y :=
  let: (Byte a0 a1 a2 a3 a4 a5 a6 a7, Byte b0 b1 b2 b3 b4 b5 b6 b7) := (x, y) in
  let p0 := a0 * b0 in
  let p1 := a0 * b1 + a1 * b0 in
  let p2 := a0 * b2 + a1 * b1 + a2 * b0 in
  let p3 := a0 * b3 + a1 * b2 + a2 * b1 + a3 * b0 in
  let p4 := a0 * b4 + a1 * b3 + a2 * b2 + a3 * b1 + a4 * b0 in
  let p5 := a0 * b5 + a1 * b4 + a2 * b3 + a3 * b2 + a4 * b1 + a5 * b0 in
  let p6 := a0 * b6 + a1 * b5 + a2 * b4 + a3 * b3 + a4 * b2 + a5 * b1 + a6 * b0 in
  let p7 := a0 * b7 + a1 * b6 + a2 * b5 + a3 * b4 + a4 * b3 + a5 * b2 + a6 * b1 + a7 * b0 in
  let p8 := a1 * b7 + a2 * b6 + a3 * b5 + a4 * b4 + a5 * b3 + a6 * b2 + a7 * b1 in
  let p9 := a2 * b7 + a3 * b6 + a4 * b5 + a5 * b4 + a6 * b3 + a7 * b2 in
  let p10 := a3 * b7 + a4 * b6 + a5 * b5 + a6 * b4 + a7 * b3 in
  let p11 := a4 * b7 + a5 * b6 + a6 * b5 + a7 * b4 in
  let p12 := a5 * b7 + a6 * b6 + a7 * b5 in
  let p13 := a6 * b7 + a7 * b6 in
  let p14 := a7 * b7 in
  Byte (p0 + p8 + p12 + p13 + p14) (p1 + p9 + p13 + p14) (p2 + p8 + p10 + p12 + p13)
    (p3 + p8 + p9 + p11 + p12) (p4 + p8 + p9 + p10 + p14)
    (p5 + p9 + p10 + p11) (p6 + p10 + p11 + p12) (p7 + p11 + p12 + p13).
End Operations.

Definition zero := Eval vm_compute in of_number 0.
Definition one := Eval vm_compute in of_number 1.

Local Ltac expand :=
  do !case=> ? ? ? ? ? ? ? ?; cbv beta iota zeta delta [add mul zero one]; congr Byte; ring.

Fact addA : associative add. Proof. expand. Qed.
Fact addC : commutative add. Proof. expand. Qed.
Fact add0 : left_id zero add. Proof. expand. Qed.
Fact addN : left_inverse zero id add. Proof. expand. Qed.
Fact mulC : commutative mul. Proof. expand. Qed.
Fact mul1 : left_id one mul. Proof. expand. Qed.
Fact mulD : left_distributive mul add. Proof. expand. Qed.

(* Both sides are additive in each factor, so the powers of z settle it. *)
Fact mulA : associative mul.
Proof.
pose powers := [seq of_number (2 ^ i) | i <- iota 0 8].
have additive (f g : byte -> byte) : {morph f : x y / add x y} -> {morph g : x y / add x y} ->
    {in powers, f =1 g} -> f =1 g.
  move=> fD gD same x; have <- : foldr add zero (mask (bits x) powers) = x.
    by case: x; do 8!case; vm_compute.
  elim: (mask _ _) (@mem_mask _ ^~ (bits x) ^~ powers) => [_|y s IH within] /=.
    by rewrite -(addN zero) fD gD !addN.
  by rewrite fD gD same ?within ?mem_head // IH // => u su; rewrite within // inE su orbT.
have mulDr x y u : mul x (add y u) = add (mul x y) (mul x u) by rewrite !(mulC x) mulD.
move=> x y u; move: x; apply: (additive) => [? ?|? ?|x power_x]; rewrite ?mulD //.
move: y; apply: (additive) => [? ?|? ?|y power_y]; rewrite ?(mulD, mulDr) //.
move: u; apply: additive => [? ?|? ?|u power_u]; rewrite ?mulDr //.
apply/eqP; move: u power_u; apply/allP; move: y power_y; apply/allP; move: x power_x; apply/allP.
by vm_compute.
Qed.

Canonical byte_zmodType := ZmodType byte (ZmodMixin addA addC add0 addN).
Canonical byte_ringType := RingType byte (ComRingMixin mulA mulC mul1 mulD isT).
Canonical byte_comRingType := ComRingType byte mulC.

Local Open Scope ring_scope.

(* x^254 *)
Definition inv (x : byte) := iter 7 (fun y => (x * y) ^+ 2) 1.

Fact mulV : GRing.Field.axiom inv.
Proof.
move=> x x0; apply/eqP; move: x0; apply/implyP; move: x (mem_bytes x); apply/allP.
by vm_compute.
Qed.

Fact inv0 : inv 0 = 0. Proof. by vm_compute. Qed.

Canonical byte_unitRingType := UnitRingType byte (FieldUnitMixin mulV inv0).
Canonical byte_comUnitRingType := [comUnitRingType of byte].
Canonical byte_idomainType := IdomainType byte (FieldIdomainMixin (FieldMixin mulV inv0)).
Canonical byte_fieldType := FieldType byte (FieldMixin mulV inv0).
Canonical byte_finZmodType := [finZmodType of byte].
Canonical byte_finRingType := [finRingType of byte].
Canonical byte_finComRingType := [finComRingType of byte].
Canonical byte_finUnitRingType := [finUnitRingType of byte].
Canonical byte_finComUnitRingType := [finComUnitRingType of byte].
Canonical byte_finIdomainType := [finIdomainType of byte].
Canonical byte_finFieldType := [finFieldType of byte].

Fact char2 : 2%N \in [char byte]. Proof. by []. Qed.

Definition F256 : fieldExtType [finFieldType of 'F_2] := [fieldExtType _ of PrimeCharType char2].

Definition square : {rmorphism F256 -> F256} := [rmorphism of Frobenius_aut char2].

Lemma dim_F256 : \dim {:F256} = 8%N.
Proof. by rewrite primeChar_dimf cardT enumT unlock. Qed.
