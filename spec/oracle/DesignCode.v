(* The subspace-design subcode of an LRS code: membership and list decoding.

   gamma and the seeds, which are the first factors of the G_i, are given.  [valid_design] checks
   all that Theorem 3.9 needs of them. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield.
From SumRank Require Import SkewPolynomials Wronskian Design DesignSubcode.
From Oracle Require Import Residues Model Skew Linear Codes Decoder Sizes Ordinary Subcodes.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(** * The program *)

Section Program.
Variables (F : field) (C : code) (u t r gamma : nat) (seeds : seq (seq nat)).
Local Notation k := (dimension C).
(* F_q has the degree n over the fixed field, and the alphabet has the degree m over F_q. *)
Local Notation n := (subfield F C).
Local Notation m := (period F %/ n).
Local Notation gamma_to := (power (mul F) gamma).

(* That of z, over F_q. *)
Definition minimal_polynomial :=
  foldr (fun x => times F [:: opp F x; 1]) [:: 1] (traject (sigma_power F n) (generator F) m).

(* The seed with its roots multiplied by gamma^j. *)
Definition scaled_seed seed j :=
  mkseq (fun i => normal F (mul F (nth 0 seed i) (gamma_to (j * (r - i))))) r.+1.

(* G_i *)
Definition seed_product seed := foldr (fun j => times F (scaled_seed seed j)) [:: 1] (iota 0 t).

Definition evasion_sums x := mkseq (fun a => sum_of F m (fun j =>
  mul F (gamma_to (j.+1 * a.+1)) (sigma_power F (m - 1 - j) (nth 0 x j)))) u.

(* These all vanish if and only if f_i lies in H_i. *)
Definition design_residual :=
  let minimal := minimal_polynomial in
  let G := map seed_product seeds in
  fun i f =>
    let x := remainder F (digit_list F (nth 0 f i)) minimal in
    evasion_sums x ++ remainder F x (nth [::] G i).

Definition design_contains :=
  let residual := design_residual in fun f => all (fun i => all_zero F (residual i f)) (iota 0 k).

Definition design_narrow S :=
  let residual := design_residual in foldr (fun i => obind (restrict F (residual i))) (Some S) (iota 0 k).

Definition design_decode := decode_among F C design_narrow design_contains.

Definition valid_seed seed :=
  [&& all (fixed_by F n) seed, size (trim F seed) == r.+1, nth 0 seed r == 1, ~~ is_zero F (nth 0 seed 0)
    & has_no_factor F ((characteristic F ^ base_degree F) ^ n) seed].

Definition valid_design s :=
  let minimal := minimal_polynomial in
  [&& [&& valid_decoder F C s, s - 1 <= u & design_shape m u t r],
      [&& all (fixed_by F n) minimal, size (trim F minimal) == m.+1
        & is_zero F (horner_value F minimal (generator F))],
      [&& fixed_by F n gamma, ~~ is_zero F gamma & uniq (mkseq (normal F \o gamma_to) m)],
      (size seeds == k) && all valid_seed seeds
    & uniq [seq scaled_seed (nth [::] seeds i) j | i <- iota 0 k, j <- iota 0 t]].
End Program.

(** * Correctness *)

Lemma uniq_map_injective (A B : eqType) (g : A -> B) xs : uniq (map g xs) -> {in xs &, injective g}.
Proof.
move=> distinct x y x_in y_in same; rewrite -(nth_index x x_in) -(nth_index x y_in); congr nth; apply/eqP.
by rewrite -(nth_uniq (g x) _ _ distinct) ?size_map ?index_mem // !(nth_map x) ?index_mem // !nth_index // same.
Qed.

Local Open Scope ring_scope.

Section Correctness.
Variables (F : field) (M : model F) (C : code) (u t r gamma : nat) (seeds : seq (seq nat)) (s : nat).
Local Notation L := (alphabet M).
Local Notation element := (element M).
Local Notation sigma := (sigma M).
Local Notation poly := (poly_in M).
Local Notation k := (dimension C).
Local Notation n := (subfield F C).
Local Notation m := (period F %/ n)%N.
Local Notation E := (subfield_in M n).
Local Notation z := (z M).
Local Notation embedded := (map_poly [rmorphism of @vsval _ _ E]).

Definition gamma_in := vsproj E (element gamma).
Definition seed_in (i : 'I_k) : {poly subvs_of E} := map_poly (vsproj E) (poly (nth [::] seeds i)).
Local Notation H := (field_design z m u t r gamma_in seed_in).
Definition in_design (f : {poly L}) := in_design_subcode H [ffun i : 'I_k => f`_i].

Let n_divides : (n %| period F)%N.
Proof. by rewrite /subfield; case: kind => // j _; case: ifP => // /andP[]. Qed.

Let over_subfield f : all (fixed_by F n) f -> poly f \is a polyOver E.
Proof.
move=> /all_nthP fixed; apply/polyOverP => i; rewrite coef_in.
by case: (ltnP i (size f)) => [/fixed|/(nth_default 0%N)->]; rewrite ?element0 ?mem0v // mem_subfield -fixed_byE.
Qed.

Let digits_over x : poly (digit_list F x) \is a polyOver E.
Proof. by rewrite digit_listE; apply: polyOver_poly => i _; apply: rpred_nat. Qed.

Let digits_value x : (poly (digit_list F x)).[z] = element x.
Proof. by rewrite digit_listE horner_poly. Qed.

Let basis : power_basis E z m.
Proof.
split; last by rewrite dim_alphabet dim_subfield ?divnK.
by apply/vspaceP => x; rewrite memvf -[x]numberK -digits_value mempx_Fadjoin.
Qed.

Let degree_z : adjoin_degree E z = m.
Proof. by apply/eqP; rewrite -(eqn_pmul2r (adim_gt0 E)) -dim_Fadjoin basis.1 basis.2. Qed.

Hypothesis valid : valid_design F C u t r gamma seeds s.

Let coordinatesE x :
  poly (remainder F (digit_list F x) (minimal_polynomial F C)) = Fadjoin_poly E z (element x).
Proof.
have /and5P[_ /and3P[/over_subfield over + +] _ _ _] := valid.
rewrite (size_trim M) (is_zeroE M) horner_valueE generatorE remainderE => /eqP size_minimal root_z.
apply/esym/Fadjoin_poly_unique; first exact: modp_polyOver.
  by rewrite degree_z -ltnS -size_minimal ltn_modp -size_poly_eq0 size_minimal.
rewrite -digits_value [in RHS](divp_eq (poly _) (poly (minimal_polynomial F C))).
by rewrite hornerD hornerM (eqP root_z) mulr0 add0r.
Qed.

Let gammaE : vsval gamma_in = element gamma.
Proof. by have /and5P[_ _ /andP[fixed _] _ _] := valid; rewrite vsprojK // mem_subfield -fixed_byE. Qed.

Let gamma0 : element gamma != 0.
Proof. by have /and5P[_ _ /and3P[_ + _] _ _] := valid; rewrite (is_zeroE M). Qed.

Let size_seeds : size seeds = k. Proof. by have /and5P[_ _ _ /andP[/eqP]] := valid. Qed.

Let seed_valid (i : 'I_k) : valid_seed F C r (nth [::] seeds i).
Proof. by have /and5P[_ _ _ /andP[_ /all_nthP each] _] := valid; rewrite each ?size_seeds. Qed.

Let seedE (i : 'I_k) : embedded (seed_in i) = poly (nth [::] seeds i).
Proof.
have /andP[/over_subfield/polyOverP over _] := seed_valid i.
by apply/polyP => j; rewrite coef_map coef_map_id0 ?linear0 //= vsprojK.
Qed.

Let size_seed i : size (seed_in i) = r.+1.
Proof. by have /and3P[_ + _] := seed_valid i; rewrite (size_trim M) -seedE size_map_poly => /eqP. Qed.

Let scaled_seedE (i : 'I_k) j :
  poly (scaled_seed F r gamma (nth [::] seeds i) j) = embedded (design_factor gamma_in seed_in i j).
Proof.
apply/polyP => x; rewrite poly_mkseq coef_poly coef_map coefZ coef_dilate size_seed.
case: ltnP => [le_x|large]; last by rewrite nth_default ?size_seed // mul0r mulr0 raddf0.
rewrite normalE mulE element_power -coef_in -seedE coef_map mulrCA exprVn -exprB // ?unitfE.
  by rewrite -exprM -gammaE -rmorphX -rmorphM.
by rewrite expf_neq0 // -(fmorph_eq0 [rmorphism of vsval]) /= gammaE.
Qed.

Let seed_productE (i : 'I_k) :
  poly (seed_product F t r gamma (nth [::] seeds i)) = embedded (vanishing gamma_in t seed_in i).
Proof.
rewrite /vanishing -(big_mkord xpredT (design_factor _ _ i)) /index_iota subn0 rmorph_prod /seed_product.
by elim: (iota 0 t) => [|j js IH]; rewrite ?big_nil ?poly_one // big_cons timesE IH scaled_seedE.
Qed.

Let seed_is_irreducible i : irreducible_poly (seed_in i).
Proof.
have /and5P[_ _ _ _ no_factor] := seed_valid i; have /andP[/and3P[_ _ /and3P[_ r_gt0 _]] _] := valid.
pose F_q := FinFieldExtType (subvs_fieldExtType E).
have card_q : #|F_q| = ((characteristic F ^ base_degree F) ^ n)%N.
  rewrite -(card_subfield M) // -(@card_vspacef _ F_q (Vector.class (subvs_vectType E))).
  by rewrite (@card_vspace _ F_q (Vector.class (subvs_vectType E))) dimvf.
apply: (@irreducible_by_powers F_q); rewrite size_seed // => j range; rewrite -card_q in no_factor.
have := has_no_factor_coprime (M := M) (i := j) (finRing_gt1 F_q) no_factor.
rewrite -seedE size_map_poly size_seed => /(_ range); move: (_ ^ j)%N => Q.
by rewrite -(@coprimep_map _ _ [rmorphism of @vsval _ _ E] (seed_in i)) rmorphB /= map_polyXn map_polyX.
Qed.

Let parameters : design_parameters m u t r gamma_in seed_in.
Proof.
have /and5P[/and3P[_ _ shape] _ /and3P[_ _ /uniq_map_injective powers] _ distinct] := valid.
split=> [|i j lt_i lt_j /(congr1 [rmorphism of @vsval _ _ E])|]; first exact: shape.
  rewrite !rmorphX /= gammaE -!element_power => /eqP; rewrite element_eq => /eqP.
  by apply: powers; rewrite mem_iota.
split=> [||i|[i j] [i' j'] /(congr1 embedded)]; [|exact: seed_is_irreducible| |].
- by rewrite -(fmorph_eq0 [rmorphism of vsval]) /= gammaE.
- have /and5P[_ _ /eqP top + _] := seed_valid i; rewrite (is_zeroE M) -coef_in -seedE coef_map fmorph_eq0.
  split=> //; rewrite -(map_monic [rmorphism of @vsval _ _ E]) monicE lead_coefE size_map_poly size_seed.
  by rewrite seedE coef_in top element1.
rewrite -!scaled_seedE => /polyP same; pose pairs := [seq (i, j) | i <- iota 0 k, j <- iota 0 t].
have /uniq_map_injective : uniq [seq scaled_seed F r gamma (nth [::] seeds p.1) p.2 | p <- pairs].
  by rewrite map_allpairs.
move=> one_to_one; suff [/val_inj-> /val_inj->] : (val i, val j) = (val i', val j') by [].
apply: one_to_one; rewrite ?allpairs_f ?mem_iota ?ltn_ord //.
apply/eq_in_map => x; rewrite mem_iota => /andP[_ lt_x]; apply/eqP; rewrite -(element_eq M).
by have := same x; rewrite !poly_mkseq !coef_poly lt_x !normalE => ->.
Qed.

Let sum_in x a :=
  \sum_(j < m) element gamma ^+ (j.+1 * a.+1) * iterate sigma (m - 1 - j) (Fadjoin_poly E z x)`_j.

Let residual_in i (f : {poly L}) :=
  \poly_(a < u) sum_in f`_(i : 'I_k) a + (Fadjoin_poly E z f`_i %% embedded (vanishing gamma_in t seed_in i)) * 'X^u.

Let evasion_sumsE v x :
  poly v = Fadjoin_poly E z x -> poly (evasion_sums F C u gamma v) = \poly_(a < u) sum_in x a.
Proof.
move=> vE; rewrite poly_mkseq; apply: eq_poly => a; rewrite sum_ofE; apply: eq_bigr => j _.
by rewrite mulE element_power sigma_powerE -coef_in vE.
Qed.

Let residualE (i : 'I_k) v : poly (design_residual F C u t r gamma seeds i v) = residual_in i (poly v).
Proof.
rewrite poly_cat size_mkseq (evasion_sumsE (coordinatesE _)) remainderE coordinatesE -coef_in.
by rewrite (nth_map [::]) ?size_seeds // seed_productE.
Qed.

Let residual_affine i : affine (residual_in i).
Proof.
suff residualB : additive (residual_in i).
  by move=> f g; rewrite -[0](subrr 0) !residualB subrr !subr0.
move=> f g; rewrite /residual_in coefB [Fadjoin_poly _ _ _]linearB modpD modpN mulrBl opprD [RHS]addrACA.
congr (_ + _); apply/polyP => a; rewrite coefB !coef_poly; case: ifP; rewrite ?subr0 // -sumrB => _.
by apply: eq_bigr => j _; rewrite linearB coefB rmorphB mulrBr.
Qed.

Let residual_zero (i : 'I_k) v : all_zero F (design_residual F C u t r gamma seeds i v) <-> (poly v)`_i \in H i.
Proof.
rewrite /all_zero all_cat -!/(all_zero _ _) !(all_zeroE M) (evasion_sumsE (coordinatesE _)).
rewrite remainderE coordinatesE -coef_in (nth_map [::]) ?size_seeds // seed_productE; move: (poly v)`_i => x.
have entryE (j : 'I_m) : vsval (coordinates_in E z m x 0 j) = (Fadjoin_poly E z x)`_j.
  by rewrite mxE vsprojK // (polyOverP (Fadjoin_polyOver _ _ _)).
have -> : Fadjoin_poly E z x = embedded (rVpoly (coordinates_in E z m x)).
  apply/polyP => j; rewrite coef_map coef_rVpoly; case: insubP => [j' _ <-|]; first by rewrite -entryE.
  by rewrite -leqNgt -degree_z raddf0 => /(leq_sizeP _ _ (size_Fadjoin_poly _ _ _)).
have sumE a : (sum_in x a == 0) = (evasion_sum gamma_in (coordinates_in E z m x) a == 0).
  rewrite -[RHS](fmorph_eq0 [rmorphism of vsval]) rmorph_sum; congr (_ == 0); apply: eq_bigr => j _.
  by rewrite rmorphM !rmorphX /= gammaE entryE iterate_power card_base -!exprM -expnM [(base_degree F * _)%N]mulnC.
rewrite -/(dvdp _ _) dvdp_map; have [memberP _ _] := subspace_design basis parameters.
split=> [/andP[/eqP/polyP zero multiple]|/memberP[-> zero]].
  apply/memberP; split=> // a lt_a; apply/eqP; rewrite -sumE.
  by have := zero a; rewrite coef_poly lt_a coef0 => ->.
by rewrite andbT; apply/eqP/polyP => a; rewrite coef_poly coef0; case: ifP => // /zero/eqP; rewrite -sumE => /eqP.
Qed.

Theorem design_contains_correct : decides C (design_contains F C u t r gamma seeds) in_design.
Proof.
move=> v _; rewrite /design_contains all_iota; split=> [/forallP zero i|inside].
  by rewrite ffunE; apply/residual_zero.
by apply/forallP => i; apply/residual_zero; have := inside i; rewrite ffunE.
Qed.

Theorem design_decode_correct order limit y radius list :
  design_decode F C u t r gamma seeds order limit y radius = Some list -> is_subcode_ball C in_design y radius list.
Proof.
apply: decode_amongP design_contains_correct _ => S f inside in_S; rewrite /design_narrow -val_enum_ord.
elim: (enum _) => // i rest; rewrite map_cons [foldr _ _ (_ :: _)]/=; case: foldr => // U in_U.
apply: (restrict_complete (residual_affine i) (residualE i) in_U).
have fE : poly (map (@number F M) f) = f by rewrite /poly_in (mapK (@numberK F M)) polyseqK.
by apply/eqP; rewrite -fE -residualE -all_zeroE; apply/residual_zero; have := inside i; rewrite ffunE fE.
Qed.

(* The checks give every hypothesis of Theorem 3.9, and so its list bound. *)
Theorem valid_design_correct degree beta : kind C = Lrs degree beta ->
  design_list_bound sigma (@lengths C) (@class_in F M C) (word_in M beta) s H (design_bound n m u t r k (s - 1)).
Proof.
move=> lrs; have /andP[/andP[/and3P[code s_gt0 _] _] _] := valid.
have decodable : decodable_code sigma E (@lengths C) (@class_in F M C) (word_in M beta) k s.
  split=> //; [exact: sigma_is_frobenius | exact: valid_lrs_pair lrs code |].
  by have /and3P[_ _] := code; rewrite /folding lrs muln1 /code_length sum_blocks.
by have [_ _ _] := lrs_design_subcode decodable basis parameters; rewrite dim_subfield.
Qed.
End Correctness.
