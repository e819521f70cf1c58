(* How large e_1 is for the default degrees of the Dvir-Lovett set (Theorem 4.7). *)
From mathcomp Require Import all_ssreflect all_algebra zify.
From SumRank Require Import EvasiveSubcode.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Lemma rising_degrees_below N B fuel e d others :
  d <= count (coprime^~ N) (iota e (B - e)) -> d + others <= B - e ->
  all (fun x => x < B) (rising_degrees N fuel e d others).
Proof.
elim: fuel e d others => //= fuel IH e d others.
have := count_size (coprime^~ N) (iota e.+1 (B - e.+1)); rewrite size_iota.
have [le_B|lt_e] := leqP B e.
  by rewrite (eqP le_B); case: d others => [|//] [|//] _ _ _; apply: IH.
rewrite -(subnSK lt_e) /= => few enough room.
by do ?[case: ifP => ?]; rewrite /= ?lt_e; apply: IH; lia.
Qed.

(* It is enough to name d numbers up to B that are coprime to N. *)
Lemma least_degrees_below N d w B (f : nat -> nat) : d <= w -> injective f ->
  (forall j, j < d -> 0 < f j <= B /\ coprime (f j) N) ->
  nth 0 (least_degrees N d w) 0 <= maxn w B.
Proof.
move=> le_d distinct named; have: all (fun x => x < (maxn w B).+1) (least_degrees N d w).
  rewrite all_rev rising_degrees_below ?subn1 ?subnKC ?leq_maxl //.
  rewrite -size_filter -{1}(size_mkseq f d) uniq_leq_size ?mkseq_uniq // => x /mapP[j].
  by rewrite mem_filter !mem_iota => /named[range ?] ->; lia.
by case: least_degrees => //= e rest /andP[].
Qed.

(* Modulo r, the order of q divides m and is at most r. *)
Lemma small_prime_factor q m r :
  0 < q -> prime m -> prime r -> r < m -> r %| (q ^ m).-1 -> r %| q.-1.
Proof.
move=> q_gt0 prime_m prime_r lt_r.
have divides x : 0 < x -> (r %| x.-1) = (x%:R == 1 :> 'F_r)%R.
  by move=> x_gt0; rewrite -subn1 (dvdn_charf (char_Fp prime_r)) natrB // subr_eq0.
rewrite !divides ?expn_gt0 ?q_gt0 // natrX.
move=> /eqP/(prim_order_exists (prime_gt0 prime_m))[o primitive].
case/(primeP prime_m).2/pred2P=> oE; rewrite oE in primitive.
  exact/eqP/(prim_expr_order primitive).
suff: m <= r by rewrite leqNgt lt_r.
rewrite -[m]card_ord -(card_Fp prime_r); apply: (@leq_card _ _ (fun i : 'I_m => q%:R ^+ i)%R).
by move=> i j /eqP; rewrite (eq_prim_root_expr primitive) !modn_small // => /eqP/val_inj.
Qed.

(* Over F_(q^m), e_1 has a bound that does not grow with m.  It is linear in d if m is prime. *)
Theorem default_degree_bound q m d w (e_1 := nth 0 (least_degrees (q ^ m).-1 d w) 0) :
  1 < q -> 0 < m -> d <= w ->
  (forall p, prime p -> p %| q -> e_1 <= maxn w (p ^ (d - 1))) /\
  (prime m -> d * q < m -> e_1 <= maxn w (d * q)).
Proof.
move=> q_gt1 m_gt0 le_d; have q_gt0 := ltnW q_gt1; split=> [p /prime_gt1 p_gt1 p_dvd|prime_m large].
  apply: (least_degrees_below le_d (expnI p_gt1)) => j lt_j; split.
    by rewrite expn_gt0 (ltnW p_gt1) leq_exp2l //; lia.
  apply/coprimeXl/(coprime_dvdl (dvdn_exp m_gt0 p_dvd)).
  by rewrite coprimenP // expn_gt0 q_gt0.
apply: (least_degrees_below (f := fun j => j * q.-1 + 1) le_d) => [i j|j lt_j].
  by move: q_gt1; clear; nia.
have range : 0 < j * q.-1 + 1 <= d * q by move: q_gt1 lt_j; clear; nia.
split=> //; have [e_gt0 le_e] := andP range; apply: contraT => common.
have /pdivP[r prime_r] : 1 < gcdn (j * q.-1 + 1) (q ^ m).-1.
  by rewrite ltn_neqAle eq_sym common gcdn_gt0 e_gt0.
rewrite dvdn_gcd => /andP[divides /(small_prime_factor q_gt0 prime_m prime_r) factor].
have /factor/(dvdn_mull j) multiple :=
  leq_ltn_trans (leq_trans (dvdn_leq e_gt0 divides) le_e) large.
by rewrite dvdn_addr // Euclid_dvd1 in divides.
Qed.
