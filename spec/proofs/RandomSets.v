(* The Monte Carlo evasive set (Theorem 4.10), as a count over all polynomials P.

   F is the alphabet, with q elements, and M the field with q^k elements that F^k
   is read as.  The counts hold for any bijection between the two, so also for
   the library's choice of a basis.  A probability is a share of all P. *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From SumRank Require Import Evasive.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(** * The parameters *)

Definition ceiling a b := (a + b - 1) %/ b.

(* c and t, for epsilon = a / b. *)
Definition zeros_for k a b := ceiling (a * k) b.
Definition degree_for k d c := ceiling (k * (d + 2)) (c - d) - 1.

Definition failure_exponent k c t d := (c - d) * (t + 1) - k * (d + 1).

Lemma ceilingP a b x : 0 < b -> (ceiling a b <= x) = (a <= x * b).
Proof. by move=> b_gt0; rewrite -ltnS ltn_divLR //; lia. Qed.

(* For d <= epsilon k / 2: the exponent is at least k, and t <= 2 (d + 2) / epsilon. *)
Theorem monte_carlo_parameters k d a b : 0 < a <= b -> 1 <= d -> 2 * d * b <= a * k ->
  let c := zeros_for k a b in let t := degree_for k d c in
  [/\ c <= k, 1 <= t, k <= failure_exponent k c t d & t * a <= 2 * (d + 2) * b].
Proof.
move=> /andP[a_gt0 le_ab] d_gt0 small c t; have b_gt0 := leq_trans a_gt0 le_ab.
have le_ck : c <= k by rewrite ceilingP // mulnC leq_mul2l le_ab orbT.
have le_c : a * k <= c * b by rewrite -ceilingP.
have le_dc : 2 * d <= c by rewrite -(leq_pmul2r b_gt0) (leq_trans small).
have room : 0 < c - d by lia.
have tP x : (t + 1 <= x) = (k * (d + 2) <= x * (c - d)).
  by rewrite subnK ?ceilingP // ltnNge ceilingP //; lia.
have above := tP (t + 1); have below := tP t; rewrite leqnn in above.
rewrite addn1 ltnn in below; clearbody c t => {tP}.
split=> //; [nia | rewrite /failure_exponent; lia |].
have half : a * k <= 2 * (c - d) * b by apply: leq_trans le_c _; rewrite leq_mul2r; lia.
rewrite -(leq_pmul2r room); move: (c - d) half below => r half below.
by apply: (@leq_trans (a * (k * (d + 2)))); [rewrite mulnAC mulnC leq_mul2l; lia | nia].
Qed.

(** * Counting *)

Lemma card_as_sum (T : finType) (A : pred T) : #|[set x | A x]| = \sum_x A x.
Proof. by rewrite -sum1_card big_mkcond; apply: eq_bigr => x _; rewrite inE; case: (A x). Qed.

(* Up to t + 1 values of a uniform P of degree at most t are independent and uniform. *)
Lemma independent_values (M : finFieldType) t (Z : pred M) (xs : seq M) :
  uniq xs -> size xs <= t.+1 ->
  (\sum_(P : 'rV[M]_t.+1) all (fun x => Z (rVpoly P).[x]%R) xs) * #|M| ^ size xs =
  #|{: 'rV[M]_t.+1}| * (\sum_y Z y) ^ size xs.
Proof.
elim: xs => [_ _|x xs IH /andP[fresh distinct] le_t]; first by rewrite sum1_card.
rewrite [size _]/= !expnS mulnA [RHS]mulnCA -IH ?(ltnW le_t) // mulnA; congr (_ * _).
pose R := (\prod_(y <- xs) ('X - y%:P))%R.
have Rx : (R.[x] != 0)%R by rewrite -rootE root_prod_XsubC.
have moved (P : 'rV[M]_t.+1) u y :
    ((rVpoly (P + u *: poly_rV R)).[y] = (rVpoly P).[y] + u * R.[y])%R.
  by rewrite linearD linearZ /= poly_rV_K ?size_prod_XsubC // hornerD hornerZ.
rewrite mulnC -sum_nat_const.
under eq_bigr => u _ do rewrite (reindex_inj (addIr (u *: poly_rV R)%R)).
rewrite exchange_big big_distrr; apply: eq_bigr => P _ /=.
rewrite big_distrl [RHS](reindex_inj (inj_comp (addrI (rVpoly P).[x]%R) (mulIf Rx))).
apply: eq_bigr => u _ /=; rewrite mulnb moved; congr (nat_of_bool (_ && _)).
by apply: eq_in_all => y; rewrite -root_prod_XsubC moved => /rootP->; rewrite mulr0 addr0.
Qed.

Section MonteCarlo.
Variables (F M : finFieldType) (k c t : nat).
Variables (element : 'rV[F]_k -> M) (coordinates : M -> 'rV[F]_k).
Hypotheses (elementK : cancel element coordinates) (coordinatesK : cancel coordinates element).
Hypothesis c_fits : c <= k.
Local Notation q := #|F|.
Local Notation polynomials := 'rV[M]_t.+1.
Local Notation total := #|{: polynomials}|.

Definition ends_in_zeros (y : 'rV[F]_k) := [forall i : 'I_k, (k - c <= i) ==> (y 0 i == 0)%R].

Definition monte_carlo_set (P : polynomials) x :=
  ends_in_zeros (coordinates (rVpoly P).[element x]%R).

Let q_gt0 : 0 < q. Proof. by apply/card_gt0P; exists 0%R. Qed.

Let card_zeros : \sum_y ends_in_zeros (coordinates y) = q ^ (k - c).
Proof.
rewrite (reindex element) /=; last by exists coordinates.
under eq_bigr do rewrite elementK.
rewrite -card_as_sum /ends_in_zeros; move: (k - c) (leq_subr c k) => r /subnKC <-.
rewrite -[r in RHS]mul1n -card_mx -cardsT.
rewrite -(card_imset _ (can_inj (fun u : 'rV[F]_r => row_mxKl u (0%R : 'rV_(k - r))))).
apply: eq_card => y; rewrite inE; apply/forallP/imsetP => [zero|[u _ ->] i].
  exists (lsubmx y); rewrite // -[LHS]hsubmxK; congr row_mx; apply/rowP => i; rewrite !mxE.
  by apply/eqP/(implyP (zero _)); apply: leq_addr.
by rewrite mxE; case: splitP => j ->; rewrite ?mxE ?eqxx ?implybT // leqNgt ltn_ord.
Qed.

(* Each of up to t + 1 points is a member with probability q^-c, independently. *)
Lemma all_members xs : uniq xs -> size xs <= t.+1 ->
  (\sum_P all (monte_carlo_set P) xs) * (q ^ c) ^ size xs = total.
Proof.
move=> distinct few.
have := @independent_values M t (fun y => ends_in_zeros (coordinates y)) (map element xs).
rewrite (map_inj_uniq (can_inj elementK)) size_map card_zeros => /(_ distinct few)/eqP.
have -> : #|M| = q ^ c * q ^ (k - c).
  by rewrite -expnD subnKC // (bij_eq_card (Bijective coordinatesK elementK)) card_mx mul1n.
rewrite expnMn mulnA eqn_pmul2r ?expn_gt0 ?q_gt0 // => /eqP <-.
by congr (_ * _); apply: eq_bigr => P _; rewrite all_map.
Qed.

(* A union bound over the offsets, the d directions, and the t + 1 points that they span. *)
Lemma mostly_evasive d : exists2 bad : {set polynomials},
  #|bad| * q ^ failure_exponent k c t d <= total
  & forall P, P \notin bad -> evasive (monte_carlo_set P) d t.
Proof.
pose choice : predArgType := ('rV[F]_k * 'M[F]_(d, k) * (t.+1).-tuple 'rV[F]_d)%type.
pose points (w : choice) := [seq (u *m w.1.2 + w.1.1)%R | u <- w.2].
pose hits P w := uniq (points w) && all (monte_carlo_set P) (points w).
exists [set P | [exists w, hits P w]]; last first.
  move=> P good x0 W xs dim_W distinct members; apply: contraR good; rewrite -ltnNge inE => many.
  pose B := (\matrix_(i < d) (vbasis W)`_i)%R; pose ys := take t.+1 xs.
  have size_ys : size ys == t.+1 by rewrite size_takel.
  pose us := [tuple of [seq ((x - x0) *m pinvmx B)%R | x <- Tuple size_ys]].
  apply/existsP; exists (x0, B, us); rewrite /hits (_ : points _ = ys).
    by rewrite take_uniq //; apply/allP => x /mem_take/members[].
  rewrite /points /= -map_comp; apply: map_id_in => x /mem_take/members[_ /coord_vbasis in_W] /=.
  rewrite mulmxKpV ?subrK // in_W; apply: summx_sub => i _; apply: scalemx_sub.
  by apply: (eq_row_sub (widen_ord dim_W i)); rewrite rowK.
set bad := [set P | _]; have [->|E_gt0] := posnP (failure_exponent k c t d).
  by rewrite muln1 max_card.
have card_choice : #|choice| * q ^ failure_exponent k c t d = (q ^ c) ^ t.+1.
  rewrite !card_prod card_tuple !card_mx -!expnM -!expnD; congr (_ ^ _).
  move: E_gt0; rewrite /failure_exponent; have [|/ltnW/eqP->//] := leqP d c.
  by move/subnKC <-; rewrite addKn; lia.
have choices : 0 < #|choice| by apply/card_gt0P; exists (0, 0, [tuple of nseq t.+1 0])%R.
rewrite -(leq_pmul2l choices) mulnCA card_choice -sum_nat_const.
apply: (@leq_trans ((\sum_w \sum_P hits P w) * (q ^ c) ^ t.+1)).
  rewrite sum_nat_const leq_mul2r card_as_sum exchange_big leq_sum ?orbT // => P _.
  by case: existsP => // -[w hit]; rewrite (bigD1 w) //= hit.
rewrite big_distrl -sum_nat_const; apply: leq_sum => w _; rewrite /hits.
have size_points : size (points w) = t.+1 by rewrite size_map size_tuple.
have [distinct|_] := boolP (uniq (points w)); last by rewrite big1.
by rewrite -(all_members distinct) size_points.
Qed.

Hypothesis t_positive : 1 <= t.

(* Chebyshev's inequality, around the mean q^(k - c). *)
Lemma mostly_large :
  #|[set P | 2 * #|[set x | monte_carlo_set P x]| <= q ^ (k - c)]| * q ^ (k - c) <= 4 * total.
Proof.
set mean := q ^ (k - c); pose N P := \sum_x monte_carlo_set P x.
have mean_gt0 : 0 < mean by rewrite expn_gt0 q_gt0.
have qc_gt0 : 0 < q ^ c by rewrite expn_gt0 q_gt0.
have card_points : #|{: 'rV[F]_k}| = mean * q ^ c by rewrite card_mx mul1n -expnD subnK.
have single x : (\sum_P monte_carlo_set P x) * q ^ c = total.
  by rewrite -(@all_members [:: x]) //; congr (_ * _); apply: eq_bigr => P _; rewrite /= andbT.
have first_moment : \sum_P N P = total * mean.
  apply/eqP; rewrite -(eqn_pmul2r qc_gt0) exchange_big big_distrl /= (eq_bigr _ (fun x _ => single x)).
  by rewrite sum_nat_const card_points mulnC mulnA.
have second_moment : \sum_P N P * N P <= total * mean + total * (mean * mean).
  have pair x y : (\sum_P monte_carlo_set P x * monte_carlo_set P y) * (q ^ c * q ^ c) <=
      (y == x) * (total * q ^ c) + total.
    have [->|differ] := eqVneq y x.
      by under eq_bigr do rewrite mulnb andbb; rewrite mulnA single mul1n leq_addr.
    rewrite -(@all_members [:: x; y]) //= ?inE 1?eq_sym ?differ // mul0n add0n.
    by apply/eq_leq; congr (_ * _); apply: eq_bigr => P _; rewrite andbT mulnb.
  rewrite -(@leq_pmul2r (q ^ c * q ^ c)) ?muln_gt0 ?qc_gt0 //.
  apply: (@leq_trans (\sum_(x : 'rV[F]_k) (total * q ^ c + #|{: 'rV[F]_k}| * total))).
    under eq_bigr do rewrite big_distrlr; rewrite exchange_big big_distrl; apply: leq_sum => x _.
    rewrite /= exchange_big big_distrl; apply: leq_trans (leq_sum _ (fun y _ => pair x y)) _.
    rewrite big_split /= sum_nat_const leq_add2r (bigD1 x) //= eqxx big1 => [|y /negPf->] //.
    by rewrite mul1n addn0.
  by rewrite sum_nat_const card_points; move: (total) (q ^ c) (mean); lia.
have: \sum_P ((2 * N P <= mean) * (mean * mean) + 8 * mean * N P) <=
      \sum_P (4 * (N P * N P) + 4 * (mean * mean)).
  apply: leq_sum => P _; move: (N P) (mean) => x y.
  case: (leqP (2 * x) y) => [/subnKC <-|_]; first by move: (y - _); lia.
  by have := (nat_Cauchy x y).1; rewrite -!mulnn; lia.
rewrite big_split [X in _ <= X]big_split sum_nat_const -big_distrl -!big_distrr /= first_moment.
rewrite card_as_sum -[X in _ -> is_true X](leq_pmul2r mean_gt0).
under [X in _ -> is_true (X * _ * _ <= _)]eq_bigr do rewrite card_as_sum -/(N _).
by move: second_moment; move: (total) (mean) (\sum_P N P * N P) (\sum_P (2 * N P <= _)); lia.
Qed.

(* Theorem 4.10, corrected.  Outside a share q^-E of all P the set is (d, t)-evasive,
   and outside a share 4 q^-(k - c) it has more than q^(k - c) / 2 members. *)
Theorem monte_carlo_evasive d : exists crowded small : {set polynomials},
  [/\ #|crowded| * q ^ failure_exponent k c t d <= total, #|small| * q ^ (k - c) <= 4 * total,
      forall P, P \notin crowded -> evasive (monte_carlo_set P) d t
    & forall P, P \notin small -> q ^ (k - c) < 2 * #|[set x | monte_carlo_set P x]|].
Proof.
have [crowded rare evades] := mostly_evasive d; exists crowded; eexists.
by split=> [||//|P]; [exact: rare | exact: mostly_large | rewrite inE -ltnNge].
Qed.
End MonteCarlo.
