(* The Monte Carlo FLRS subcode: Theorems 4.11 and 1.3, corrected.

   It keeps the messages whose twisted coordinates lie in the set of RandomSets.v.
   F is the alphabet L, seen as a finite field. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield zify.
From SumRank Require Import SkewPolynomials Radius Metric Interpolation FlrsDecoding FlrsSolutions.
From SumRank Require Import Distance Evasive RandomSets.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(* F^k can always be read as a field. *)
Lemma read_as_field (F : finFieldType) k : 0 < k ->
  exists (M : finFieldType) (element : 'rV[F]_k -> M), bijective element.
Proof.
move=> k_gt0; have [p prime_p char_p] := finCharP F; have card_F := card_primeChar char_p.
have [|M _] := @PrimePowerField p (logn p #|F| * k) prime_p.
  by rewrite muln_gt0 k_gt0 andbT -(ltn_exp2l _ _ (prime_gt1 prime_p)) -card_F finRing_gt1.
rewrite expnM -card_F -[k in _ ^ k]mul1n -card_mx => same.
exists M, (fun x => enum_val (cast_ord (esym same) (enum_rank x))).
exists (fun y => enum_val (cast_ord same (enum_rank y))) => x.
  by rewrite enum_valK cast_ordKV enum_rankK.
by rewrite enum_valK cast_ordK enum_rankK.
Qed.

Section Subcode.
Variables (K : finFieldType) (L : fieldExtType K) (sigma : {rmorphism L -> L}).
Variables (l : nat) (a : 'I_l -> L) (gamma : L) (lambda eta k s : nat).
Local Notation F := (FinFieldExtType L).
Local Notation m := (\dim {:L}).
Local Notation n := (l * eta).
Local Notation codeword g := (flrs_encode sigma a gamma (from_twisted sigma (g : 'rV[L]_k))).

Hypotheses (sigma_fixes : fixes_exactly_base sigma) (a_classes : distinct_classes sigma {:L}%AS a).
Hypothesis gamma_generates : independent m (fun j => gamma ^+ j)%R.
Hypotheses (fits : eta * lambda <= m) (s_range : 1 <= s <= lambda).
Hypothesis k_range : 1 <= k <= n * windows lambda s.

(* S gives more than count / 2 different codewords. *)
Definition has_codewords (S : pred 'rV[F]_k) count :=
  count < 2 * #|[set g | S g]| /\
  forall g g' : 'rV[F]_k, folded_distance lambda eta (codeword g) (codeword g') = 0 -> g = g'.

(* No word has more than bound members of S strictly within the printed radius. *)
Definition has_short_lists (S : pred 'rV[F]_k) bound := forall y,
  #|[set g | S g & (folded_distance lambda eta (codeword g) y)%:R < flrs_printed_radius n k lambda s]%R|
  <= bound.

Let codewords_differ (g g' : 'rV[L]_k) :
  folded_distance lambda eta (codeword g) (codeword g') = 0 -> g = g'.
Proof.
move=> same; have size_g (x : 'rV[L]_k) : size (from_twisted sigma x) <= k by apply: size_poly.
have [x [_ only]] := twisted_coordinates sigma_fixes (size_g g).
rewrite -(only g) //; apply/only/esym/eqP; apply: contraT => differ.
have [|apart _] := flrs_distance sigma_fixes a_classes (independent_leq fits gamma_generates) (k := k).
  by move: k_range s_range; rewrite /windows; move: (n); nia.
by have := apart _ _ (size_g g) (size_g g') differ; rewrite same /flrs_minimum_distance addn1.
Qed.

Lemma evasive_short_lists d bound (S : pred 'rV[F]_k) :
  dimension_bound k m s <= d -> evasive S d bound -> has_short_lists S bound.
Proof.
move=> le_d evades y; set list := [set g | _].
have [->|[g0]] := set_0Vmem list; first by rewrite cards0.
have [W dim_W coset] := flrs_list_is_affine sigma_fixes gamma_generates y a_classes fits s_range k_range.
rewrite inE cardE => /andP[_ close0]; apply: (evades g0 W _ (leq_trans dim_W le_d) (enum_uniq _)).
by move=> g; rewrite mem_enum inE => /andP[Sg close]; split; last apply: coset.
Qed.

Variables (M : finFieldType) (element : 'rV[F]_k -> M) (coordinates : M -> 'rV[F]_k).
Hypotheses (elementK : cancel element coordinates) (coordinatesK : cancel coordinates element).
Local Notation subcode c P := (monte_carlo_set c element coordinates P).

(* Theorem 4.11, corrected, for any c and t.  More than |F|^(k - c) / 2 codewords
   is a rate above (k - c - log_|F| 2) / N. *)
Theorem monte_carlo_subcode c t d : c <= k -> 1 <= t -> dimension_bound k m s <= d ->
  exists crowded small : {set 'rV[M]_t.+1},
  [/\ #|crowded| * #|F| ^ failure_exponent k c t d <= #|{: 'rV[M]_t.+1}|,
      #|small| * #|F| ^ (k - c) <= 4 * #|{: 'rV[M]_t.+1}|,
      forall P, P \notin crowded -> has_short_lists (subcode c P) t
    & forall P, P \notin small -> has_codewords (subcode c P) (#|F| ^ (k - c))].
Proof.
move=> c_fits t_gt0 le_d.
have [crowded [small [? ? evades large]]] := monte_carlo_evasive elementK coordinatesK c_fits t_gt0 d.
exists crowded, small; split=> // [P /evades|P /large many]; first exact: evasive_short_lists.
by split; last exact: codewords_differ.
Qed.

(* Theorem 1.3, corrected, for epsilon = u / v and the library's c and t.  Outside a share
   5 |F|^-(k - c) of all P, the rate holds and lists have at most 2 (d + 2) / epsilon members. *)
Theorem monte_carlo_main u v d : 0 < u <= v -> 1 <= d -> dimension_bound k m s <= d ->
  2 * d * v <= u * k -> let c := zeros_for k u v in let t := degree_for k d c in
  exists2 bad : {set 'rV[M]_t.+1}, #|bad| * #|F| ^ (k - c) <= 5 * #|{: 'rV[M]_t.+1}|
    & forall P, P \notin bad ->
      has_codewords (subcode c P) (#|F| ^ (k - c)) /\
      has_short_lists (subcode c P) (2 * (d + 2) * v %/ u).
Proof.
move=> epsilon_range d_gt0 le_d small_d c t.
have [c_fits t_gt0 exponent short] := monte_carlo_parameters epsilon_range d_gt0 small_d.
have [crowded [small [few_crowded few_small lists rate]]] := monte_carlo_subcode c_fits t_gt0 le_d.
exists (crowded :|: small) => [|P].
  apply: leq_trans (leq_mul (leq_card_setU _ _) (leqnn _)) _; rewrite mulnDl (mulSn 4) leq_add //.
  apply: leq_trans few_crowded; rewrite leq_mul2l leq_exp2l ?finRing_gt1 //.
  by rewrite (leq_trans (leq_subr _ _) exponent) orbT.
rewrite inE negb_or => /andP[/lists bounded /rate large]; split=> // y.
by apply: leq_trans (bounded y) _; rewrite leq_divRL //; case/andP: epsilon_range.
Qed.
End Subcode.
