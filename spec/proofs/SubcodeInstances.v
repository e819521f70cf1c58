(* The theorems on subcodes, applied to concrete parameters with every hypothesis discharged.

   Those with an epsilon need fields too large to compute in, so these are
   taken from the existence theorems for finite fields. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra cyclic.
From mathcomp Require Import falgebra fieldext separable galois finfield.
From SumRank Require Import SkewPolynomials Radius Metric LrsCode FiniteFields F81 Instances.
From SumRank Require Import Evasive EvasiveSubcode Wronskian Design DesignPoints DesignSubcode.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory Order.POrderTheory.
Local Open Scope ring_scope.

Definition F2 := [finFieldType of 'F_2].
Definition F7 := [finFieldType of 'F_7].
Definition F11 := [finFieldType of 'F_11].

(** * The Dvir-Lovett set in F_7^8, with d = 2, w = 4 and the degrees 5, 3, 2, 1 *)

Definition degrees7 := nth 0%N (least_degrees 6 2 4).
Definition set7 : pred 'rV[F7]_8 := dvir_lovett 2 4 (fun j => j.+1%:R) degrees7.

Lemma set7_parameters : evasive_parameters 8 2 4 (fun j => j.+1%:R : F7) degrees7.
Proof.
split=> //; [exact: (@least_degrees_valid 6 2 4 isT isT).1 | by do 4?[case=> //] |].
by move=> _ [|[|[|[|//]]]] [|[|[|[|//]]]].
Qed.

(* A plane has 49 points. *)
Example dvir_lovett_evasive_instance : evasive set7 2 25.
Proof. exact: (dvir_lovett_evasive set7_parameters (leqnn 2)).1. Qed.

Example dvir_lovett_size_instance : #|set7| = (7 ^ 4)%N.
Proof.
have [|||_ ->] := @dvir_lovett_size _ _ _ _ _ _ set7_parameters [:: 3; 0]%N; rewrite ?card_Fp //.
exact/allP.
Qed.

(* In F_11 the degrees 1 and 3 have unique roots, so the printed bound 4^2 holds. *)
Example dvir_lovett_default_instance :
  exists2 S : pred 'rV[F11]_8, #|S| = (#|F11| ^ 4)%N & evasive S 2 16.
Proof.
have [|x x0 order] := @large_order_exists F11 4; first by rewrite card_Fp.
have [count + largest] :=
  @dvir_lovett_default F11 8 2 4 (fun j => x ^+ j) isT isT isT (fun j _ => expf_neq0 j x0) order.
by rewrite largest => [evades|]; [eexists; [exact: count | exact: evades] | rewrite card_Fp].
Qed.

(** * FLRS subcodes *)

(* Over F_81, with lambda = eta = k = s = 2: 81 messages, and lists of at most 2. *)
Example flrs_evasive_subcode_instance (S := @dvir_lovett F81 2 1 2 (fun=> 1) (subn 2)) :
  folded_subcode_size sigma (classes z) z 2 2 S 81 /\
    folded_list_bound sigma (classes z) z 2 2 2 S 2.
Proof.
have code : decodable_folded_code sigma (classes z) z 2 2 2 2.
  by split; [exact: sigma_fixes | exact: z_degree | exact: z_classes | rewrite dim_F81 | |].
have parameters : evasive_parameters 2 1 2 (fun=> 1 : F81) (subn 2).
  by split=> //; split=> [[|[|]]|[|[|?]] [|[|?]]] //; rewrite andbF.
by have := flrs_evasive_subcode code parameters; rewrite dim_F81 card_Fp //; apply.
Qed.

Lemma one_class (K : fieldType) (L : fieldExtType K) (sigma : {rmorphism L -> L}) E :
  distinct_classes sigma E (fun _ : 'I_1 => 1).
Proof. by split=> [_|_|i j _]; rewrite ?mem1v ?oner_neq0 // (ord1 i) (ord1 j). Qed.

Lemma long_folded_code (L : fieldExtType F2) : \dim {:L} = 127%N ->
  exists sigma (gamma : L), decodable_folded_code sigma (fun _ : 'I_1 => 1) gamma 8 15 12 3.
Proof.
move=> dim_L; have [sigma frobenius] := frobenius_exists L.
have [gamma] := primitive_exists (FinFieldExtType L); rewrite card_alphabet => primitive.
exists sigma, gamma; split; [exact: frobenius_fixes | exact: primitive_independent | ..].
- exact: one_class.
- by rewrite dim_L.
- by [].
by [].
Qed.

Example binary_small_degrees_instance : small_degrees (2 ^ 127).-1 2 6.
Proof. exact: (@binary_small_degrees 127 2 6 isT isT isT). Qed.

Lemma small_in_field (L : fieldExtType F2) :
  \dim {:L} = 127%N -> small_degrees (#|F2| ^ \dim {:L}).-1 2 6.
Proof. by move->; rewrite (@card_Fp 2 isT); apply: binary_small_degrees_instance. Qed.

Lemma six_multipliers (L : fieldExtType F2) : \dim {:L} = 127%N ->
  exists2 x : L, x != 0 & order_at_least x 6.
Proof.
move=> dim_L; apply: (@large_order_exists (FinFieldExtType L)).
by rewrite card_alphabet card_Fp // (leq_trans _ (@leq_pexp2l 2 3 _ _ _)) ?dim_L.
Qed.

Lemma two_thirds dimension : (1 - 1 / 3%:R) * 12%:R <= dimension%:R :> rat -> (8 <= dimension)%N.
Proof. by rewrite -(ler_nat [numDomainType of rat]); apply: le_trans; vm_compute. Qed.

(* Over F_(2^127), with lambda = 8, eta = 15, k = 12, s = 3 and epsilon = 1/3: the printed 6^2. *)
Definition has_printed_subcode (L : fieldExtType F2) :=
  exists sigma (gamma : L) (S : pred 'rV[L]_12) dimension,
    [/\ folded_list_bound sigma (fun _ : 'I_1 => 1) gamma 8 15 3 S 36, (8 <= dimension)%N
      & folded_subcode_size sigma (fun _ : 'I_1 => 1) gamma 8 15 S
          ((#|F2| ^ \dim {:L}) ^ dimension)].

Example flrs_explicit_subcode_instance :
  exists2 L : fieldExtType F2, \dim {:L} = 127%N & has_printed_subcode L.
Proof.
suff subcode (L : fieldExtType F2) : \dim {:L} = 127%N -> has_printed_subcode L.
  by have [L dim_L] := @extension_exists F2 127 isT; exists L; last apply: subcode.
move=> dim_L; have [sigma [gamma code]] := long_folded_code dim_L.
have [x x0 order] := six_multipliers dim_L.
have le_d : (dimension_bound 12 (\dim {:L}) 3 <= 2)%N by rewrite dim_L.
have long : 2%:R <= 1 / 3%:R * 6%:R :> rat by vm_compute.
have [[dimension count /two_thirds rate] lists _] :=
  flrs_explicit_subcode code (d := 2) (w := 6) isT le_d long isT (fun j _ => expf_neq0 j x0) order.
rewrite (@least_degrees_largest _ 2 6 isT (small_in_field dim_L)) in lists.
by exists sigma, gamma; eexists; exists dimension; split;
  [exact: lists | exact: rate | exact: count].
Qed.

(** * Designs and LRS subcodes *)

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
pose F := [fieldExtType K of subvs_of E].
have card_F : #|FinFieldExtType F| = (#|K| ^ \dim E)%N by rewrite card_alphabet dimvf.
have [||[gamma admissible] /(_ _ admissible)[order [seed points]]] :=
  @design_exists (FinFieldExtType F) m t r count t_gt0 r_gt0; rewrite ?card_F ?fits //.
by exists gamma, seed; split.
Qed.

(* 100 subspaces over F_11 with t = 2 and r = 3, where r = 1 gives 5. *)
Example design_exists_instance :
  exists (gamma : F11) (seed : 'I_100 -> _), design_points gamma 2 3 seed.
Proof.
have [||[gamma admissible] /(_ _ admissible)[_ points]] := @design_exists F11 7 2 3 100 isT isT;
  by [rewrite card_Fp | exists gamma].
Qed.

(* epsilon = 1/4, m = 128, u = 8 and r = 2, the largest r allowed. *)
Example design_within_printed_instance n count :
  (design_bound n 128 8 16 2 count 8 * 1 <= 2 * 127 * 8 * 4)%N.
Proof. by have [_ _] := @design_within_printed 1 4 128 8 2 isT isT isT isT; apply. Qed.

(* h = 2, q = 32, m = 16 and r = 2: 40 subspaces, where r = 1 gives 7. *)
Example subspace_design_instance :
  exists (L : fieldExtType F2) (E : {subfield L}) (H : 'I_40 -> {vspace L}),
    [/\ \dim E = 5, \dim {:L} = 80, forall i, 30 <= \dim (H i) & is_design E H 2 20]%N.
Proof.
have [L [E [z [dim_E basis]]]] := @tower_exists F2 5 16 isT isT.
have [|||gamma [seed valid]] := @design_over _ _ E 16 2 4 2 40; rewrite ?dim_E ?card_Fp //.
have [_ large /(_ 2%N)] := subspace_design basis valid; rewrite dim_E in large * => design.
exists L, E, (field_design z 16 2 4 2 gamma seed); split=> // [|i]; first by rewrite basis.2 dim_E.
by rewrite -(leq_add2r 50); apply: large.
Qed.

(* One block of length 32 over F_(2^512), with k = 8, s = 2 and epsilon = 1/4.
   The radius is 16, against 12 for unique decoding. *)
Section LrsSubcode.
Variables (L : fieldExtType F2) (E : {subfield L}) (sigma : {rmorphism L -> L}).
Hypotheses (dim_E : \dim E = 32%N) (frobenius : is_frobenius sigma).

Lemma one_block_code :
  decodable_code sigma E (fun _ : 'I_1 => 32%N) (fun=> 1) (fun _ j => (vbasis E)`_j) 8 2.
Proof.
split; rewrite ?big_ord1 //; split=> [||_ j|_]; [exact: frobenius_stable | exact: one_class | |].
  by move=> lt_j; rewrite vbasis_mem // mem_nth // size_tuple dim_E.
by rewrite /independent -dim_E -[X in mkseq _ X](size_tuple (vbasis E)) mkseq_nth
  (basis_free (vbasisP E)).
Qed.

Lemma one_block_design :
  exists (gamma : subvs_of E) (seed : 'I_8 -> _), design_parameters 16 1 4 1 gamma seed.
Proof.
have large : (2 ^ 6 <= #|F2| ^ \dim E)%N by rewrite card_Fp // leq_exp2l // dim_E.
apply: design_over; [by [] | exact: leq_trans large | apply/orP; left].
exact: leq_trans large.
Qed.
End LrsSubcode.

Local Notation one_block_lists sigma E :=
  (design_list_bound sigma (fun _ : 'I_1 => 32%N) (fun=> 1) (fun _ j => (vbasis E)`_j) 2).

(* The list has dimension at most 45, where the candidates can have 256. *)
Example lrs_design_subcode_instance :
  exists (L : fieldExtType F2) (E : {subfield L}) sigma (H : 'I_8 -> {vspace L}),
    [/\ \dim {:L} = 16 * 32, 8 * (11 * 32) <= \sum_i \dim (H i)
      & one_block_lists sigma E H 45]%N.
Proof.
have [L [E [z [dim_E basis]]]] := @tower_exists F2 32 16 isT isT.
have [sigma frobenius] := frobenius_exists L; have [gamma [seed valid]] := one_block_design dim_E.
have [large _ _ lists] := lrs_design_subcode (one_block_code dim_E frobenius) basis valid.
have dim_L : \dim {:L} = (16 * 32)%N by rewrite basis.2 dim_E.
exists L, E, sigma, (field_design z 16 1 4 1 gamma seed); split; first exact: dim_L.
  by rewrite -(leq_add2r (8 * design_codimension (\dim E) 1 4 1)) (leq_trans _ large) // dim_L
    dim_E.
by move: lists; rewrite [X in design_bound X]dim_E; apply.
Qed.

Example lrs_explicit_subcode_instance :
  exists (L : fieldExtType F2) (E : {subfield L}) sigma (H : 'I_8 -> {vspace L}) A,
    [/\ 1 / 8%:R <= design_rate (fun _ : 'I_1 => 32%N) H, one_block_lists sigma E H A
      & (A <= 120)%N].
Proof.
have [L [E [z [dim_E basis]]]] := @tower_exists F2 32 16 isT isT.
have [sigma frobenius] := frobenius_exists L; have [gamma [seed [_ order points]]] :=
  one_block_design dim_E.
have [rate [A lists small]] := lrs_explicit_subcode (one_block_code dim_E frobenius) basis
  (u := 1) (r := 1) (p := 1) (q := 4) isT isT isT isT isT order points.
exists L, E, sigma, (field_design z 16 1 (design_folding 1 4 16 1) 1 gamma seed), A; split;
  [| exact: lists |].
  by apply: le_trans rate; rewrite big_ord1; vm_compute.
rewrite -(ler_nat [numDomainType of rat]).
by apply: le_trans small _; vm_compute.
Qed.
