(* Instances of the theorems on the Monte Carlo construction.  In each, the bound
   on the share of bad polynomials is below 1, so a good one exists. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield zify.
From SumRank Require Import Radius Evasive EvasiveSubcode RandomSets MonteCarlo.
From SumRank Require Import MonteCarloPrinted SubcodeInstances.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma good_polynomial (M : finFieldType) t (bad bad' : {set 'rV[M]_t}) x :
  #|bad| * x <= 5 * #|{: 'rV[M]_t}| -> #|bad'| * x <= 4 * #|{: 'rV[M]_t}| -> 9 < x ->
  exists2 P, P \notin bad & P \notin bad'.
Proof.
move=> few few' large; have /card_gt0P[P] : 0 < #|~: (bad :|: bad')|; last first.
  by rewrite !inE => /norP[]; exists P.
have: 0 < #|{: 'rV[M]_t}| by apply/card_gt0P; exists 0%R.
move: few few' (cardsC (bad :|: bad')) (leq_card_setU bad bad').1.
by move: #|bad| #|bad'| #|_ :|: _| #|~: _| #|{: _}|; nia.
Qed.

(* epsilon k = 2.05 is not an integer. *)
Example monte_carlo_parameters_instance : 5 <= failure_exponent 5 3 7 1.
Proof. by have [] := @monte_carlo_parameters 5 1 41 100 isT isT isT. Qed.

(* q = 7, k = 5, c = 3 and t = 5. *)
Example monte_carlo_evasive_instance : exists S : pred 'rV['F_7]_5,
  evasive S 1 5 /\ 49 < 2 * #|[set x | S x]|.
Proof.
have [M [element [coordinates elementK coordinatesK]]] :
  exists (M : finFieldType) (element : 'rV['F_7]_5 -> M), bijective element by apply: read_as_field.
have [crowded [small []]] := @monte_carlo_evasive _ _ _ 3 5 _ _ elementK coordinatesK isT isT 1.
rewrite card_Fp // => /leq_trans/(_ (@leq_pmull _ 5 isT)) rare rare' evades large.
by have [P /evades ? /large ?] := good_polynomial rare rare' isT; eexists; split; eassumption.
Qed.

(* epsilon k = 2.5, so c = 2 and t = 14. *)
Example monte_carlo_as_printed_instance : exists S : pred 'rV[F7]_5,
  7 ^ 3 < 2 * #|[set x | S x]| /\ evasive S 1 14.
Proof.
have [M [element [coordinates elementK coordinatesK]]] := @read_as_field F7 5 isT.
have := @monte_carlo_as_printed _ _ _ _ _ (1 / 2)%R 1 2 elementK coordinatesK.
move=> /(_ isT isT isT isT)[_ _ _ [bad]]; rewrite card_Fp // => rare holds.
have [|P /holds ? _] := good_polynomial (bad' := set0) rare _ isT; first by rewrite cards0.
by eexists; eassumption.
Qed.

(* A subcode with more than count / 2 codewords, and lists of at most bound. *)
Local Notation has_subcode count bound := (two_folded_blocks (fun L sigma a gamma =>
  exists2 S : pred 'rV[FinFieldExtType L]_12,
    has_codewords sigma a gamma 8 8 S (count #|FinFieldExtType L|)
  & has_short_lists sigma a gamma 8 8 3 S bound)).

Lemma many_symbols (F : finFieldType) e : 4 <= e -> 9 < #|F| ^ e.
Proof.
move=> /(@leq_pexp2l 2 _ _ isT) large; apply: (@leq_trans (2 ^ e)); first exact: leq_trans large.
by case: e {large} => // e; rewrite leq_exp2r ?finRing_gt1.
Qed.

(* c = 4 and t = 23, so E = 12. *)
Example monte_carlo_subcode_instance : has_subcode (expn^~ 8) 23.
Proof.
apply: in_two_folded_blocks => L sigma a gamma [fixes generates classes fits s_range k_range] _ dE.
have [M [element [coordinates elementK coordinatesK]]] := @read_as_field (FinFieldExtType L) 12 isT.
have [crowded [small [rare rare' short large]]] := monte_carlo_subcode fixes classes generates fits
  s_range k_range elementK coordinatesK (c := 4) (t := 23) isT isT (eq_leq dE).
have [|P /short ? /large ?] := good_polynomial (bad := crowded) _ rare' (@many_symbols _ 8 isT).
  apply: leq_trans (@leq_pmull _ 5 isT); apply: leq_trans rare.
  by rewrite leq_mul2l leq_exp2l ?finRing_gt1 ?orbT.
by eexists; eassumption.
Qed.

(* epsilon = 1/3. *)
Example monte_carlo_main_instance : has_subcode (expn^~ 8) 24.
Proof.
apply: in_two_folded_blocks => L sigma a gamma [fixes generates classes fits s_range k_range] _ dE.
have [M [element [coordinates elementK coordinatesK]]] := @read_as_field (FinFieldExtType L) 12 isT.
have [bad rare holds] := monte_carlo_main fixes classes generates fits s_range k_range
  elementK coordinatesK (u := 1) (v := 3) (d := 2) isT isT (eq_leq dE) isT.
have [|P /holds[? ?] _] := good_polynomial (bad' := set0) rare _ (@many_symbols _ 8 isT).
  by rewrite cards0.
by eexists; eassumption.
Qed.

(* epsilon = 2/3. *)
Example monte_carlo_printed_rate_instance : has_subcode (fun q => 2 * q ^ 7) 24.
Proof.
apply: in_two_folded_blocks => L sigma a gamma code _ dE.
have [M [element [coordinates elementK coordinatesK]]] := @read_as_field (FinFieldExtType L) 12 isT.
have [_ [bad rare holds]] := monte_carlo_printed_rate code elementK coordinatesK
  (u := 2) (v := 3) (d := 2) isT isT (eq_leq dE) isT.
have [|P /holds[? ?] _] := good_polynomial (bad' := set0) rare _ (@many_symbols _ 8 isT).
  by rewrite cards0.
by eexists; eassumption.
Qed.
