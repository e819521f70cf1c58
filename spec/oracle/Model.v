(* The fields of the theorems, and the proof that the program's field is one.

   A model of F is a field L with sigma and its fixed field K, as in Metric.v,
   that is F_p[z]/(modulus) and in which the operations of F are those of L.
   Every later theorem holds in every model, and [field_has_model] gives one. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext galois finfield zify.
From SumRank Require Import SkewPolynomials Metric.
From Oracle Require Import Residues.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(** * The program *)

Section Program.
Variable F : field.

Definition normal x := x %% order F.
Definition is_zero x := normal x == 0.
Definition opp x := mul F (characteristic F - 1) x.
Definition sub x y := add F (opp y) x.
Definition inv x := power (mul F) x (order F - 2).

(* m, the order of sigma. *)
Definition period := degree F %/ base_degree F.

(* sigma^i and sigma^-i *)
Definition sigma_power i x := iter (i %% period) (frobenius F) x.
Definition sigma_inverse i x := sigma_power (i * (period - 1)) x.

(* The modulus has no factor of degree i < d if z^(p^i) - z is a unit. *)
Definition no_proper_factor :=
  let z := generator F in
  let next x := power (mul F) x (characteristic F) in
  let product := foldr (fun x => mul F (sub x z)) 1 (traject next (next z) (degree F - 1)) in
  power (mul F) product (order F - 1) == 1.
End Program.

(* That p is prime is not tested. *)
Definition checked_field p modulus e :=
  let d := size modulus - 1 in
  if [&& 0 < d, nth 0 modulus d == 1, all (fun c => c < p) modulus & d %% e == 0] && (0 < e) then
    let F := make_field p modulus e in if no_proper_factor F then Some F else None
  else None.

(** * Models *)

Local Open Scope ring_scope.

Record model (F : field) := Model {
  base : finFieldType;
  alphabet : fieldExtType base;
  sigma : {rmorphism alphabet -> alphabet};
  sigma_fixes : fixes_exactly_base sigma;
  sigma_is_power : forall a, sigma a = a ^+ (characteristic F ^ base_degree F);

  (* The alphabet is F_p[z]/(modulus): the numbers below p^d name each element once. *)
  z : alphabet;
  element x := expand z (degree F) (digit (characteristic F) x);
  number : alphabet -> nat;
  char_alphabet : characteristic F \in [char alphabet];
  z_root : expand z (size (modulus F)) (nth 0%N (modulus F)) = 0;
  numberK : cancel number element;
  elementK : forall x, number (element x) = normal F x;
  fermat : forall a : alphabet, a ^+ order F = a;

  degreeE : size (modulus F) = (degree F).+1;
  degree_gt0 : (0 < degree F)%N;
  base_degree_divides : (base_degree F %| degree F)%N;
  orderE : order F = (characteristic F ^ degree F)%N;

  addE : forall x y, element (add F x y) = element x + element y;
  mulE : forall x y, element (mul F x y) = element x * element y;
  frobeniusE : forall x, element (frobenius F x) = sigma (element x);
  generatorE : element (generator F) = z }.
Arguments element {F} m x : simpl never.

Lemma fixed_subfield (K : fieldType) (L : fieldExtType K) (tau : {rmorphism L -> L}) :
  (forall c, tau c%:A = c%:A) -> {E : {subfield L} | forall x, (x \in E) = (tau x == x)}.
Proof.
move=> fixes; have linear_tau : linear tau.
  by move=> c x y; rewrite rmorphD -mulr_algl rmorphM fixes mulr_algl.
pose U := fixedSpace (linfun (Linear linear_tau)).
have UE x : (x \in U) = (tau x == x) by apply/fixedSpaceP/eqP; rewrite lfunE.
suff algebra : is_aspace U by exists (ASpace algebra).
rewrite /is_aspace has_algid1 ?UE ?rmorph1 //=; apply/prodvP => x y.
by rewrite !UE rmorphM => /eqP-> /eqP->.
Qed.

Section Existence.
Variables (p : nat) (m : seq nat) (e : nat).
Local Notation d := (size m - 1)%N.
Local Notation F := (make_field p m e).
Local Notation polynomial := (\poly_(i < size m) (nth 0%N m i)%:R : {poly 'F_p}).
Hypotheses (p_prime : prime p) (d_gt0 : (0 < d)%N) (m_monic : nth 0%N m d = 1%N).

Let size_m : size m = d.+1. Proof. by move: d_gt0; lia. Qed.

Let size_polynomial : size polynomial = d.+1.
Proof. by rewrite size_poly_eq -?subn1 ?m_monic ?oner_neq0. Qed.

Lemma make_fieldE :
  [/\ characteristic F = p, modulus F = m, base_degree F = e, degree F = d & order F = (p ^ d)%N].
Proof. by rewrite /make_field; case: ifP. Qed.

Section Root.
Variables (L : fieldExtType [finFieldType of 'F_p]) (z : L).
Hypothesis z_root : root (map_poly (in_alg L) polynomial) z.

Lemma char_extension : p \in [char L]. Proof. by rewrite char_lalg char_Fp. Qed.

Lemma root_expand : expand z (size m) (nth 0%N m) = 0.
Proof.
rewrite -[RHS](eqP z_root) (@horner_coef_wide _ (size m)) ?size_map_poly ?size_poly //.
by apply: eq_bigr => i _; rewrite coef_map coef_poly ltn_ord /= scaler_nat.
Qed.

Lemma root_computes : computes z p d F e.
Proof.
apply: make_field_computes char_extension d_gt0 _ _ _ => //.
by rewrite -[RHS]root_expand [in RHS]size_m /expand big_ord_recr /= m_monic mul1r addrC.
Qed.
End Root.

Lemma no_proper_factor_sound : no_proper_factor F -> irreducible_poly polynomial.
Proof.
move=> /eqP unit_product; split=> [|g size_g divides]; first by rewrite size_polynomial.
have polynomial0 : polynomial != 0 by rewrite -size_poly_gt0 size_polynomial.
rewrite -dvdp_size_eqp // eqn_leq dvdp_leq //= size_polynomial ltnNge; apply/negP => small.
have g0 : g != 0 by apply: contraTneq divides => ->; rewrite dvd0p.
have [L [[|z zs] split_g _]] := FinSplittingFieldFor g0.
  by move/eqp_size: split_g size_g; rewrite big_nil size_poly1 size_map_poly => ->.
have g_root : root (map_poly (in_alg L) g) z by rewrite (eqp_root split_g) root_prod_XsubC mem_head.
have z_root : root (map_poly (in_alg L) polynomial) z.
  by move: g_root; rewrite -!dvdp_XsubCl => /dvdp_trans; apply; rewrite dvdp_map.
have [addE mulE _ zE] := root_computes z_root; have char_p := char_extension L.
have smallE := element_small z char_p d_gt0; have powerE := powerE char_p d_gt0 mulE.
pose i := (adjoin_degree 1 z).-1; have lt_i : (i < d - 1)%N.
  have over : map_poly (in_alg L) g \is a polyOver 1%VS by apply/polyOver1P; exists g.
  have := dvdp_leq _ (minPoly_dvdp over g_root); rewrite map_poly_eq0 size_map_poly size_minPoly.
  by move=> /(_ g0) large; rewrite ltn_subRL; apply: leq_trans large small.
have z_fixed : z ^+ (p ^ i.+1) = z.
  apply/eqP; have := memv_adjoin 1 z; rewrite (Fermat's_little_theorem <<1; z>>%AS).
  by rewrite card_Fp // dim_Fadjoin dimv1 muln1.
have p_gt1 := prime_gt1 p_prime; move/(congr1 (fun x => expand z d (digit p x))): unit_product.
rewrite /sub /opp; have [-> _ _ -> ->] := make_fieldE; set next := fun x => power _ x p.
have: iter i.+1 next (generator F) \in traject next (next (generator F)) (d - 1).
  by apply/trajectP; exists i; rewrite // iterSr.
have: expand z d (digit p (iter i.+1 next (generator F))) = z.
  by rewrite -[RHS]z_fixed; elim: (i.+1) => //= j IH; rewrite powerE IH -exprM expnSr.
move: (iter _ _ _) (traject _ _ _) => x xs xE x_in; rewrite powerE (smallE 1%N) //.
rewrite (_ : expand _ _ _ = 0) => [/eqP|].
  by rewrite expr0n subn_eq0 leqNgt -{1}(expn0 p) ltn_exp2l // d_gt0 eq_sym oner_eq0.
elim: xs x_in => //= y ys IH /predU1P[<-|/IH zero]; rewrite mulE; last by rewrite zero mulr0.
have lt_p : (p - 1 < p)%N by rewrite subn1 ltn_predL prime_gt0.
by rewrite addE mulE zE xE (smallE _ lt_p) (natr_pred_char char_p) mulN1r addNr mul0r.
Qed.

Lemma irreducible_has_model : irreducible_poly polynomial -> (e %| d)%N -> inhabited (model F).
Proof.
case/irredp_FAdjoin => L; rewrite size_polynomial /= => dim_L [z z_root generates] e_divides.
have char_p := char_extension L; have p_gt1 := prime_gt1 p_prime.
have power_h : rmorphism (fun x : L => x ^+ (p ^ e)).
  have h_power : [char L].-nat (p ^ e)%N by rewrite pnatX pnatE ?char_p.
  by split=> [x y|]; [rewrite exprDn_char ?exprNn_char | split=> [x y|]; rewrite ?exprMn ?expr1n].
have [c|K KE] := @fixed_subfield _ L (RMorphism power_h).
  by rewrite -[c]natr_Zp scaler_nat rmorph_nat.
pose X := [tuple z ^+ i | i < d]; have XE (i : 'I_d) : X`_i = z ^+ i by rewrite nth_mktuple.
have X_basis : basis_of fullv X.
  have degree : adjoin_degree 1 z = d by rewrite -dim_L -generates dim_Fadjoin dimv1 muln1.
  rewrite basisEdim size_tuple dim_L leqnn andbT -generates Fadjoin_eq_sum.
  apply/subv_sumP => -[j] /=; rewrite degree => lt_j _.
  by rewrite prod1v -memvE -(XE (Ordinal lt_j)) memv_span // mem_nth ?size_tuple.
have expandE c : expand z d c = \sum_(i < d) (c i)%:R *: X`_i.
  by apply: eq_bigr => i _; rewrite XE scaler_nat mulr_natl.
pose number a := of_digits p [seq val (coord X i a) | i <- enum 'I_d].
have [addE mulE frobeniusE zE] := root_computes z_root.
have [pE mE eE dE qE] := make_fieldE; constructor.
pose finite_K := FinFieldExtType (subvs_fieldExtType K).
apply: (@Model F finite_K [fieldExtType _ of fieldOver K] (RMorphism power_h) _ _ z number);
  rewrite /normal ?pE ?mE ?eE ?dE ?qE //.
- by move=> x; rewrite trivial_fieldOver KE.
- exact: (root_expand z_root).
- move=> a; rewrite (@element_of_digits L) // expandE [RHS](coord_basis X_basis (memvf (a : L))).
  by apply: eq_bigr => i _; rewrite (nth_map i) ?size_enum_ord // nth_ord_enum natr_Zp.
- move=> x; rewrite -of_digitsK // /number expandE /mkseq -val_enum_ord -(map_comp _ val).
  congr of_digits; apply: eq_map => i.
  by rewrite coord_sum_free ?(basis_free X_basis) //= val_Fp_nat // modn_mod.
move=> a; apply/eqP; have := memvf (a : L).
by rewrite (Fermat's_little_theorem {:L}%AS) card_Fp //= dim_L.
Qed.
End Existence.

(* Any prime, any monic irreducible modulus, and any base degree that divides its degree. *)
Theorem field_has_model p m e : prime p -> (1 < size m)%N -> nth 0%N m (size m - 1) = 1%N ->
  irreducible_poly (\poly_(i < size m) (nth 0%N m i)%:R : {poly 'F_p}) -> (e %| size m - 1)%N ->
  inhabited (model (make_field p m e)).
Proof. by move=> p_prime; rewrite -subn_gt0; apply: irreducible_has_model. Qed.

(* The program checks all of that, except that p is prime. *)
Theorem checked_field_has_model p m e F : prime p -> checked_field p m e = Some F ->
  [/\ characteristic F = p, modulus F = m, base_degree F = e & inhabited (model F)].
Proof.
rewrite /checked_field => p_prime; case: ifP => // /andP[/and4P[d_gt0 /eqP monic _ divides] _].
case: ifP => // /no_proper_factor_sound irreducible [<-]; have [? ? ? _ _] := make_fieldE p m e.
by split=> //; apply: irreducible_has_model => //; apply: irreducible.
Qed.

(** * The other operations on elements *)

Section Elements.
Variables (F : field) (M : model F).
Local Notation element := (element M).
Local Notation sigma := (sigma M).
Local Notation p := (characteristic F).

Lemma characteristic_gt1 : (1 < p)%N.
Proof. exact/prime_gt1/(charf_prime (char_alphabet M)). Qed.

Lemma element_nat c : (c < p)%N -> element c = c%:R.
Proof. exact: (element_small _ (char_alphabet M) (degree_gt0 M)). Qed.

Lemma element0 : element 0 = 0. Proof. exact/element_nat/ltnW/characteristic_gt1. Qed.
Lemma element1 : element 1 = 1. Proof. exact/element_nat/characteristic_gt1. Qed.

Lemma normalE x : element (normal F x) = element x.
Proof. by rewrite -(elementK M) numberK. Qed.

Lemma element_eq x y : (element x == element y) = (normal F x == normal F y).
Proof. by rewrite -!(elementK M) (can_eq (@numberK _ M)). Qed.

Lemma is_zeroE x : is_zero F x = (element x == 0).
Proof. by rewrite -element0 element_eq /normal mod0n. Qed.

Lemma oppE x : element (opp F x) = - element x.
Proof.
rewrite mulE element_nat ?(natr_pred_char (char_alphabet M)) ?mulN1r //.
by have := characteristic_gt1; lia.
Qed.

Lemma subE x y : element (sub F x y) = element x - element y.
Proof. by rewrite addE oppE addrC. Qed.

Lemma element_power x n : element (power (mul F) x n) = element x ^+ n.
Proof. by apply: (powerE (char_alphabet M) (degree_gt0 M)); apply: mulE. Qed.

Lemma order_gt1 : (1 < order F)%N.
Proof. by rewrite (orderE M) -{1}(expn0 p) ltn_exp2l ?characteristic_gt1 ?(degree_gt0 M). Qed.

Lemma invE x : element x != 0 -> element (inv F x) = (element x)^-1.
Proof.
move=> x0; apply: (mulIf (expf_neq0 2 x0)).
by rewrite element_power -exprD subnK ?order_gt1 // fermat expr2 mulKf.
Qed.

Lemma iterate_power j a : iterate sigma j a = a ^+ (p ^ (j * base_degree F)).
Proof. by elim: j => // j IH; rewrite iterateS IH sigma_is_power -exprM -expnD mulSnr. Qed.

Lemma iterate_period i a : iterate sigma (i * period F) a = a.
Proof.
elim: i => // i IH; rewrite mulSn iterateD IH iterate_power divnK ?(base_degree_divides M) //.
by rewrite -(orderE M) fermat.
Qed.

Lemma sigma_powerE i x : element (sigma_power F i x) = iterate sigma i (element x).
Proof.
rewrite [in RHS](divn_eq i (period F)) iterateD iterate_period /sigma_power.
by elim: (_ %% _)%N => //= j IH; rewrite frobeniusE IH.
Qed.

Lemma sigma_inverseK i x : iterate sigma i (element (sigma_inverse F i x)) = element x.
Proof.
have [d_gt0 divides] := (degree_gt0 M, base_degree_divides M).
have m_gt0 : (0 < period F)%N by rewrite divn_gt0 ?(dvdn_gt0 d_gt0) // dvdn_leq.
by rewrite sigma_powerE -iterateD -mulnS subn1 prednK // iterate_period.
Qed.

Fact power_fixes_base u (c : base M) : [rmorphism of iterate sigma u] c%:A = c%:A.
Proof. by apply: iter_fix; apply: sigma_scalar; apply: sigma_fixes. Qed.

(* The subfield that sigma^u fixes. *)
Definition subfield_in u := sval (fixed_subfield (power_fixes_base u)).

Lemma mem_subfield u x : (x \in subfield_in u) = (iterate sigma u x == x).
Proof. exact: (svalP (fixed_subfield (power_fixes_base u))). Qed.

Theorem field_operations_correct x y i :
  [/\ element (add F x y) = element x + element y /\ element (mul F x y) = element x * element y,
      element x != 0 -> element (inv F x) = (element x)^-1,
      element (sigma_power F i x) = iterate sigma i (element x),
      iterate sigma i (element (sigma_inverse F i x)) = element x
    & normal F x = number (element x)].
Proof. by rewrite addE mulE sigma_powerE sigma_inverseK elementK; split=> //; apply: invE. Qed.
End Elements.
Arguments subfield_in : simpl never.
