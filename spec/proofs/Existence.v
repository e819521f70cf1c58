(* The fields, codes and designs that the theorems assume, for any admissible sizes. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra cyclic.
From mathcomp Require Import falgebra fieldext separable galois finfield.
From SumRank Require Import Radius Metric LrsCode FiniteFields EvasiveSubcode Wronskian.
From SumRank Require Import Design DesignPoints DesignSubcode Conjugacy.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma tower_exists (K : finFieldType) n m : (0 < n)%N -> (0 < m)%N ->
  exists (L : fieldExtType K) (E : {subfield L}) z, \dim E = n /\ power_basis E z m.
Proof.
move=> n_gt0 m_gt0; have [|L dim_L] := @extension_exists K (m * n); first by rewrite muln_gt0 m_gt0.
have [alpha [_ order_alpha _]] := frobenius_generator L.
pose E : {subfield L} := [aspace of fixedField <[alpha ^+ n]>%g].
have dim_E : \dim E = n.
  apply/eqP; rewrite -(eqn_pmul2l m_gt0) -dim_L (dim_sup_field (subvf E)) -dim_fixedField.
  by rewrite -orderE orderXdiv order_alpha dim_L ?dvdn_mull // mulnK.
exists L, E, (separable_generator E {:L}); do 2!split=> //; last by rewrite dim_E.
by have /and3P[sub /eq_adjoin_separable_generator/(_ sub)] := finField_galois (subvf E).
Qed.

Lemma design_over (K : finFieldType) (L : fieldExtType K) (E : {subfield L}) m u t r count :
  design_shape m u t r -> (m < #|K| ^ \dim E)%N -> enough_subspaces (#|K| ^ \dim E) t r count ->
  exists (gamma : subvs_of E) (seed : 'I_count -> _), design_parameters m u t r gamma seed.
Proof.
move=> shape lt_m enough; have /and3P[/andP[u_gt0 /(leq_trans u_gt0) t_gt0] r_gt0 fits] := shape.
pose F := FinFieldExtType [fieldExtType K of subvs_of E].
have [||[gamma admissible] /(_ _ admissible)[order [seed points]]] :=
  @design_exists F m t r count t_gt0 r_gt0; rewrite ?card_subfield ?fits //.
by exists gamma, seed; split.
Qed.

(* Each block takes its points from one basis of E. *)
Lemma lrs_code_exists (K : finFieldType) (L : fieldExtType K) (E : {subfield L}) l
    (n : 'I_l -> nat) k s :
  (l <= #|K| - 1)%N -> (forall i, n i <= \dim E)%N -> (1 <= s)%N -> (1 <= k <= \sum_i n i)%N ->
  exists sigma a beta, decodable_code sigma E n a beta k s.
Proof.
move=> few short s_gt0 k_range; have [sigma frobenius] := frobenius_exists L.
have /(conjugacy_class_count E _ frobenius)[a classes] := few.
exists sigma, a, (fun _ j => (vbasis E)`_j); do 2!split=> //; first exact: frobenius_stable.
  by move=> i j lt_j; rewrite vbasis_mem // mem_nth // size_tuple (leq_trans lt_j).
move=> i; apply: independent_leq (short i) _; rewrite /independent.
by rewrite -[X in mkseq _ X](size_tuple (vbasis E)) mkseq_nth (basis_free (vbasisP E)).
Qed.

Lemma alphabet_exists (K : finFieldType) m : (0 < m)%N ->
  exists (L : fieldExtType K) (gamma : L),
    \dim {:L} = m /\ (#|K| ^ \dim {:L}).-1.-primitive_root gamma.
Proof.
move=> /(extension_exists K)[L dim_L].
by have [gamma _ primitive] := subfield_primitive {:L}%AS; exists L, gamma.
Qed.

Lemma folded_code_exists (K : finFieldType) m l lambda eta k s :
  (0 < m)%N -> (l <= #|K| - 1)%N -> (eta * lambda <= m)%N -> (1 <= s <= lambda)%N ->
  (1 <= k <= l * eta * windows lambda s)%N ->
  exists (L : fieldExtType K) sigma (a : 'I_l -> L) gamma,
    \dim {:L} = m /\ decodable_folded_code sigma a gamma lambda eta k s.
Proof.
move=> /(alphabet_exists K)[L [gamma [<- primitive]]] few fits s_range k_range.
have [sigma frobenius] := frobenius_exists L.
have /(conjugacy_class_count {:L}%AS _ frobenius)[a classes] := few.
exists L, sigma, a, gamma; do 2!split=> //; first exact: frobenius_fixes.
exact: primitive_independent.
Qed.

Lemma multipliers_exist (K : finFieldType) (L : fieldExtType K) w : (w <= \dim {:L})%N ->
  exists2 multiplier : nat -> L,
    forall j, (j < w)%N -> multiplier j != 0 & {in gtn w &, injective multiplier}.
Proof.
move=> le_w; have [|x x0 order] := @large_order_exists (FinFieldExtType L) w.
  by rewrite card_alphabet (leq_ltn_trans le_w) // ltn_expl ?finRing_gt1.
by exists (fun j => x ^+ j) => // j _; apply: expf_neq0.
Qed.
