(* The theorems on designs and LRS subcodes, applied to concrete parameters.

   The codes have two blocks, and radii past half their minimum distance. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield.
From SumRank Require Import Radius Metric FiniteFields Wronskian Design DesignPoints DesignSubcode.
From SumRank Require Import Conjugacy Existence LrsCapacity SubcodeInstances.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory Order.POrderTheory.
Local Open Scope ring_scope.

(** * Conjugacy *)

Example conjugacy_equivalence_instance (L : fieldExtType F3) sigma (a : L) :
  conjugate_in sigma {:L}%AS a a.
Proof. by have [] := conjugacy_equivalence sigma {:L}%AS. Qed.

(* Over F_11 there are ten classes, and not eleven. *)
Example conjugacy_class_count_instance (L : fieldExtType F11) (E : {subfield L}) : exists sigma,
  (exists a : 'I_10 -> L, distinct_classes sigma E a) /\
  ~ exists a : 'I_11 -> L, distinct_classes sigma E a.
Proof.
have [sigma frobenius] := frobenius_exists L; exists sigma.
by split; rewrite (conjugacy_class_count E _ frobenius) card_Fp.
Qed.

(** * Designs *)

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

(** * LRS subcodes *)

Local Notation blocks n := (fun _ : 'I_2 => n%N).

Lemma blocks_length n : (\sum_(i < 2) n = 2 * n)%N.
Proof. by rewrite sum_nat_const card_ord. Qed.

Lemma two_blocks_fit : (2 <= #|F3| - 1)%N.
Proof. by rewrite card_Fp. Qed.

Lemma large_subfield n : (4 <= n -> 80 < #|F3| ^ n)%N.
Proof. by rewrite card_Fp //; apply: (@leq_pexp2l 3 4). Qed.

(* Over F_(3^512), with two blocks of 16, k = 8 and s = 2.  The minimum distance is 25. *)
Definition two_blocks (claim : forall L : fieldExtType F3,
    {rmorphism L -> L} -> ('I_2 -> L) -> ('I_2 -> nat -> L) -> Prop) :=
  lrs_radius 32 8 2 = 16%N /\ exists (L : fieldExtType F3) sigma (E : {subfield L}) a beta,
    [/\ \dim {:L} = (16 * 32)%N, decodable_code sigma E (blocks 16) a beta 8 2
      & claim L sigma a beta].

Lemma in_two_blocks claim :
  (forall (L : fieldExtType F3) sigma (E : {subfield L}) a beta z,
     decodable_code sigma E (blocks 16) a beta 8 2 ->
     power_basis E z 16 -> \dim E = 32%N -> (80 < #|F3| ^ \dim E)%N ->
     claim L sigma a beta : Prop) ->
  two_blocks claim.
Proof.
move=> holds; split=> //; have [L [E [z [dim_E basis]]]] := @tower_exists F3 32 16 isT isT.
have [||sigma [a [beta code]]] := @lrs_code_exists _ _ E 2 (blocks 16) 8 2 two_blocks_fit _ isT.
- by rewrite dim_E.
- by rewrite blocks_length.
exists L, sigma, E, a, beta; split; [by rewrite basis.2 dim_E | exact: code |].
by apply: (holds _ _ _ _ _ _ code basis dim_E); apply: large_subfield; rewrite dim_E.
Qed.

Lemma eight_subspaces (L : fieldExtType F3) (E : {subfield L}) : (80 < #|F3| ^ \dim E)%N ->
  exists (gamma : subvs_of E) (seed : 'I_8 -> _), design_parameters 16 1 4 1 gamma seed.
Proof.
move=> large; apply: design_over; [by [] | exact: leq_trans large | apply/orP; left].
exact: leq_trans large.
Qed.

(* The list has dimension at most 45, where the candidates can have 256. *)
Example lrs_design_subcode_instance : two_blocks (fun L sigma a beta =>
  exists2 H : 'I_8 -> {vspace L}, (8 * (11 * 32) <= \sum_i \dim (H i))%N
    & design_list_bound sigma (blocks 16) a beta 2 H 45).
Proof.
apply: in_two_blocks => L sigma E a beta z code basis dim_E /eight_subspaces[gamma [seed valid]].
have [large _ _ lists] := lrs_design_subcode code basis valid.
exists (field_design z 16 1 4 1 gamma seed).
  rewrite -(leq_add2r (8 * design_codimension (\dim E) 1 4 1)) (leq_trans _ large) //.
  by rewrite basis.2 dim_E.
by move: lists; rewrite [X in design_bound X]dim_E; apply.
Qed.

(* What epsilon = 1/4 gives. *)
Definition quarter_subcode (L : fieldExtType F3) sigma a beta :=
  exists (H : 'I_8 -> {vspace L}) A,
    [/\ 1 / 8 <= design_rate (blocks 16) H, design_list_bound sigma (blocks 16) a beta 2 H A
      & (A <= 120)%N].

Lemma quarter_subcode_from (L : fieldExtType F3) sigma a beta (H : 'I_8 -> {vspace L}) :
  (1 - 2 * (1 / 4)) * (8 / (\sum_(i < 2) 16)%:R) <= design_rate (blocks 16) H ->
  (exists2 A, design_list_bound sigma (blocks 16) a beta 2 H A & A%:R <= 30 / (1 / 4) :> rat) ->
  quarter_subcode sigma a beta.
Proof.
move=> rate [A lists small]; exists H, A; split; [| exact: lists |].
  by apply: le_trans rate; rewrite blocks_length; vm_compute.
by rewrite -(ler_nat [numDomainType of rat]); apply: le_trans small _; vm_compute.
Qed.

Example lrs_explicit_subcode_instance : two_blocks quarter_subcode.
Proof.
apply: in_two_blocks => L sigma E a beta z code basis _.
move=> /eight_subspaces[gamma [seed [_ order points]]].
have [rate lists] := lrs_explicit_subcode code basis
  (u := 1) (r := 1) (p := 1) (q := 4) isT isT isT isT isT order points.
exact: quarter_subcode_from rate lists.
Qed.

Example lrs_subcode_without_design_instance : two_blocks quarter_subcode.
Proof.
apply: in_two_blocks => L sigma E a beta z code basis dim_E large.
have [||gamma [seed [_ rate lists]]] :=
  lrs_subcode_without_design code basis (u := 1) (p := 1) (q := 4) _ _ isT isT isT isT.
- by rewrite dim_E.
- exact: leq_trans large.
exact: quarter_subcode_from rate lists.
Qed.

(* For s = 1 the radius is 12. *)
Example lrs_whole_code_instance : two_blocks (fun L sigma a beta =>
  design_list_bound sigma (blocks 16) a beta 1 (fun _ : 'I_8 => fullv) 0).
Proof.
apply: in_two_blocks => L sigma E a beta z [frobenius pair _ k_range] _ _ _.
exact: (lrs_whole_code (DecodableCode frobenius pair (ltnSn 0) k_range)).2.
Qed.

(* epsilon = 1/4, two blocks of 64, k = 32 and s = 2.  The minimum distance is 97. *)
Example lrs_subcode_exists_instance : lrs_radius 128 32 2 = 64%N /\
  exists2 A, has_lrs_subcode F3 (blocks 64) 32 32 2 ((1 - 2 * (1 / 4)) * (32 / 128)) A
    & A%:R <= 8 * (2 / (1 / 4)) ^+ 2 :> rat.
Proof.
split=> //; have := @lrs_subcode_exists F3 2 (blocks 64) 32 2 32 (1 / 4) two_blocks_fit.
have: (32 < #|F3| ^ (\sum_(i < 2) 64))%N by rewrite (leq_trans _ (large_subfield _)) ?blocks_length.
by move: (_ ^ _)%N => q; rewrite blocks_length => lt_m; apply; try exact: lt_m; vm_compute.
Qed.

(* The same code, with s = 4. *)
Example lrs_capacity_instance : lrs_radius 128 32 4 = 76%N /\
  exists m, exists2 A, has_lrs_subcode F3 (blocks 64) m 32 4 ((1 - 2 * (1 / 4)) * (32 / 128)) A
    & A%:R <= 8 / (1 / 4) ^+ 4 :> rat.
Proof.
split=> //; have := @lrs_capacity F3 2 (blocks 64) 32 4 (1 / 4) two_blocks_fit.
rewrite blocks_length => /(_ isT) capacity.
have [|||m [A [subcode _ small _]]] := capacity; [by vm_compute.. |].
by exists m, A.
Qed.

(* rho = 5/8, which is past half of any distance, and epsilon = 1/8. *)
Example capacity_over_any_field_instance : exists m k s A,
  [/\ has_lrs_subcode F3 (blocks 64) m k s (1 - 5 / 8 - 1 / 8) A,
      5 / 8 * 128 <= lrs_printed_radius 128 k s & A%:R <= 648 / (1 / 8) ^+ 4 :> rat].
Proof.
have := @capacity_over_any_field F3 2 (blocks 64) (5 / 8) (1 / 8) two_blocks_fit.
rewrite blocks_length => capacity.
have [||||m [k [s [A [subcode radius small _]]]]] := capacity; [by vm_compute.. |].
by exists m, k, s, A; split; [exact: subcode | exact: radius | exact: small].
Qed.
