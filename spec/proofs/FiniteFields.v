(* The paper's own setting: K is finite with h elements and sigma(x) = x^h.

   This file shows that every such extension meets the hypotheses of the other
   files, and states Claim 3.2 and Lemma 3.5 with explicit powers. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield.
From SumRank Require Import SkewPolynomials Radius Metric Interpolation LrsCode LrsDecoding.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section FiniteFields.
Variables (K : finFieldType) (L : fieldExtType K).
Local Notation h := #|K|.
Local Notation m := (\dim {:L}).

Definition is_frobenius (sigma : {rmorphism L -> L}) := forall x, sigma x = x ^+ h.

Lemma frobenius_exists : exists sigma, is_frobenius sigma.
Proof.
suff power_h : rmorphism (fun x : L => x ^+ h) by exists (RMorphism power_h).
have [p prime_p char_p] := finCharP K.
have h_power : [char L].-nat h.
  by rewrite (card_primeChar char_p) pnatX pnatE // char_lalg char_p.
by split=> [x y|]; [rewrite exprDn_char ?exprNn_char | split=> [x y|]; rewrite ?exprMn ?expr1n].
Qed.

(* The first m powers of a primitive element are independent. *)
Lemma primitive_independent (gamma : L) n :
  (h ^ m).-1.-primitive_root gamma -> (n <= m)%N -> independent n (fun j => gamma ^+ j).
Proof.
move=> primitive /independent_leq; apply.
have generates : <<1; gamma>>%VS = fullv.
  apply/vspaceP => x; rewrite memvf; have [->|x0] := eqVneq x 0; first exact: mem0v.
  have [|j ->] := prim_rootP primitive (x := x); last by rewrite rpredX ?memv_adjoin.
  apply: (mulfI x0); rewrite mulr1 -exprS prednK ?expn_gt0 ?(ltnW (finRing_gt1 K)) //.
  by apply/eqP; rewrite -(Fermat's_little_theorem {:L}%AS) memvf.
have degree : adjoin_degree 1 gamma = m by rewrite -generates dim_Fadjoin dimv1 muln1.
rewrite /independent /free eqn_leq dim_span size_mkseq -{1}generates dimvS // Fadjoin_eq_sum.
by apply/subv_sumP => j _; rewrite prod1v -memvE mem_span_mkseq // -degree.
Qed.

Variables (sigma : {rmorphism L -> L}) (E : {subfield L}).
Hypothesis sigma_frobenius : is_frobenius sigma.
(* E is the subfield F_q. *)
Local Notation q := (h ^ \dim E)%N.

Lemma frobenius_fixes : fixes_exactly_base sigma.
Proof. by move=> x; rewrite (Fermat's_little_theorem 1%AS) dimv1 sigma_frobenius. Qed.

Lemma frobenius_stable : stable sigma E.
Proof. by move=> x Ex; rewrite sigma_frobenius rpredX. Qed.

Let iterate_frobenius d x : iterate sigma d x = x ^+ (h ^ d).
Proof. by elim: d => // d IH; rewrite iterateS IH sigma_frobenius -exprM expnSr. Qed.

Let tau := [rmorphism of iterate sigma (\dim E)].

Let iterate_tau u x : iterate tau u x = x ^+ (q ^ u).
Proof. by elim: u => // u IH; rewrite iterateS IH /= iterate_frobenius -exprM expnSr. Qed.

Let tau_fixes : {in E, forall x, tau x = x}.
Proof. by move=> x; rewrite Fermat's_little_theorem /= iterate_frobenius => /eqP. Qed.

(* f^(q^u) *)
Definition twist u (f : {poly L}) := map_poly (fun c => c ^+ (q ^ u)) f.

Let twistE u f : twist u f = map_poly (iterate tau u) f.
Proof. by apply: eq_map_poly => x; rewrite iterate_tau. Qed.

(* Claim 3.2. *)
Theorem frobenius_twist f a b u : a \in E -> b \in E ->
  evaluate sigma (twist u f) b a = evaluate sigma f b a ^+ (q ^ u).
Proof.
move=> Ea Eb; rewrite twistE -iterate_tau (@evaluate_twist _ _ _ (mem E)) //.
- exact: rpredM.
- exact: frobenius_stable.
by move=> x Ex; apply: iter_fix; apply: tau_fixes.
Qed.

Variables (l : nat) (n : 'I_l -> nat) (a : 'I_l -> L) (beta y : 'I_l -> nat -> L) (k s : nat).
Local Notation length := (\sum_i n i)%N.

(* The degrees of section 3.1 and the conditions of Lemma 3.4. *)
Definition lrs_interpolates_finite Q :=
  within_degrees (lrs_degree length k s) k s Q /\ forall i j, (j < n i)%N ->
    evaluate_multivariate sigma s Q (beta i j) (fun u => y i j ^+ (q ^ u)) (a i) = 0.

Let interpolatesE Q : lrs_interpolates_finite Q <-> lrs_interpolates sigma tau n a beta k s Q y.
Proof.
split=> -[degrees vanishes]; split=> // i j /vanishes; apply: etrans; congr (_ + _);
  by apply: eq_bigr => u _; rewrite iterate_tau.
Qed.

(* Lemma 3.4, without its running time. *)
Theorem lrs_interpolation_finite : exists Q, nonzero s Q /\ lrs_interpolates_finite Q.
Proof. by have [Q [Q0 /interpolatesE]] := lrs_interpolation sigma tau n a beta k s y; exists Q. Qed.

(* Lemma 3.5. *)
Theorem lrs_key_equation_finite Q (f : {poly L}) :
  evaluation_pair sigma E n a beta -> (1 <= s)%N -> (1 <= k <= length)%N ->
  lrs_interpolates_finite Q -> (size f <= k)%N ->
  (distance n (lrs_encode sigma a beta f) y)%:R <= lrs_printed_radius length k s ->
  Q 0%N + \sum_(u < s) skew_mul sigma (Q u.+1) (twist u f) = 0.
Proof.
move=> valid_pair s_positive k_range /interpolatesE interpolates size_f close.
under eq_bigr do rewrite twistE.
exact: (lrs_key_equation frobenius_fixes tau_fixes valid_pair s_positive k_range interpolates).
Qed.
End FiniteFields.
