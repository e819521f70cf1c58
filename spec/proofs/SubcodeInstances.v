(* The theorems on evasive sets and FLRS subcodes, applied to concrete parameters.

   The codes have two blocks, and radii past half their minimum distance.  Their fields
   are too large to compute in, and come from Existence.v. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield.
From SumRank Require Import Radius Metric Distance FlrsDecoding FlrsSolutions Evasive.
From SumRank Require Import EvasiveSubcode DesignPoints DefaultDegrees Existence FlrsCapacity.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory Order.POrderTheory.
Local Open Scope ring_scope.

Definition F2 := [finFieldType of 'F_2].
Definition F3 := [finFieldType of 'F_3].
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

Example binary_small_degrees_instance : small_degrees (2 ^ 127).-1 2 6.
Proof. exact: (@binary_small_degrees 127 2 6 isT isT isT). Qed.

(* Over F_(3^m), whatever m is. *)
Example default_degree_bound_instance m :
  (0 < m -> nth 0 (least_degrees (#|F3| ^ m).-1 2 6) 0 <= 6)%N.
Proof.
move=> m_gt0; have [bound _] := @default_degree_bound #|F3| m 2 6 (finRing_gt1 F3) m_gt0 isT.
by move: (nth _ _ _) bound => e /(_ 3%N isT); apply; rewrite card_Fp.
Qed.

(** * FLRS subcodes *)

(* Over F_(3^64), with two blocks, lambda = eta = 8, k = 12 and s = 3, so d = 2. *)
Definition two_folded_blocks
    (claim : forall L : fieldExtType F3, {rmorphism L -> L} -> ('I_2 -> L) -> L -> Prop) :=
  [/\ flrs_radius 16 12 8 3 = 10%N, flrs_minimum_distance 16 12 8 = 15%N
    & exists (L : fieldExtType F3) sigma (a : 'I_2 -> L) gamma,
      [/\ \dim {:L} = 64%N, decodable_folded_code sigma a gamma 8 8 12 3 & claim L sigma a gamma]].

Lemma in_two_folded_blocks claim :
  (forall (L : fieldExtType F3) sigma a (gamma : L), decodable_folded_code sigma a gamma 8 8 12 3 ->
     (6 <= \dim {:L})%N -> dimension_bound 12 (\dim {:L}) 3 = 2%N ->
     claim L sigma a gamma : Prop) ->
  two_folded_blocks claim.
Proof.
move=> holds; split=> //.
have [|L [sigma [a [gamma [dim_L code]]]]] :=
  @folded_code_exists F3 64 2 8 8 12 3 isT _ isT isT isT.
  by rewrite card_Fp.
by exists L, sigma, a, gamma; split=> //; apply: holds; rewrite ?dim_L.
Qed.

Example flrs_list_is_affine_instance : two_folded_blocks (fun L sigma a gamma => forall y,
  let close g :=
    (folded_distance 8 8 (flrs_encode sigma a gamma (from_twisted sigma g)) y <= 10)%N in
  exists2 W : {vspace 'rV[L]_12}, (\dim W <= 2)%N
    & forall g0 g, close g0 -> close g -> g - g0 \in W).
Proof.
apply: in_two_folded_blocks => L sigma a gamma code _ dE y.
have [fixes generates classes fits s_range k_range] := code.
have [W] := flrs_list_is_affine fixes generates y classes fits s_range k_range.
rewrite dE => dim_W coset; exists W => // g0 g close0 close.
by apply: coset; rewrite -(flrs_radiusP s_range k_range).
Qed.

(* The degrees 6, ..., 1 leave 8 of the 12 dimensions. *)
Example flrs_evasive_subcode_instance : two_folded_blocks (fun L sigma a gamma =>
  exists2 S : pred 'rV[L]_12, folded_subcode_size sigma a gamma 8 8 S ((#|F3| ^ \dim {:L}) ^ 8)
    & folded_list_bound sigma a gamma 8 8 3 S 36).
Proof.
apply: in_two_folded_blocks => L sigma a gamma code large dE.
have [multiplier nonzero distinct] := multipliers_exist large.
have [falls _] := @least_degrees_valid 2 2 6 isT isT.
have valid : evasive_parameters 12 2 6 multiplier (nth 0%N (least_degrees 2 2 6)) by [].
have [|count] := flrs_evasive_subcode code valid _ (eq_leq dE); last first.
  by rewrite dE => lists; eexists; [exact: count | exact: lists].
have: coprime 3 (#|F3| ^ \dim {:L}).-1.
  rewrite card_Fp // -(coprime_pexpl _ _ (adim_gt0 {:L}%AS)).
  by rewrite coprimenP ?expn_gt0.
by move: _.-1 => N unit; rewrite /encodable /= unit coprime1n !addnA addn0 addn1 addnAC addn1.
Qed.

(* epsilon = 1/3, and the printed bound 6^2. *)
Example flrs_explicit_subcode_instance : two_folded_blocks (fun L sigma a gamma =>
  exists (S : pred 'rV[L]_12) dimension,
    [/\ folded_subcode_size sigma a gamma 8 8 S ((#|F3| ^ \dim {:L}) ^ dimension),
        (8 <= dimension)%N & folded_list_bound sigma a gamma 8 8 3 S 36]).
Proof.
apply: in_two_folded_blocks => L sigma a gamma code large dE.
have [multiplier nonzero distinct] := multipliers_exist large.
have long : 2 <= 1 / 3 * 6 :> rat by vm_compute.
have [[dimension count rate] lists _] :=
  flrs_explicit_subcode code (d := 2) (w := 6) isT (eq_leq dE) long isT nonzero distinct.
eexists; exists dimension; split; first exact: count.
  by rewrite -(ler_nat [numDomainType of rat]); apply: le_trans rate; vm_compute.
move: lists (default_degree_bound_instance (leq_trans (isT : 0 < 6)%N large)).
move: (nth _ _ _) => e lists; rewrite -leq_sqr => small y list unique members.
exact: leq_trans (lists y list unique members) small.
Qed.

(* epsilon = 1/4, s = 5, lambda = 25, two blocks of 8 columns and k = 32, so d = 4. *)
Example flrs_capacity_instance :
  [/\ has_flrs_subcode F3 211 2 25 8 32 5 ((1 - 1 / 4) * (32 / 400)) ((4 * maxn 4 #|F3|) ^ 4),
      flrs_radius 16 32 25 5 = 12%N & flrs_minimum_distance 16 32 25 = 15%N].
Proof.
have [||||subcode _ _] := @flrs_capacity F3 211 2 8 32 5 (1 / 4) _ isT isT _ _ isT isT.
1,4: by rewrite card_Fp.
1,2: by vm_compute.
by split; first exact: subcode.
Qed.
