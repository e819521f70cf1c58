(* Conjugacy (section 2.2), and how many blocks a code over F_h can have. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield.
From SumRank Require Import Metric FiniteFields EvasiveSubcode DesignPoints.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Theorem conjugacy_equivalence (K : fieldType) (L : fieldExtType K) (sigma : {rmorphism L -> L})
    (E : {subfield L}) (conjugate := conjugate_in sigma E) :
  [/\ forall a, conjugate a a, forall a b, conjugate a b -> conjugate b a
    & forall a b c, conjugate a b -> conjugate b c -> conjugate a c].
Proof.
split=> [a|a _ [x [Ex x0 ->]]|a _ _ [x [Ex x0 ->]] [y [Ey y0 ->]]].
- by exists 1; rewrite mem1v oner_neq0 rmorph1 mul1r divr1.
- by exists x^-1; rewrite rpredV invr_eq0 invrK -mulrA divfK // fmorphV mulKf ?fmorph_eq0.
by exists (y * x); rewrite rpredM // mulf_neq0 // rmorphM [y * x]mulrC invfM !mulrA.
Qed.

Section Classes.
Variables (K : finFieldType) (L : fieldExtType K) (sigma : {rmorphism L -> L}) (E : {subfield L}).
Local Notation h := #|K|.
Local Notation q := (h ^ \dim E)%N.

Lemma card_subfield : #|FinFieldExtType [fieldExtType K of subvs_of E]| = q.
Proof. by rewrite card_alphabet dimvf. Qed.

Lemma subfield_primitive : exists2 g, g \in E & q.-1.-primitive_root g.
Proof.
have [g] := primitive_exists (FinFieldExtType [fieldExtType K of subvs_of E]).
rewrite card_subfield => primitive; exists (vsval (g : subvs_of E)); first exact: subvsP.
by rewrite (fmorph_primitive_root [rmorphism of @vsval _ _ E]).
Qed.

Variable g : L.
Hypotheses (frobenius : is_frobenius sigma) (Eg : g \in E) (primitive : q.-1.-primitive_root g).

Lemma primitive_power_neq0 i : g ^+ i != 0.
Proof.
rewrite expf_neq0 //; have := oner_neq0 L.
by rewrite -(prim_expr_order primitive) expf_eq0 (prim_order_gt0 primitive).
Qed.

Lemma logarithm_exists x : x \in E -> x != 0 -> exists i, x = g ^+ i.
Proof.
rewrite Fermat's_little_theorem => /eqP fixed x0.
have [|i ->] := prim_rootP primitive (x := x); last by exists i.
by apply: (mulfI x0); rewrite mulr1 -exprS prednK // expn_gt0 (ltnW (finRing_gt1 K)).
Qed.

(* To conjugate by c is to multiply by c^(h - 1). *)
Lemma conjugate_powers i j : conjugate_in sigma E (g ^+ i) (g ^+ j) <-> (i = j %[mod h.-1])%N.
Proof.
have byE x y : sigma (g ^+ x) * g ^+ y / g ^+ x = g ^+ (x * h.-1 + y).
  rewrite frobenius -[in LHS](ltn_predK (finRing_gt1 K)) exprSr mulrAC.
  by rewrite mulfK ?primitive_power_neq0 // -exprM -exprD.
have divides : (h.-1 %| q.-1)%N by rewrite predn_exp dvdn_mulr.
split=> [[c [Ec /(logarithm_exists Ec)[x ->] /eqP]]|].
  rewrite byE (eq_prim_root_expr primitive) => /eqP/(congr1 (modn^~ h.-1)).
  by rewrite !modn_dvdm // modnMDl.
have residue x : conjugate_in sigma E (g ^+ (x %% h.-1)) (g ^+ x).
  by exists (g ^+ (x %/ h.-1)); rewrite rpredX // primitive_power_neq0 byE -divn_eq.
have [_ symmetric transitive] := conjugacy_equivalence sigma E.
by move=> same; apply: transitive (residue j); rewrite -same; apply/symmetric/residue.
Qed.
End Classes.

(* Every subfield has exactly h - 1 nonzero conjugacy classes. *)
Theorem conjugacy_class_count (K : finFieldType) (L : fieldExtType K) (sigma : {rmorphism L -> L})
    (E : {subfield L}) l :
  is_frobenius sigma ->
  (exists a : 'I_l -> L, distinct_classes sigma E a) <-> (l <= #|K| - 1)%N.
Proof.
move=> frobenius; have [g Eg primitive] := subfield_primitive E.
have classes := conjugate_powers frobenius Eg primitive.
rewrite subn1; split=> [[a [Ea a0 distinct]]|few]; last first.
  exists (fun i => g ^+ i); split=> [i|i|i j /classes]; first exact: rpredX.
    exact: primitive_power_neq0 primitive i.
  by rewrite !modn_small ?(leq_trans _ few) //; apply: val_inj.
have /fin_all_exists[log aE] i := logarithm_exists primitive (Ea i) (a0 i).
have positive : (0 < #|K|.-1)%N by rewrite -subn1 subn_gt0 finRing_gt1.
rewrite -[l]card_ord -[_.-1]card_ord.
apply: (@leq_card _ _ (fun i => Ordinal (ltn_pmod (log i) positive))) => i j [/classes].
by rewrite -!aE; apply: distinct.
Qed.
