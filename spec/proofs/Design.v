(* The subspace design of Theorem 3.8, corrected: H_i = V_i :&: S.

   K is F_h, and F is F_q with q = h^n.  V_i is the design of Wronskian.v.  S is
   the Guruswami-Wang space, which is a Dvir-Lovett set with one block and the
   degrees h^(m-1), ..., h, 1. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield zify.
From SumRank Require Import Metric FiniteFields Periodic Evasive Wronskian.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory.

(* The A of `count` spaces H_i, for an F_q-space of dimension at most v. *)
Definition design_bound n m u t r count v :=
  wronskian_bound m t r count v * (if v <= u then minn n (m - 1) else n).

Definition design_codimension n u t r := n * (r * t + u).

Definition design_shape m u t r := [&& 0 < u <= t, 0 < r & r * t < m].

(* The library's t for epsilon = p / q. *)
Definition design_folding p q m r := p * m %/ q %/ r.

(* Theorem 3.8: with r u <= epsilon m / 2, the codimension is at most 2 epsilon m n,
   and A at most 2 (m - 1) v / epsilon. *)
Theorem design_within_printed p q m u r (t := design_folding p q m r) :
  p < q -> 0 < u -> 0 < r -> 2 * r * u * q <= p * m ->
  [/\ design_shape m u t r, (r * t + u) * q <= 2 * p * m
    & forall n count v, v <= u -> design_bound n m u t r count v * p <= 2 * (m - 1) * v * q].
Proof.
move=> lt_p u_gt0 r_gt0 room; have qr_gt0 : 0 < q * r.
  by rewrite muln_gt0 r_gt0 (leq_ltn_trans _ lt_p).
have /andP[low high] : t * (q * r) <= p * m < t.+1 * (q * r).
  by rewrite /t /design_folding -divnMA leq_trunc_div ltn_ceil.
have le_u : u <= t by rewrite /t /design_folding -divnMA leq_divRL //; apply: leq_trans room; clear;
  nia.
have m_gt0 : 0 < m by move: room u_gt0 qr_gt0; clear; case: m; nia.
clearbody t; split=> [||n count v le_v].
- rewrite /design_shape u_gt0 le_u r_gt0 /= -(ltn_pmul2l (leq_ltn_trans (leq0n p) lt_p)) mulnA
    mulnC.
  by rewrite (leq_ltn_trans low) // ltn_pmul2r.
- by move: low room r_gt0; clear; nia.
rewrite /design_bound /wronskian_bound le_v ltnNge (leq_trans le_v le_u) /=.
apply: leq_trans (leq_mul (leq_mul (geq_minr _ _) (geq_minr _ _)) (leqnn p)) _.
have /leq_trans/(_ (leq_mul (leqnn v) (leq_subr v m))) :=
  leq_trunc_div (v * (m - v)) (r * (t - v + 1)).
have half : p * m <= 2 * q * (r * (t - v + 1)).
  move: high; rewrite -{1}(subnK (leq_trans le_v le_u)); move: (t - v) => x.
  by move: room (leq_mul (leqnn (q * r)) le_v); clear; nia.
move: (_ %/ _) => B; move: (r * _) (m - 1) half => x y half bound.
suff: B * p <= 2 * v * q by move/(leq_mul (leqnn y)); clear; nia.
rewrite -(leq_pmul2r m_gt0) -mulnA; apply: leq_trans (leq_mul (leqnn B) half) _.
by move: (leq_mul (leqnn (2 * q)) bound); clear; nia.
Qed.

Local Open Scope ring_scope.

Lemma dim_by_equations (K : fieldType) (V R : vectType K) (I : finType) (f : V -> {ffun I -> R}) U :
  (\dim U <= \dim (U :&: lker (linfun f)) + #|I| * \dim {:R})%N.
Proof.
by rewrite -{1}(limg_ker_dim (linfun f) U) leq_add2l (leq_trans (dimvS (subvf _))) // !dimvf.
Qed.

(** * The design, on any space with coordinates in F_q^m *)

Section Design.
Variables (K : finFieldType) (F : fieldExtType K) (V : vectType K) (m u t r count : nat).
Variables (coordinates : V -> 'rV[F]_m) (gamma : F) (seed : 'I_count -> {poly F}).
Local Notation h := #|K|.
Local Notation n := (\dim {:F}).
Local Notation G := (vanishing gamma t seed).

(* Equation a + 1 of S. *)
Definition evasion_sum (x : 'rV[F]_m) a :=
  \sum_(j < m) gamma ^+ j.+1 ^+ a.+1 * x 0 j ^+ (h ^ (m - 1 - j)).

Definition design_equations i x : {ffun 'I_(r * t) + 'I_u -> F} := [ffun e : 'I__ + 'I__ =>
  match e return F with
  | inl j => (rVpoly (coordinates x) %% G i)`_j
  | inr a => evasion_sum (coordinates x) a
  end].

(* H_i *)
Definition design_space i : {vspace V} := lker (linfun (design_equations i)).

(* What the library requires of the parameters, and ensures of its choices. *)
Record design_parameters : Prop := DesignParameters {
  design_shaped : design_shape m u t r;
  design_order : order_at_least gamma m;
  design_chosen : design_points gamma t r seed
}.

Hypothesis valid : design_parameters.
Hypothesis coordinates_linear :
  forall c x y, coordinates (c *: x + y) = (c%:A : F) *: coordinates x + coordinates y.
Hypothesis coordinates_injective : injective coordinates.

Let frobenius_linear j : linear (fun x : F => x ^+ (h ^ j)).
Proof.
have [sigma sigmaE] := frobenius_exists F; move=> c x y; elim: j => // j IH.
by rewrite expnSr !exprM IH -!sigmaE (sigma_is_linear (frobenius_fixes sigmaE)).
Qed.

Let size_remainder i p : (size (p %% G i)%R <= r * t)%N.
Proof.
have size_G := size_vanishing (design_chosen valid) i.
by rewrite -ltnS -size_G ltn_modp -size_poly_eq0 size_G.
Qed.

Lemma mem_design_space i x : x \in design_space i <->
  G i %| rVpoly (coordinates x) /\ forall a, (a < u)%N -> evasion_sum (coordinates x) a = 0.
Proof.
have equations_linear : linear (design_equations i).
  move=> c y y'; apply/ffunP => -[j|a]; rewrite !ffunE coordinates_linear.
    by rewrite linearP modpD modpZl coefD coefZ mulr_algl.
  rewrite scaler_sumr -big_split; apply: eq_bigr => j _.
  by rewrite !mxE mulr_algl frobenius_linear mulrDr scalerAr.
rewrite memv_ker (lfunE (Linear equations_linear)) /=;
  split=> [/eqP/ffunP zero|[/eqP multiple sums]].
  split=> [|a lt_a]; last by have := zero (inr (Ordinal lt_a)); rewrite !ffunE.
  apply/eqP/polyP => j; rewrite coef0; have [lt_j|le_j] := ltnP j (r * t).
    by have := zero (inl (Ordinal lt_j)); rewrite !ffunE.
  by rewrite nth_default // (leq_trans _ le_j).
by apply/eqP/ffunP => -[j|a]; rewrite !ffunE ?sums // multiple coef0.
Qed.

Lemma design_space_large i : (\dim {:V} <= \dim (design_space i) + design_codimension n u t r)%N.
Proof.
have := dim_by_equations (design_equations i) fullv.
by rewrite capfv -/(design_space i) card_sum !card_ord /design_codimension [(n * _)%N]mulnC.
Qed.

Section OneSpace.
Variables (T : {vspace V}) (U : {vspace 'rV[F]_m}).
Hypothesis T_in_U : {in T, forall x, coordinates x \in U}.

Lemma dim_in_space : (\dim T <= \dim U * n)%N.
Proof.
pose f x := [ffun i => coord (vbasis U) i (coordinates x)].
have f_linear : linear f.
  by move=> c x y; apply/ffunP => i; rewrite !ffunE coordinates_linear linearP /= mulr_algl.
apply: leq_trans (dim_by_equations (Linear f_linear) T) _.
rewrite card_ord -[X in (_ <= X)%N]add0n leq_add2r leqn0 dimv_eq0 -subv0.
apply/subvP => x /memv_capP[Tx];
  rewrite memv_ker memv0 -[X in _ == X -> _](linear0 (Linear f_linear)).
rewrite lfunE => /eqP/ffunP same; apply/eqP/coordinates_injective.
rewrite (coord_vbasis (T_in_U Tx)) (coord_vbasis (T_in_U (mem0v T))); apply: eq_bigr => i _.
by have := same i; rewrite !ffunE => ->.
Qed.

(* S leaves at most m - 1 dimensions over F_h of each one over F_q. *)
Lemma dim_in_evasive_space i :
  (T <= design_space i)%VS -> (\dim U <= u)%N -> (\dim T <= \dim U * (m - 1))%N.
Proof.
move=> TH le_u; have /and3P[/andP[u_gt0 le_t] r_gt0 lt_m] := design_shaped valid.
have gamma0 := gamma_nonzero (design_chosen valid); have h_gt1 := finRing_gt1 K.
have m_gt0 : (0 < m)%N by apply: leq_ltn_trans lt_m.
have parameters : evasive_parameters m u m (fun j => gamma ^+ j.+1) (fun j => h ^ (m - 1 - j))%N.
  split=> [|||j _|_ j j' lt_j lt_j']; rewrite ?m_gt0 ?dvdnn ?expf_neq0 //.
  - by rewrite u_gt0 (leq_trans le_t) // (leq_trans (leq_pmull t r_gt0)) // ltnW.
  - by split=> [j _|j j']; rewrite ?expn_gt0 ?(ltnW h_gt1) // ltn_exp2l //; clear; lia.
  by rewrite !exprS => /(mulfI gamma0); apply: (design_order valid).
have [evades bound] := dvir_lovett_evasive parameters le_u; have [X [uniq_X XT size_X]] :=
  subspace_members T.
rewrite -(leq_exp2l _ _ h_gt1) -size_X -(size_map coordinates) mulnC expnM -[(m - 1)%N]subn0.
apply: leq_trans bound; apply: (evades 0 U); rewrite ?map_inj_uniq //.
move=> _ /mapP[x + ->]; rewrite XT subr0 => Tx; split; last exact: T_in_U.
have /mem_design_space[_ sums] := subvP TH x Tx; apply/forallP => b; apply/forallP => a.
have b0 : b = 0%N :> nat by have := ltn_ord b; rewrite {2}divnn m_gt0; case: (b : nat).
apply/eqP; rewrite -[RHS](sums a) // b0; apply: eq_big => [j|j _]; first by rewrite divn_small.
by rewrite modn_small.
Qed.
End OneSpace.

Lemma design_sum (T : {vspace V}) (W : {vspace 'rV[F]_m}) v :
  {in T, forall x, coordinates x \in W} -> (\dim W <= v)%N ->
  (\sum_i \dim (design_space i :&: T) <= design_bound n m u t r count v)%N.
Proof.
move=> TW le_v; have /and3P[_ r_gt0 lt_m] := design_shaped valid.
pose remainder i (x : 'rV[F]_m) : 'rV[F]_(r * t) := poly_rV (rVpoly x %% G i).
have remainder_linear i : linear (remainder i).
  by move=> c x y; rewrite /remainder linearP modpD modpZl linearP.
pose U i := (W :&: lker (linfun (Linear (remainder_linear i))))%VS.
have mem_U i x : (x \in U i) = (x \in W) && (G i %| rVpoly x).
  by rewrite memv_cap memv_ker lfunE /= -(can_eq rVpolyK) poly_rV_K // linear0.
have in_U i : {in (design_space i :&: T)%VS, forall x, coordinates x \in U i}.
  by move=> x /memv_capP[/mem_design_space[multiple _] /TW Wx]; rewrite mem_U Wx.
have: (\sum_i \dim (U i) <= wronskian_bound m t r count v)%N.
  apply: (wronskian_design (design_order valid) (design_chosen valid) _ _ r_gt0 _ le_v) => [i|i x|].
  - exact: capvSl.
  - by rewrite mem_U => /andP[].
  exact: leq_ltn_trans (leq_pmull t r_gt0) lt_m.
move=> wronskian; apply: leq_trans (leq_mul wronskian (leqnn _));
  rewrite big_distrl leq_sum // => i _ /=.
have plain := dim_in_space (in_U i); case: ifP => // le_u; rewrite minnMr leq_min plain.
apply: (dim_in_evasive_space (in_U i) (capvSl _ _)).
exact: leq_trans (dimvS (capvSl _ _)) (leq_trans le_v le_u).
Qed.
End Design.

(** * The design in F_(q^m), whose element sum x_j z^j has the coordinates x *)

Section InField.
Variables (K : finFieldType) (L : fieldExtType K) (E : {subfield L}) (z : L) (m : nat).
Local Notation F := (subvs_of E).
Local Notation n := (\dim E).

Definition coordinates_in x : 'rV[F]_m := \row_j vsproj E (Fadjoin_poly E z x)`_j.

(* 1, z, ..., z^(m-1) is a basis of L over E. *)
Definition power_basis := <<E; z>>%VS = fullv /\ \dim {:L} = (m * n)%N.

Hypothesis basis : power_basis.

Let degree_z : adjoin_degree E z = m.
Proof. by apply/eqP; rewrite -(eqn_pmul2r (adim_gt0 E)) -dim_Fadjoin basis.1 basis.2. Qed.

Lemma coordinates_inK x : \sum_(j < m) vsval (coordinates_in x 0 j) * z ^+ j = x.
Proof.
rewrite -[RHS](@Fadjoin_poly_eq _ _ E z) ?basis.1 ?memvf // (@horner_coef_wide _ m).
  by apply: eq_bigr => j _; rewrite mxE vsprojK // (polyOverP (Fadjoin_polyOver _ _ _)).
by rewrite -degree_z size_Fadjoin_poly.
Qed.

Let coordinates_unique (c : 'rV[F]_m) : coordinates_in (\sum_(j < m) vsval (c 0 j) * z ^+ j) = c.
Proof.
apply/rowP => j; rewrite mxE (@Fadjoin_poly_unique _ _ _ _ (rVpoly (map_mx vsval c))).
- by rewrite coef_rVpoly_ord mxE vsvalK.
- by apply/polyOverP => i; rewrite coef_rVpoly; case: insub => [i'|]; rewrite ?mem0v // mxE subvsP.
- by rewrite degree_z size_poly.
by rewrite (horner_coef_wide _ (size_poly _ _)); apply: eq_bigr => i _; rewrite coef_rVpoly_ord mxE.
Qed.

Let coordinates_linear (c : F) x y :
  coordinates_in (vsval c * x + y) = c *: coordinates_in x + coordinates_in y.
Proof.
rewrite -[RHS]coordinates_unique -{1}[x]coordinates_inK -{1}[y]coordinates_inK mulr_sumr -big_split.
by congr coordinates_in; apply: eq_bigr => j _;
  rewrite [in RHS]mxE [X in vsval (X + _)]mxE /= mulrA mulrDl.
Qed.

Let coordinates_over_base (c : K) x y :
  coordinates_in (c *: x + y) = (c%:A : F) *: coordinates_in x + coordinates_in y.
Proof. by rewrite -coordinates_linear /= algid1 mulr_algl. Qed.

Let coordinates_injective : injective coordinates_in.
Proof. by move=> x y same; rewrite -[x]coordinates_inK same coordinates_inK. Qed.

Variables (u t r count : nat) (gamma : F) (seed : 'I_count -> {poly F}).

Definition field_design := design_space u t r coordinates_in gamma seed.

(* Definition 2.6, for every F_q-space W of dimension at most v. *)
Definition is_design (H : 'I_count -> {vspace L}) v A :=
  forall W, (E * W <= W)%VS -> (\dim W <= v * n -> \sum_i \dim (H i :&: W) <= A)%N.

(* Theorem 3.8, corrected, with the library's exact bound, for any r. *)
Theorem subspace_design : design_parameters m u t r gamma seed ->
  [/\ forall i x, x \in field_design i <->
        vanishing gamma t seed i %| rVpoly (coordinates_in x) /\
        forall a, (a < u)%N -> evasion_sum gamma (coordinates_in x) a = 0,
      forall i, (m * n <= \dim (field_design i) + design_codimension n u t r)%N
    & forall v, is_design field_design v (design_bound n m u t r count v)].
Proof.
move=> valid; have dim_F : \dim (fullv : {vspace F}) = n by rewrite dimvf.
split=> [|i|v W module dim_W]; first exact: mem_design_space.
  by rewrite -basis.2 -dim_F design_space_large.
have [X _ [WE _]] := field_module_semisimple module.
rewrite -[in design_bound n]dim_F;
  apply: (design_sum valid _ _ (W := <<map coordinates_in X>>%VS)) => //; last first.
  by rewrite (leq_trans (dim_span _)) // size_map size_tuple leq_divLR ?field_module_dimS.
move=> x; rewrite -{1}WE => /memv_sumP[terms on_lines ->]; elim/big_rec: _ => [|i y _ IH].
  by have := coordinates_over_base (-1) 0 0; rewrite scaler0 addr0 !scaleN1r addNr => ->;
    apply: mem0v.
have /memv_cosetP[c Ec ->] := on_lines i isT; rewrite -(vsprojK Ec) coordinates_linear.
by rewrite rpredD ?rpredZ // memv_span // map_f // mem_nth ?size_tuple.
Qed.
End InField.
