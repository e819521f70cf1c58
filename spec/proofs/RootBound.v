(* The corrected Lemma 2.4: a nonzero skew polynomial has at most deg f
   independent roots, counted over all blocks. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext zify.
From SumRank Require Import SkewPolynomials Metric.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section RootBound.
Variables (K : fieldType) (L : fieldExtType K) (sigma : {rmorphism L -> L}).
Hypothesis sigma_fixes : fixes_exactly_base sigma.
Local Notation evaluate := (evaluate sigma).
Local Notation evaluation_map := (evaluation_map sigma_fixes).

Lemma evaluate_XsubC c b a : evaluate ('X - c%:P) b a = sigma b * a - c * b.
Proof. by rewrite evaluateBl evaluateC (evaluateXn _ 1). Qed.

Section InSubfield.
Variables (E : {subfield L}) (l : nat) (a : 'I_l -> L).
Hypotheses (E_stable : stable sigma E) (a_classes : distinct_classes sigma E a).

(* The linear factor with the root b in block i has, within E, only the
   multiples of b as roots in that block, and no root in another. *)
Lemma linear_factor_kernel i j b (V : {vspace L}) : b \in E -> b != 0 -> (V <= E)%VS ->
  (\dim (V :&: lker (evaluation_map ('X - (sigma b * a i / b)%:P) (a j))) <= (j == i))%N.
Proof.
move=> Eb b0 VE; have [_ a0 a_distinct] := a_classes; set R := (V :&: _)%VS.
have ratio v : v \in R -> v != 0 -> i = j /\ a j = sigma (b / v) * a i / (b / v).
  case/memv_capP => /(subvP VE) Ev; rewrite memv_ker evaluation_mapE evaluate_XsubC subr_eq0.
  move=> /eqP root_v v0; have conj_ij : a j = sigma (b / v) * a i / (b / v).
    apply: (mulfI (_ : sigma v != 0)); first by rewrite fmorph_eq0.
    by rewrite root_v invf_div !mulrA -rmorphM [v * _]mulrC divfK // mulrAC.
  by split=> //; apply: a_distinct; exists (b / v); rewrite rpred_div // mulf_neq0 ?invr_eq0.
have [eq_ji|neq_ji] := eqVneq j i; last first.
  rewrite leqn0 dimv_eq0 -vpick0; apply: contraR neq_ji => /(ratio _ (memv_pick R))[-> _].
  by [].
apply: leq_trans (_ : \dim <[b]> <= 1)%N; last by rewrite dim_vline leq_b1.
apply/dimvS/subvP => v Rv; have [->|v0] := eqVneq v 0; first exact: mem0v.
have [_] := ratio v Rv v0; rewrite eq_ji => /(canLR (divfK _)).
rewrite mulf_neq0 ?invr_eq0 // mulrC => /(_ isT)/(mulIf (a0 i))/esym/eqP.
rewrite sigma_fixes -memvV invf_div => /vlineP[c ratio_c].
by apply/vlineP; exists c; rewrite -mulr_algl -ratio_c divfK.
Qed.

(* Divide f on the right by the linear factor of one root, and use induction. *)
Lemma root_spaces_bound (f : {poly L}) (V : 'I_l -> {vspace L}) :
  f != 0 -> (forall i, V i <= E)%VS -> (forall i, {in V i, forall b, evaluate f b (a i) = 0}) ->
  (\sum_i \dim (V i) < size f)%N.
Proof.
have [Ea _ _] := a_classes.
have [d] := ubnP (size f); elim: d f V => // d IH f V size_f f0 VE roots.
have [i Vi0|V0] := pickP (fun i => V i != 0%VS); last first.
  by rewrite big1 ?size_poly_gt0 // => i _; move/negbFE/eqP: (V0 i) ->; rewrite dimv0.
have := memv_pick (V i); rewrite -vpick0 in Vi0; move: (vpick _) Vi0 => b b0 Vb.
have Eb := subvP (VE i) b Vb; pose c := sigma b * a i / b.
have Ec : c \in E by rewrite rpred_div // rpredM ?E_stable.
have [g def_f] : exists g, f = skew_mul sigma g ('X - c%:P).
  have [g [r def_f]] := right_division sigma f c; exists g; have /eqP := roots i b Vb.
  rewrite def_f evaluateDl product_rule evaluate_XsubC divfK // evaluateBr subrr add0r.
  by rewrite evaluateC mulf_eq0 (negPf b0) orbF => /eqP->; rewrite addr0.
have g0 : g != 0 by apply: contra_neq f0 => g0; rewrite def_f g0 skew_mul0l.
have size_g : size f = (size g).+1.
  by rewrite def_f size_skew_mul ?polyXsubC_eq0 // size_XsubC addn2.
pose W j := (evaluation_map ('X - c%:P) (a j) @: V j)%VS.
have: (\sum_j \dim (W j) < size g)%N.
  apply: IH => // [|j|j _ /memv_imgP[v Vv ->]]; first by rewrite -size_g.
    apply/subvP => _ /memv_imgP[v /(subvP (VE j)) Ev ->].
    by rewrite evaluation_mapE evaluate_XsubC rpredB // rpredM ?E_stable.
  by rewrite evaluation_mapE -product_rule -def_f roots.
rewrite size_g ltnS; apply: leq_trans.
apply: (@leq_trans (\sum_j ((j == i) + \dim (W j)))).
  apply: leq_sum => j _; rewrite -(limg_ker_dim (evaluation_map ('X - c%:P) (a j)) (V j)).
  by rewrite leq_add2r linear_factor_kernel.
by rewrite big_split /= (bigD1 i) //= eqxx big1 // => j /negPf->.
Qed.

(* The form that the distance and both key equations use: if f sends the points
   of block i into U i, then their ranks exceed deg f by at most sum dim U i. *)
Lemma image_bound (f : {poly L}) (points : 'I_l -> seq L) (U : 'I_l -> {vspace L}) :
  f != 0 -> (forall i, {subset points i <= E}) ->
  (forall i, {in points i, forall b, evaluate f b (a i) \in U i}) ->
  (\sum_i \dim <<points i>> < size f + \sum_i \dim (U i))%N.
Proof.
move=> f0 pointsE fU; pose map i := evaluation_map f (a i).
under eq_bigr => i _ do rewrite -(limg_ker_dim (map i)).
rewrite big_split /= -addSn leq_add //.
  apply: root_spaces_bound => // [i|i b /memv_capP[_]].
    by apply: subv_trans (capvSl _ _) _; apply/span_subvP/pointsE.
  by rewrite memv_ker evaluation_mapE => /eqP.
apply: leq_sum => i _; rewrite limg_span; apply/dimvS/span_subvP => _ /mapP[b /fU Ub ->].
by rewrite evaluation_mapE.
Qed.

(* Lemma 2.4, corrected, for points of a subfield E whose a i are
   non-conjugate in E.  The coefficients of f still range over L. *)
Theorem root_bound_in_subfield (f : {poly L}) (n : 'I_l -> nat) (b : 'I_l -> nat -> L) :
  f != 0 -> (forall i j, (j < n i)%N -> b i j \in E) ->
  (forall i j, (j < n i)%N -> evaluate f (b i j) (a i) = 0) ->
  (\sum_i rank (n i) (b i) <= (size f).-1)%N.
Proof.
move=> f0 Eb roots; rewrite -ltnS -polySpred //.
have := @image_bound f (fun i => mkseq (b i) (n i)) (fun=> 0%VS) f0.
rewrite dimv0 big1_eq addn0; apply=> i x /mapP[j]; rewrite mem_iota => lt_j ->; first exact: Eb.
by rewrite roots ?mem0v.
Qed.
End InSubfield.

(* Lemma 2.4, corrected: if f != 0 vanishes on the points, then
   sum_i dim span(b_i) <= deg f. *)
Theorem root_bound l (a : 'I_l -> L) (f : {poly L}) (n : 'I_l -> nat) (b : 'I_l -> nat -> L) :
  distinct_classes sigma {:L}%AS a -> f != 0 ->
  (forall i j, (j < n i)%N -> evaluate f (b i j) (a i) = 0) ->
  (\sum_i rank (n i) (b i) <= (size f).-1)%N.
Proof.
move=> a_classes f0; apply: (root_bound_in_subfield (stable_full sigma) a_classes f0).
by move=> i j _; apply: memvf.
Qed.
End RootBound.
