(* The Monte Carlo subcode of an FLRS code: membership and list decoding.

   The field K that F^k is read as, the image of F's z in it, and P are given.  So is a table with
   the coordinates of the powers of K's z, from which [valid_monte_carlo] sees that the reading is a
   bijection.  Theorem 4.11 needs no more of it. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield.
From SumRank Require Import EvasiveSubcode RandomSets.
From Oracle Require Import Residues Model Skew Linear Codes Sizes Ordinary Subcodes.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(** * The program *)

Section Program.
Variables (F : field) (C : code) (K : field) (image : nat) (table : seq (seq nat)) (c t : nat) (P : seq nat).
Local Notation k := (dimension C).

Definition to_extension g :=
  horner_value K (mkseq (fun j => horner_value K (digit_list F (nth 0 g j)) image) k) (generator K).

Definition of_extension y :=
  foldr (fun i => plus_multiple F (digit (characteristic K) y i) (nth [::] table i)) [::] (iota 0 (degree K)).

Definition monte_carlo_test g :=
  let y := of_extension (horner_value K P (to_extension g)) in
  all (fun i => (k - c <= i) ==> is_zero F (nth 0 y i)) (iota 0 k).

Definition monte_carlo_contains := monte_carlo_test \o twisted F C.

Definition monte_carlo_decode := decode_among F C Some monte_carlo_contains.

Definition valid_monte_carlo s :=
  [&& valid_folded F C s, [&& 0 < c < k, 0 < t & size P == t.+1],
      characteristic K == characteristic F, order K == order F ^ k
    & all (fun i => is_zero K (sub K (to_extension (nth [::] table i)) (power (mul K) (generator K) i)))
        (iota 0 (degree K))].
End Program.

(** * Correctness *)

Local Open Scope ring_scope.

Section Correctness.
Variables (F : field) (M : model F) (C : code) (K : field) (N : model K).
Variables (image : nat) (table : seq (seq nat)) (c t : nat) (P : seq nat) (s : nat).
Local Notation k := (dimension C).
Local Notation p := (characteristic F).
Local Notation small := (FinFieldExtType (alphabet M)).
Local Notation large := (FinFieldExtType (alphabet N)).
Local Notation row_in := (row_in M C).

(* An element of F, with the image in place of z. *)
Definition embed (a : alphabet M) := expand (element N image) (degree F) (digit p (number a)).

Definition as_element (x : 'rV[alphabet M]_k) := \sum_(j < k) embed (x 0 j) * z N ^+ j.
Definition as_coordinates (y : alphabet N) := row_in (of_extension F K table (number y)).
Definition P_in : 'rV[alphabet N]_t.+1 := poly_rV (poly_in N P).
Local Notation S := (@monte_carlo_set small large k c t as_element as_coordinates P_in).

Hypothesis valid : valid_monte_carlo F C K image table c t P s.

Let same_p : characteristic K = p. Proof. by have /and5P[_ _ /eqP] := valid. Qed.

Let digit_small x i : (digit p x i < p)%N.
Proof. by rewrite ltn_mod ltnW ?(characteristic_gt1 M). Qed.

Let to_extensionE g : element N (to_extension F C K image g) = as_element (row_in g).
Proof.
rewrite horner_valueE poly_mkseq horner_poly generatorE; apply: eq_bigr => j _; congr (_ * _).
rewrite horner_valueE poly_mkseq horner_poly mxE; apply: eq_bigr => i _.
by rewrite digit_number // element_nat // same_p.
Qed.

Let as_element_additive : additive as_element.
Proof.
suff sum x y : as_element (x + y) = as_element x + as_element y.
  by move=> x y; rewrite -{2}(subrK y x) (sum (x - y)) addrK.
rewrite -big_split; apply: eq_bigr => j _; rewrite mxE /= -mulrDl -big_split; congr (_ * _).
by apply: eq_bigr => i _; rewrite digit_numberD // -same_p (natr_mod (char_alphabet N) (_ + _)) natrD mulrDl.
Qed.

Let of_extensionE y : as_element (row_in (of_extension F K table y)) = element N y.
Proof.
have /and5P[_ _ _ _] := valid; rewrite all_iota => /forallP tableE.
have -> : row_in (of_extension F K table y) = \sum_(i < degree K) row_in (nth [::] table i) *+ digit p y i.
  apply/rowP => j; rewrite mxE summxE -coef_in /of_extension same_p -val_enum_ord -big_enum /=.
  elim: (enum _) => [|i rest IH]; rewrite ?big_nil ?coef0 // big_cons plus_multipleE coefD IH.
  by rewrite coefZ element_nat // mulr_natl mulmxnE mxE coef_in.
apply: etrans (raddf_sum (Additive as_element_additive) _ _ _) _; apply: eq_bigr => i _.
rewrite raddfMn same_p mulr_natl.
by have := tableE i; rewrite (is_zeroE N) subE subr_eq0 to_extensionE element_power generatorE => /eqP<-.
Qed.

(* The hypotheses of Theorem 4.11: on the code, on the reading as a field, and on c and t. *)
Theorem valid_monte_carlo_correct :
  [/\ forall gamma lambda eta, kind C = Flrs gamma lambda eta ->
        decodable_folded_code (sigma M) (@class_in F M C) (element M gamma) lambda eta k s,
      cancel as_element as_coordinates, cancel as_coordinates as_element & (c <= k)%N && (1 <= t)%N].
Proof.
have /and5P[code /and3P[/andP[_ /ltnW->] -> _] _ /eqP same_order _] := valid.
have coordinatesK : cancel as_coordinates as_element by move=> y; rewrite of_extensionE numberK.
split=> // [gamma lambda eta flrs|]; first exact: valid_foldedP flrs code.
suff /bij_can_sym/(_ as_element)[_ +] : bijective as_coordinates by apply.
apply: (@inj_card_bij large [finType of 'rV[small]_k] _ (can_inj coordinatesK)).
by rewrite card_mx mul1n !card_elements same_order.
Qed.

Theorem monte_carlo_contains_correct :
  decides C (monte_carlo_contains F C K image table c P) (in_folded_subcode (sigma M) S).
Proof.
have [_ elementK _ _] := valid_monte_carlo_correct; have /and5P[_ /and3P[_ _ /eqP size_P] _ _ _] := valid.
apply: twisted_decides => g; rewrite /monte_carlo_test /monte_carlo_set poly_rV_K -?size_P ?size_in //.
rewrite -to_extensionE -(horner_valueE N) -of_extensionE elementK all_iota; apply: eq_forallb => i.
by rewrite mxE (is_zeroE M).
Qed.

Theorem monte_carlo_decode_correct order limit y radius list :
  monte_carlo_decode F C K image table c P order limit y radius = Some list ->
  is_subcode_ball C (in_folded_subcode (sigma M) S) y radius list.
Proof. exact: decode_amongP monte_carlo_contains_correct _. Qed.
End Correctness.
