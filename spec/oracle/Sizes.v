(* How many elements a model and its subfields have.  The theorems on subcodes count them. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield.
From SumRank Require Import SkewPolynomials Metric FiniteFields.
From Oracle Require Import Residues Model.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(* X^q - X divides X^(q^n) - X, whose roots are all the elements, once each. *)
Lemma card_fixed_points (L : finFieldType) q n :
  (1 < q)%N -> #|L| = (q ^ n)%N -> #|[pred x : L | x ^+ q == x]| = q.
Proof.
move=> q_gt1 card_L; have: ('X^q - 'X : {poly L}) %| 'X^(q ^ n) - 'X.
  elim: (n) => [|j IH]; first by rewrite subrr dvdp0.
  rewrite -['X^(q ^ j.+1)](subrK 'X^(q ^ j)) -(addrA (_ - _)) (dvdp_addl _ IH).
  by rewrite expnS exprM (subrXX 'X^q) dvdp_mulr.
rewrite -card_L finField_genPoly => /dvdp_prod_XsubC[kept split]; have := eqp_size split.
rewrite size_prod_XsubC size_addl size_polyXn ?size_opp ?size_polyX // => -[{2}->].
rewrite -(card_uniqP (mask_uniq (index_enum_uniq _) kept)); apply: eq_card => x.
by rewrite -root_prod_XsubC -(eqp_root split) rootE !hornerE hornerXn subr_eq0.
Qed.

Section Sizes.
Variables (F : field) (M : model F).
Local Notation K := (base M).
Local Notation L := (alphabet M).
Local Notation finite := (FinFieldExtType L).
Local Notation h := (characteristic F ^ base_degree F)%N.

Lemma card_elements : #|finite| = order F.
Proof.
have small (a : L) : (number a < order F)%N.
  by rewrite -[a]numberK elementK ltn_mod ltnW ?(order_gt1 M).
rewrite -[RHS]card_ord; apply: (@bij_eq_card finite _ (fun a => Ordinal (small a))).
by exists (element M \o val) => [a|x]; [apply: numberK | apply: val_inj; rewrite /= elementK /normal modn_small].
Qed.

Lemma card_space (U : {vspace L}) : #|[pred x : finite | (x : L) \in U]| = (#|K| ^ \dim U)%N.
Proof. by rewrite -(@card_vspace K finite (Vector.class L)). Qed.

Lemma order_by_period : order F = (h ^ period F)%N.
Proof. by rewrite -expnM mulnC divnK ?(base_degree_divides M) ?(orderE M). Qed.

Lemma period_gt0 : (0 < period F)%N.
Proof. by have := order_gt1 M; rewrite order_by_period; case: period. Qed.

Let h_gt1 : (1 < h)%N.
Proof.
by rewrite (ltn_exp2l 0) ?(characteristic_gt1 M) // (dvdn_gt0 (degree_gt0 M) (base_degree_divides M)).
Qed.

Lemma card_subfield u : (u %| period F)%N -> (#|K| ^ \dim (subfield_in M u) = h ^ u)%N.
Proof.
move=> divides; rewrite -card_space -(@card_fixed_points finite (h ^ u) (period F %/ u)).
- by apply: eq_card => x; rewrite !inE mem_subfield iterate_power mulnC expnM.
- by rewrite (ltn_exp2l 0) // (dvdn_gt0 period_gt0).
by rewrite -expnM mulnC divnK // card_elements order_by_period.
Qed.

Lemma card_base : #|K| = h.
Proof.
rewrite -[h]expn1 -card_subfield // (_ : subfield_in M 1 = 1%VS :> {vspace L}) ?dimv1 //.
by apply/vspaceP => x; rewrite mem_subfield -(@sigma_fixes F M).
Qed.

Lemma sigma_is_frobenius : is_frobenius (sigma M).
Proof. by move=> x; rewrite card_base sigma_is_power. Qed.

Lemma dim_subfield u : (u %| period F)%N -> \dim (subfield_in M u) = u.
Proof. by move/card_subfield; rewrite card_base => /(expnI h_gt1). Qed.

Lemma dim_alphabet : \dim {:L} = period F.
Proof.
rewrite -(dim_subfield (dvdnn _)); congr (\dim _); apply/vspaceP => x.
by rewrite memvf mem_subfield -[period F]mul1n iterate_period eqxx.
Qed.
End Sizes.
