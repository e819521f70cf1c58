(* Periodic spaces: Corollary 2.9 and the corrected Lemma 3.7.

   A message is x : {ffun 'I_k -> L}.  Such vectors form a space over the fixed
   field K = F_h, and every dimension here is over K. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield zify.
From SumRank Require Import SkewPolynomials Metric Interpolation FiniteFields.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Definition empty_or_coset (K : fieldType) (V : vectType K) (U : {vspace V}) (P : V -> Prop) :=
  forall x0, P x0 -> forall x, P x <-> x - x0 \in U.

Section Periodic.
Variables (K : fieldType) (V : vectType K) (k : nat).
Local Notation vector := {ffun 'I_k -> V}.
Implicit Types (W : {vspace V}) (U : {vspace vector}) (P : vector -> Prop).

(* Definition 2.7: once the earlier blocks are known, the next lies in one coset of W. *)
Definition periodic W P := forall x y (j : 'I_k), P x -> P y ->
  (forall i : 'I_k, (i < j)%N -> x i = y i) -> x j - y j \in W.

Fact block_is_linear j : linear (fun x : vector => x j).
Proof. by move=> c x y; rewrite !ffunE. Qed.

Let block j := linfun (Linear (block_is_linear j)).

Lemma triangular_dimension U (B : 'I_k -> {vspace V}) :
  (forall x (j : 'I_k), x \in U -> (forall i : 'I_k, (i < j)%N -> x i = 0) -> x j \in B j) ->
  (\dim U <= \sum_i \dim (B i))%N.
Proof.
move=> leading; pose project (x : vector) := [ffun i => projv (B i) (x i)].
have project_linear : linear project by move=> c x y; apply/ffunP => i; rewrite !ffunE linearP.
have place_linear j : linear (fun v : V => [ffun i : 'I_k => v *+ (i == j)]).
  by move=> c x y; apply/ffunP => i; rewrite !ffunE mulrnDl scalerMnr.
pose place j := linfun (Linear (place_linear j)).
rewrite -(@limg_dim_eq _ _ _ (linfun (Linear project_linear)) U).
  apply: (@leq_trans (\dim (\sum_j place j @: B j))).
    apply/dimvS/subvP => _ /memv_imgP[x _ ->]; rewrite lfunE /=.
    suff -> : project x = \sum_j place j (projv (B j) (x j)).
      by apply: memv_sumr => j _; rewrite memv_img ?memv_proj.
    apply/ffunP => i; rewrite sum_ffunE (bigD1 i) //= big1 => [|j neq_ji].
      by rewrite [place _ _]lfunE !ffunE eqxx addr0.
    by rewrite [place _ _]lfunE ffunE eq_sym (negPf neq_ji).
  apply: leq_trans (dimv_leq_sum _ _ _) _; apply: leq_sum => j _.
  by rewrite -(limg_ker_dim (place j) (B j)) leq_addl.
apply/eqP; rewrite -subv0; apply/subvP => x /memv_capP[Ux].
rewrite memv_ker lfunE memv0 /= => /eqP/ffunP zero; apply/eqP/ffunP => j; rewrite ffunE.
have [r] := ubnP j; elim: r j => // r IH j le_j; have := zero j.
by rewrite !ffunE projv_id // leading // => i lt_i; apply/IH/(leq_trans lt_i).
Qed.

(* Corollary 2.9, for a set that is affine over K only. *)
Theorem periodic_intersection U W P (H : 'I_k -> {vspace V}) :
  empty_or_coset U P -> periodic W P ->
  exists2 T : {vspace vector}, (\dim T <= \sum_i \dim (H i :&: W))%N
    & empty_or_coset T (fun x => P x /\ forall i, x i \in H i).
Proof.
move=> coset P_periodic; pose T := (U :&: \bigcap_i block i @^-1: H i)%VS.
have inT x : x \in T <-> x \in U /\ forall i, x i \in H i.
  rewrite memv_cap [X in _ && X]memvE; split=> [/andP[Ux /subv_bigcapP Hx]|[-> Hx]].
    by split=> // i; have := Hx i isT; rewrite -memvE -memv_preim lfunE.
  by apply/subv_bigcapP => i _; rewrite -memvE -memv_preim lfunE /=.
have [small|large] := boolP (\dim T <= \sum_i \dim (H i :&: W))%N.
  exists T => // x0 [Px0 Hx0] x; split=> [[/(coset _ Px0) Ux Hx]|/inT[/(coset _ Px0) Px Hx]].
    by apply/(inT (x - x0)); split=> // i; rewrite !ffunE; apply: memvB.
  by split=> // i; have := memvD (Hx i) (Hx0 i); rewrite !ffunE subrK.
exists 0%VS => [|x0 [Px0 _]]; first by rewrite dimv0.
case/negP: large; apply: triangular_dimension => x j /inT[Ux Hx] low; rewrite memv_cap Hx /=.
have := P_periodic (x + x0) x0 j; rewrite ffunE addrK; apply=> // [|i /low].
  by apply/(coset _ Px0); rewrite addrK.
by rewrite ffunE => ->; rewrite add0r.
Qed.
End Periodic.

Lemma subspace_members (K : finFieldType) (V : vectType K) (U : {vspace V}) :
  exists members : seq V, [/\ uniq members, members =i U & size members = (#|K| ^ \dim U)%N].
Proof.
pose point (c : {ffun 'I_(\dim U) -> K}) := \sum_i c i *: (vbasis U)`_i.
exists (codom point); split=> [|x|]; last by rewrite size_codom card_ffun card_ord.
  apply/injectiveP => c c' same; apply/ffunP => i.
  by rewrite -!(coord_sum_free _ i (basis_free (vbasisP U))) -/(point c) same.
apply/codomP/idP => [[c ->]|/coord_vbasis->].
  by apply: rpred_sum => i _; rewrite rpredZ // vbasis_mem ?mem_nth ?size_tuple.
by exists [ffun i => coord (vbasis U) i x]; apply: eq_bigr => i _; rewrite ffunE.
Qed.

Lemma coef_of_coefficients (F : fieldType) n (x : 'I_n -> F) (i : 'I_n) :
  (poly_of_coefficients x)`_i = x i.
Proof. by rewrite coef_rVpoly_ord mxE. Qed.

Section LrsSolutions.
Variables (K : finFieldType) (L : fieldExtType K) (sigma : {rmorphism L -> L}) (E : {subfield L}).
Hypothesis sigma_frobenius : is_frobenius sigma.
Variables (k s : nat) (Q : nat -> {poly L}).
Local Notation vector := {ffun 'I_k -> L}.
Local Notation q := (#|K| ^ \dim E)%N.

Local Notation power u := (iterate sigma (\dim E * u)).

Let powerE u x : power u x = x ^+ (q ^ u).
Proof.
rewrite /= -expnM; elim: (_ * _)%N => // d IH.
by rewrite iterateS IH sigma_frobenius -exprM expnSr.
Qed.

Let power_fixes u c : c \in E -> power u c = c.
Proof.
rewrite powerE Fermat's_little_theorem => /eqP fixed.
by elim: u => // u IH; rewrite expnS exprM fixed.
Qed.

Let iterate_linear d : linear (iterate sigma d).
Proof.
move=> c x y; elim: d => // d IH.
by rewrite !iterateS IH (sigma_is_linear (frobenius_fixes sigma_frobenius)).
Qed.

Let homogeneous (x : vector) :=
  \sum_(u < s) skew_mul sigma (Q u.+1) (twist E u (poly_of_coefficients x)).

(* What a coefficient c of the message adds to the coefficient i places above it. *)
Let term i c := \sum_(u < s) (Q u.+1)`_i * iterate sigma i (power u c).

Let term_linear i : linear (term i).
Proof.
move=> c x y; rewrite scaler_sumr -big_split; apply: eq_bigr => u _.
by rewrite /= !iterate_linear mulrDr scalerAr.
Qed.

Let term0 i : term i 0 = 0.
Proof. exact: (linear0 (Linear (term_linear i))). Qed.

Let coef_homogeneous x r :
  (homogeneous x)`_r = \sum_(i < r.+1) term i (poly_of_coefficients x)`_(r - i).
Proof.
rewrite coef_sum exchange_big; apply: eq_bigr => u _; rewrite coef_skew_mul.
by apply: eq_bigr => i _; rewrite /twist -(eq_map_poly (powerE u)) coef_map.
Qed.

Let coefficient_linear r : linear (fun x => (homogeneous x)`_r).
Proof.
move=> c x y; rewrite !coef_homogeneous scaler_sumr -big_split; apply: eq_bigr => i _.
rewrite [RHS]/= -term_linear !coef_rVpoly; congr (term _ _).
by case: insub => [j|]; rewrite ?mxE ?ffunE // scaler0 addr0.
Qed.

Let homogeneousB x y : homogeneous (x - y) = homogeneous x - homogeneous y.
Proof. by apply/polyP => r; rewrite coefB; apply: (linearB (Linear (coefficient_linear r))). Qed.

Let homogeneous_kernel : exists U : {vspace vector}, forall x, x \in U <-> homogeneous x = 0.
Proof.
pose T := (\max_(u < s) size (Q u.+1) + k)%N.
have size_T x : (size (homogeneous x) <= T)%N.
  apply: leq_trans (size_sum _ _ _) _; apply/bigmax_leqP => u _; apply: size_skew_mul_leq.
    by apply/leqW; apply: (leq_bigmax u).
  exact: leq_trans (size_poly _ _) (size_of_coefficients _).
exists (\bigcap_(r < T) lker (linfun (Linear (coefficient_linear r))))%VS => x; rewrite memvE.
split=> [/subv_bigcapP zero|zero]; last first.
  by apply/subv_bigcapP => r _; rewrite -memvE memv_ker lfunE /= zero coef0.
apply/polyP => r; rewrite coef0; have [lt_r|/(leq_trans (size_T x))/(nth_default 0)//] := ltnP r T.
by have := zero (Ordinal lt_r) isT; rewrite -memvE memv_ker lfunE => /eqP.
Qed.

Let period d := lker (linfun (Linear (term_linear d))).

Let mem_period d c : (c \in period d) = (term d c == 0).
Proof. by rewrite memv_ker lfunE. Qed.

Let period_module d : (E * period d <= period d)%VS.
Proof.
apply/prodvP => c x Ec; rewrite !mem_period => /eqP zero.
rewrite -[X in _ == X](mulr0 (iterate sigma d c)) -[X in _ == _ * X]zero mulr_sumr.
by apply/eqP/eq_bigr => u _; rewrite [power u _]rmorphM /= power_fixes // rmorphM mulrCA.
Qed.

(* The conjugates of the period are roots of a polynomial of degree q^(s - 1). *)
Let period_dimension d (v : 'I_s) : (Q v.+1)`_d != 0 -> (\dim (period d) <= (s - 1) * \dim E)%N.
Proof.
move=> Qvd; pose R := \sum_(u < s) (Q u.+1)`_d *: 'X^(q ^ u).
have q_gt1 : (1 < q)%N by rewrite -[1%N](expn0 #|K|) ltn_exp2l ?adim_gt0 ?finRing_gt1.
have R0 : R != 0.
  apply: contra_neq Qvd => /polyP/(_ (q ^ v)%N); rewrite coef0 coef_sum (bigD1 v) //= big1 => [|u].
    by rewrite coefZ coefXn eqxx mulr1 addr0.
  by rewrite coefZ coefXn eqn_exp2l // val_eqE eq_sym => /negPf->; rewrite mulr0.
have size_R : (size R <= (q ^ (s - 1)).+1)%N.
  apply: leq_trans (size_sum _ _ _) _; apply/bigmax_leqP => u _.
  apply: leq_trans (size_scale_leq _ _) _; rewrite size_polyXn ltnS leq_exp2l //.
  by have := ltn_ord u; lia.
have [members [distinct in_period size_members]] := subspace_members (period d).
rewrite -(leq_exp2l _ _ (finRing_gt1 K)) mulnC expnM -size_members -ltnS.
apply: leq_trans size_R; rewrite -(size_map (iterate sigma d)).
apply: max_poly_roots => //; last by rewrite map_inj_uniq //; apply: fmorph_inj.
apply/allP => _ /mapP[c + ->]; rewrite in_period mem_period => /eqP zero.
apply/rootP; rewrite -[RHS]zero horner_sum; apply: eq_bigr => u _.
by rewrite hornerZ hornerXn powerE rmorphX.
Qed.

(* Lemma 3.7, corrected: the solutions are none or affine over K, and periodic
   with an E-linear W whose dimension over E is at most s - 1. *)
Theorem lrs_solutions : nonzero s Q ->
  let solves (x : vector) :=
    Q 0%N + \sum_(u < s) skew_mul sigma (Q u.+1) (twist E u (poly_of_coefficients x)) = 0 in
  exists (U : {vspace vector}) (W : {vspace L}),
    [/\ empty_or_coset U solves, periodic W solves, (E * W <= W)%VS & (\dim W <= (s - 1) * \dim E)%N].
Proof.
move=> Q_nonzero solves; have solvesE x : solves x = (Q 0%N + homogeneous x = 0) by [].
have difference x y : solves y -> solves x <-> homogeneous (x - y) = 0.
  by rewrite !solvesE homogeneousB addrC => /eqP; rewrite addr_eq0 => /eqP->; rewrite opprK addrC.
have [U kernel] := homogeneous_kernel; exists U.
have coset : empty_or_coset U solves.
  by move=> y solves_y x; apply: iff_trans (difference x y solves_y) (iff_sym (kernel _)).
have [u Qu0|only_Q0] := pickP (fun u : 'I_s => Q u.+1 != 0); last first.
  exists 0%VS; rewrite prodv0 dimv0; split=> // x y j.
  rewrite solvesE [homogeneous _]big1 ?addr0 => [Q00|u _].
    by case: Q_nonzero => -[_|u lt_u]; [rewrite Q00 eqxx | rewrite (only_Q0 (Ordinal lt_u))].
  by move/negbFE/eqP: (only_Q0 u) ->; rewrite skew_mul0l.
have [|d /existsP[v Qvd] least_d] := ex_minnP (_ : exists d, [exists u : 'I_s, (Q u.+1)`_d != 0]).
  by exists (size (Q u.+1)).-1; apply/existsP; exists u; rewrite lead_coef_eq0.
exists (period d); split=> //; last exact: period_dimension Qvd.
move=> x y j solves_x /(difference x)[/(_ solves_x)/polyP/(_ (d + j)%N) + _] agree.
have lt_d : (d < (d + j).+1)%N by rewrite ltnS leq_addr.
rewrite coef0 coef_homogeneous (bigD1 (Ordinal lt_d)) //= big1 => [|i].
  by rewrite addr0 addKn coef_of_coefficients !ffunE mem_period => ->.
rewrite -val_eqE neq_ltn /= => /orP[lt_i|gt_i].
  apply: big1 => t _; suff -> : (Q t.+1)`_i = 0 by rewrite mul0r.
  by apply: contraTeq lt_i => Qti; rewrite -leqNgt least_d //; apply/existsP; exists t.
have lt_j : (d + j - i < j)%N by have := ltn_ord i; lia.
rewrite (coef_of_coefficients _ (Ordinal (ltn_trans lt_j (ltn_ord j)))).
by rewrite !ffunE agree // subrr term0.
Qed.
End LrsSolutions.
