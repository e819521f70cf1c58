(* Each theorem applied to concrete data, with every hypothesis discharged.
   None of the theorems is therefore true for lack of cases.

   The field is F_81 over F_3, with sigma(x) = x^3, and there are two blocks. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield.
From SumRank Require Import SkewPolynomials Radius Metric RootBound Interpolation LrsCode.
From SumRank Require Import LrsDecoding FlrsDecoding FlrsSolutions FiniteFields F81.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Local Infix "**" := (skew_mul sigma) (at level 40, left associativity).
Local Notation evaluate := (evaluate sigma).

(** * The data *)

Lemma sigma_frobenius : is_frobenius sigma.
Proof. by move=> x; rewrite card_Fp. Qed.

Definition sigma_fixes := frobenius_fixes sigma_frobenius.

Lemma z_generates n : (n <= 4)%N -> independent n (fun j => z ^+ j).
Proof.
move=> le_n; apply: primitive_independent; rewrite dim_F81 // card_Fp //.
apply/andP; split=> //; apply/forallP => -[i lt_i] /=.
suff /allP : all (fun i => (z ^+ i.+1 == 1) == (i.+1 == 80%N)) (iota 0 80).
  by rewrite unity_rootE; apply; rewrite mem_iota.
by vm_compute.
Qed.

Definition F9_space := fixedSpace (evaluation_map sigma_fixes 'X^2 1).

Lemma mem_F9_space x : (x \in F9_space) = (sigma (sigma x) == x).
Proof.
by rewrite (sameP fixedSpaceP eqP) evaluation_mapE evaluateXn /= /operator !mulr1.
Qed.

Fact F9_closed : is_aspace F9_space.
Proof.
rewrite /is_aspace has_algid1 ?mem_F9_space ?rmorph1 //; apply/prodvP => x y.
by rewrite !mem_F9_space (rmorphM sigma x y) (rmorphM sigma (sigma x)) => /eqP-> /eqP->.
Qed.

Definition F9 : {subfield F81} := ASpace F9_closed.

(* A primitive element of F_9. *)
Definition w : F81 := Eval vm_compute in z ^+ 10.

Lemma w_in_F9 : w \in F9.
Proof. by rewrite mem_F9_space; vm_compute. Qed.

(* a = (1, x), and the points 1, x, x^2, ... in each block. *)
Definition classes (x : F81) (i : 'I_2) := x ^+ i.
Definition points (x : F81) (i : 'I_2) j := x ^+ j.

Lemma two_classes (E : {subfield F81}) (within : pred F81) x :
  x \in E -> x != 0 -> {subset E <= within} ->
  all (fun c : F81 => within c ==> (x != sigma c * 1 / c) && (1 != sigma c * x / c)) elements ->
  distinct_classes sigma E (classes x).
Proof.
move=> Ex x0 E_within /by_exhaustion apart; split=> [i|i|i j [c [/E_within Ec _]]].
- exact: rpredX.
- exact: expf_neq0.
have /andP[/eqP ? /eqP ?] := implyP (apart c) Ec.
by case: i j => [[|[|//]] ?] [[|[|//]] ?] ?; apply: val_inj.
Qed.

Lemma z_classes : distinct_classes sigma {:F81}%AS (classes z).
Proof. by apply: (@two_classes _ predT); [exact: memvf | vm_compute | move=> c _ | vm_compute]. Qed.

Lemma w_classes : distinct_classes sigma F9 (classes w).
Proof.
apply: (@two_classes _ (fun c => sigma (sigma c) == c) _ w_in_F9) => [|c|].
- by vm_compute.
- by rewrite mem_F9_space.
by vm_compute.
Qed.

(* So the instances over F_9 are ones that Definition 3.1 as printed leaves out. *)
Lemma w_conjugate_in_F81 : conjugate_in sigma {:F81}%AS 1 w.
Proof. by exists (z ^+ 5); rewrite memvf; split=> //; apply/eqP; vm_compute. Qed.

(* Blocks of lengths 3 and 2 in F_81. *)
Definition uneven (i : 'I_2) := (3 - i)%N.

Lemma uneven_length : (\sum_i uneven i = 5)%N.
Proof. by rewrite !big_ord_recl big_ord0. Qed.

Lemma uneven_pair : evaluation_pair sigma {:F81}%AS uneven (classes z) (points z).
Proof.
split=> [||i j _|i]; [exact: stable_full | exact: z_classes | exact: memvf |].
exact/z_generates/leqW/leq_subr.
Qed.

(* Blocks of lengths 2 and 2 in F_9. *)
Definition even (i : 'I_2) := 2%N.

Lemma even_length : (\sum_i even i = 4)%N.
Proof. by rewrite !big_ord_recl big_ord0. Qed.

Lemma independent_pair (x : F81) : sigma x != x -> independent 2 (fun j => x ^+ j).
Proof.
rewrite sigma_fixes /independent -(perm_free (permEl (perm_rev _))) => outside.
by rewrite (free_cons x [:: 1]) seq1_free oner_neq0 span_seq1 outside.
Qed.

Lemma subfield_pair : evaluation_pair sigma F9 even (classes w) (points w).
Proof.
split=> [||i j _|i]; [exact: frobenius_stable sigma_frobenius | exact: w_classes | |].
  exact: rpredX w_in_F9.
by apply: (@independent_pair w); vm_compute.
Qed.

(* Subtract 1 from every entry of the first e blocks: an error of rank 1 in each. *)
Definition corrupt e (word : 'I_2 -> nat -> F81) (i : 'I_2) j := word i j - (i < e)%N%:R.

Lemma rank_constant (V : vectType [finFieldType of 'F_3]) n (v : nat -> V) x (present : bool) :
  (forall j, v j = x *+ present) -> (rank n v <= present)%N.
Proof.
move=> constant; apply: leq_trans (@rank_leq _ _ _ _ <[x *+ present]> _) _ => [j _|].
  by rewrite constant memv_line.
by rewrite dim_vline; case: (present); rewrite ?eqxx ?leq_b1.
Qed.

Lemma first_blocks e : (\sum_(i < 2) (i < e) <= e)%N.
Proof. by rewrite !big_ord_recl big_ord0; case: e => [|[|]]. Qed.

Lemma distance_corrupt n e word : (distance n word (corrupt e word) <= e)%N.
Proof.
apply: leq_trans (first_blocks e); apply: leq_sum => i _.
by apply: (@rank_constant _ _ _ 1) => j; rewrite opprB addrC subrK.
Qed.

Lemma folded_distance_corrupt lambda eta e word :
  (folded_distance lambda eta word (corrupt e word) <= e)%N.
Proof.
apply: leq_trans (first_blocks e); apply: leq_sum => i _.
apply: (@rank_constant _ _ _ [ffun=> 1]) => j; apply/ffunP => t.
by rewrite ffunMnE !ffunE opprB addrC subrK.
Qed.

(* The message x - z. *)
Definition message : {poly F81} := 'X - z%:P.

Lemma size_message : size message = 2%N.
Proof. exact: size_XsubC. Qed.

(** * Skew polynomials *)

Example skew_ring_instance : 'X ** z%:P != z%:P ** 'X.
Proof.
have [_ _ _ -> _] := skew_ring sigma 0 0 0 z; rewrite skew_mulCl.
by rewrite -subr_eq0 -scalerBl scaler_eq0 polyX_eq0; vm_compute.
Qed.

Example evaluation_linear_instance :
  evaluate message (-1 * z + 1 * w) z = -1 * evaluate message z z + 1 * evaluate message w z.
Proof. by apply: evaluation_linear; rewrite ?rmorphN rmorph1. Qed.

Example product_rule_instance :
  evaluate (message ** 'X) w z = evaluate message (evaluate 'X w z) z.
Proof. exact: product_rule. Qed.

Example frobenius_twist_instance :
  evaluate (twist F9 1 message) w w = evaluate message w w ^+ ((#|'F_3| ^ \dim F9) ^ 1).
Proof. exact: (frobenius_twist sigma_frobenius _ _ w_in_F9 w_in_F9). Qed.

(** * Radii *)

Example lrs_root_count_instance : (12 - 6 > lrs_degree 12 3 2 + 3 - 1)%N.
Proof. by apply: lrs_root_count; rewrite -?lrs_radiusP. Qed.

(* Here the printed radius is exactly 2, and at e = 2 the count fails. *)
Example flrs_root_count_instance : ~ 2%:R < flrs_printed_radius 4 3 3 2.
Proof. by move=> below; have := proj2 (@flrs_root_count 4 3 3 2 isT isT 2) below; clear below. Qed.

(** * Roots and distance *)

Lemma evaluate_Xn_sub_1 d b a : evaluate ('X^d - 1) b a = iter d (operator sigma a) b - b.
Proof. by rewrite evaluateBl evaluateXn evaluateC mul1r. Qed.

(* Blocks of 4 and 5 points, each of rank 4: the bound is met with equality. *)
Example root_bound_instance : (\sum_(i < 2) rank (4 + i) (points z i) <= 8)%N.
Proof.
have := @root_bound _ _ _ sigma_fixes 2 _ ('X^8 - 1) (fun i => 4 + i)%N (points z) z_classes.
rewrite -size_poly_gt0 size_Xn_sub_1 //; apply=> // i j _; rewrite evaluate_Xn_sub_1.
by apply/eqP; move: (points z i j); apply: by_exhaustion; case: i => [[|[|//]] ?]; vm_compute.
Qed.

Example root_bound_in_subfield_instance : (\sum_(i < 2) rank 2 (points w i) <= 4)%N.
Proof.
have [F9_stable _ in_F9 _] := subfield_pair.
have := @root_bound_in_subfield _ _ _ sigma_fixes _ _ _ F9_stable w_classes
  ('X^4 - 1) even (points w).
rewrite -size_poly_gt0 size_Xn_sub_1 //; apply=> // i j; rewrite evaluate_Xn_sub_1 => lt_j.
by apply/eqP; case: i j lt_j => [[|[|//]] ?] [|[|//]] _; vm_compute.
Qed.

Local Notation encode_uneven := (lrs_encode sigma (classes z) (points z)).

Example weight_bound_instance : (weight uneven (encode_uneven message) >= 4)%N.
Proof.
have := weight_bound sigma_fixes uneven_pair (negbT (polyXsubC_eq0 z)).
by rewrite uneven_length size_message.
Qed.

Example msrd_instance : exists f g : {poly F81},
  [/\ (size f <= 3)%N, (size g <= 3)%N, f != g
    & distance uneven (encode_uneven f) (encode_uneven g) = 3%N].
Proof. by have := msrd sigma_fixes uneven_pair (k := 3); rewrite uneven_length => -[]. Qed.

Example lagrange_interpolation_instance : exists! f : {poly F81},
  (size f <= 5)%N /\ forall i j, (j < uneven i)%N -> encode_uneven f i j = w.
Proof. by rewrite -uneven_length; apply: (lagrange_interpolation sigma_fixes uneven_pair). Qed.

(** * The LRS decoder, with n = 4 and s = 2 *)

Local Notation encode_even := (lrs_encode sigma (classes w) (points w)).

Example lrs_interpolation_finite_instance : exists Q, nonzero 2 Q /\
  lrs_interpolates_finite sigma F9 even (classes w) (points w) (corrupt 2 (encode_even z%:P)) 1 2 Q.
Proof. exact: (lrs_interpolation_finite _ sigma_frobenius). Qed.

(* k = 1 and two errors, where half the distance allows one. *)
Example lrs_key_equation_finite_instance :
  exists2 Q, nonzero 2 Q & Q 0%N + \sum_(u < 2) Q u.+1 ** twist F9 u z%:P = 0.
Proof.
have [Q [Q0 interpolates]] := lrs_interpolation_finite_instance; exists Q => //.
apply: (lrs_key_equation_finite sigma_frobenius subfield_pair _ _ interpolates);
  rewrite ?even_length ?size_polyC_leq1 // -lrs_radiusP //.
exact: distance_corrupt.
Qed.

(* k = 3 and one error, where the printed radius is 2/3. *)
Example lrs_key_equation_extended_instance : exists2 Q, nonzero 2 Q &
  lrs_key_polynomial sigma [rmorphism of iterate sigma 2] 2 Q message = 0.
Proof.
set tau := [rmorphism of _]; have tau_fixes : {in F9, forall x, tau x = x}.
  by move=> x; rewrite mem_F9_space => /eqP.
have [Q [Q0 interpolates]] :=
  lrs_interpolation sigma tau even (classes w) (points w) 3 2 (corrupt 1 (encode_even message)).
exists Q => //.
apply: (lrs_key_equation_extended sigma_fixes tau_fixes subfield_pair _ _ interpolates);
  rewrite ?even_length ?size_message //.
exact: distance_corrupt.
Qed.

(** * The FLRS decoder, with lambda = eta = k = s = 2 and one error *)

Local Notation encode_folded := (flrs_encode sigma (classes z) z).

Lemma one_folded_error word :
  (folded_distance 2 2 word (corrupt 1 word))%:R < flrs_printed_radius (2 * 2) 2 2 2.
Proof. by rewrite -flrs_radiusP //; apply: folded_distance_corrupt. Qed.

Example flrs_interpolation_instance : exists Q, nonzero 2 Q /\
  flrs_interpolates sigma (classes z) z 2 2 2 2 Q (corrupt 1 (encode_folded message)).
Proof. exact: flrs_interpolation. Qed.

Example flrs_key_equation_instance :
  exists2 Q, nonzero 2 Q & flrs_key_polynomial sigma z 2 Q message = 0.
Proof.
have [Q [Q0 interpolates]] := flrs_interpolation_instance; exists Q => //.
by apply: (flrs_key_equation sigma_fixes z_classes _ _ _ interpolates);
  rewrite ?size_message ?one_folded_error ?z_generates.
Qed.

Lemma z_degree : independent (\dim {:F81}) (fun j => z ^+ j).
Proof. by rewrite z_generates ?dim_F81. Qed.

(* The solution set is not empty: it holds the twisted coordinates of the message. *)
Example flrs_solutions_instance : exists Q g0 (W : {vspace 'rV[F81]_2}),
  [/\ from_twisted sigma g0 = message, (\dim W <= 1)%N
    & forall g, flrs_key_polynomial sigma z 2 Q (from_twisted sigma g) = 0 <-> g - g0 \in W].
Proof.
have [Q Q0 key] := flrs_key_equation_instance.
have [g0 [g0E _]] := twisted_coordinates sigma_fixes (eq_leq size_message).
have [W] := flrs_solutions 2 sigma_fixes z_degree Q0; rewrite dim_F81 => dim_W coset.
by exists Q, g0, W; split=> //; apply: coset; rewrite g0E.
Qed.
