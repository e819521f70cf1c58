(* Instances of the theorems in RandomSets.v and MonteCarlo.v.  In each, the bound
   on the share of bad polynomials is below 1, so a good one exists. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield zify.
From SumRank Require Import Radius F81 Instances Evasive RandomSets MonteCarlo.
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

(* Over F_81, with two blocks, lambda = eta = s = 2 and k = 4, so d = 1. *)
Local Notation F := (FinFieldExtType F81).
Local Notation good S count bound :=
  (has_codewords sigma (classes z) z 2 2 S count /\ has_short_lists sigma (classes z) z 2 2 2 S bound).

Lemma many_symbols : 9 < #|F| ^ 2.
Proof.
have /card_uniqP four : uniq (map of_integer (iota 0 4) : seq F) by vm_compute.
by apply: (@leq_trans (4 ^ 2)); rewrite // leq_sqr -[X in X <= _]four max_card.
Qed.

Example monte_carlo_subcode_instance : exists S : pred 'rV[F]_4, good S (#|F| ^ 2) 9.
Proof.
have [M [element [coordinates elementK coordinatesK]]] := @read_as_field F 4 isT.
have := @monte_carlo_subcode _ _ _ _ _ _ 2 2 4 2 sigma_fixes z_classes z_degree.
rewrite dim_F81 => /(_ isT isT isT _ _ _ elementK coordinatesK 2 9 1 isT isT isT).
move=> [crowded [small [/leq_trans/(_ (@leq_pmull _ 5 isT)) rare rare' short large]]].
by have [P /short ? /large ?] := good_polynomial rare rare' many_symbols; eexists; split; eassumption.
Qed.

(* epsilon = 1/2. *)
Example monte_carlo_main_instance : exists S : pred 'rV[F]_4, good S (#|F| ^ 2) 12.
Proof.
have [M [element [coordinates elementK coordinatesK]]] := @read_as_field F 4 isT.
have := @monte_carlo_main _ _ _ _ _ _ 2 2 4 2 sigma_fixes z_classes z_degree.
rewrite dim_F81 => /(_ isT isT isT _ _ _ elementK coordinatesK 1 2 1 isT isT isT isT)[bad rare holds].
have [|P /holds ? _] := good_polynomial (bad' := set0) rare _ many_symbols; first by rewrite cards0.
by eexists; eassumption.
Qed.
