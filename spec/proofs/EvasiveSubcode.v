(* The explicit FLRS subcode (Theorems 4.8 and 1.2, corrected): the messages
   whose twisted coordinates lie in the Dvir-Lovett set. *)
From mathcomp Require Import all_ssreflect all_algebra cyclic falgebra fieldext finfield zify.
From SumRank Require Import SkewPolynomials Radius Metric LrsCode FlrsDecoding.
From SumRank Require Import FlrsSolutions Evasive.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory.

(** * The library's default degrees, for a field of N + 1 elements *)

(* From e upwards: the first d numbers coprime to N, and the first `others` of the rest. *)
Fixpoint rising_degrees N fuel e d others :=
  if fuel is fuel'.+1 then
    if (0 < d) && coprime e N then e :: rising_degrees N fuel' e.+1 d.-1 others
    else if 0 < others then e :: rising_degrees N fuel' e.+1 d others.-1
    else rising_degrees N fuel' e.+1 d others
  else [::].

Definition least_degrees N d w := rev (rising_degrees N (w + d * N) 1 d (w - d)).

(* At least d of the w degrees are coprime to N. *)
Definition encodable N d w (e : nat -> nat) := d <= count (fun j => coprime (e j) N) (iota 0 w).

Lemma rising_degreesP N fuel e d others (s := rising_degrees N fuel e d others) :
  d <= count (coprime^~ N) (iota e fuel) -> d + others <= fuel ->
  [/\ subseq s (iota e fuel), size s = d + others & d <= count (coprime^~ N) s].
Proof.
rewrite {}/s; elim: fuel e d others => [|fuel IH] e d others /=;
  first by case: d others => [|//] [].
have := count_size (coprime^~ N) (iota e.+1 fuel); rewrite size_iota => le_fuel enough room.
case: ifP => [/andP[d_gt0 coprime_e]|skipped].
  have [||sub /= -> many] := IH e.+1 d.-1 others; rewrite ?eqxx ?coprime_e; [lia | lia |].
  by split=> //; lia.
have {skipped} {}enough : d <= count (coprime^~ N) (iota e.+1 fuel).
  by case: (d) (coprime e N) skipped enough => [|?] [].
case: ifP => [others_gt0|none].
  have [|sub /= -> many] := IH e.+1 d others.-1 enough; rewrite ?eqxx; first by lia.
  by split=> //; lia.
have [|sub size_s many] := IH e.+1 d others enough; first by lia.
by split=> //; apply: subseq_trans sub (subseq_cons _ e).
Qed.

Lemma least_degrees_valid N d w (e := nth 0 (least_degrees N d w)) :
  0 < N -> d <= w -> falling w e /\ encodable N d w e.
Proof.
move=> N_gt0 le_d; have [||sub size_s many] := @rising_degreesP N (w + d * N) 1 d (w - d).
- rewrite addnC iotaD count_cat (leq_trans _ (leq_addr _ _)) //; elim: (d) => // b IH.
  rewrite mulSnr iotaD count_cat -[b.+1]addn1 leq_add // -has_count; apply/hasP.
  exists (b * N + 1); first by rewrite mem_iota; lia.
  by rewrite coprime_sym /coprime gcdnMDl gcdn1.
- by rewrite subnKC ?leq_addr.
have size_w : size (least_degrees N d w) = w by rewrite size_rev size_s subnKC.
split; last first.
  rewrite /encodable -(count_map e (coprime^~ N)) -[in iota 0 w]size_w -/(mkseq _ _) mkseq_nth.
  by rewrite count_rev.
split=> [j|i j /andP[lt_i lt_j]].
  by rewrite -{1}size_w => /(mem_nth 0); rewrite mem_rev => /(mem_subseq sub);
    rewrite mem_iota => /andP[].
have: sorted gtn (least_degrees N d w).
  by rewrite rev_sorted (subseq_sorted ltn_trans sub) ?iota_ltn_sorted.
by move/(sorted_ltn_nth (rev_trans ltn_trans) 0); apply; rewrite // inE size_w // (ltn_trans lt_i).
Qed.

(* The fields for which the printed bound holds: d of the numbers 1, ..., w are coprime to N. *)
Definition small_degrees N d w := d <= count (coprime^~ N) (iota 1 w).

Lemma least_degrees_small N d w : small_degrees N d w -> least_degrees N d w = rev (iota 1 w).
Proof.
rewrite /small_degrees /least_degrees => enough; congr rev; move: 1 (d * N) enough => e spare.
elim: w e d => [|w IH] e d /=.
  by case: d => // _; elim: spare e => //= spare IH e.
have := count_size (coprime^~ N) (iota e.+1 w); rewrite size_iota.
case: d => [|d] /=; first by rewrite -(IH _ 0) // subn0.
case: (coprime e N) => [_ enough|le_w enough]; first by rewrite subSS IH.
by rewrite subSn ?(leq_trans enough) //= IH.
Qed.

(* Among them is F_(2^D), if every prime factor of D is above w. *)
Theorem binary_small_degrees D d w :
  0 < D -> all (fun p => w < p) (primes D) -> d <= w -> small_degrees (2 ^ D).-1 d w.
Proof.
move=> D_gt0 /allP large le_d; rewrite /small_degrees (eq_in_count (a2 := predT)).
  by rewrite count_predT size_iota.
move=> e; rewrite mem_iota add1n ltnS => /andP[e_gt0 le_e] /=.
apply: contraT => common; have /pdivP[p prime_p] : 1 < gcdn e (2 ^ D).-1.
  by rewrite ltn_neqAle eq_sym common gcdn_gt0 e_gt0.
rewrite dvdn_gcd -subn1 -eqn_mod_dvd ?expn_gt0 // => /andP[/(dvdn_leq e_gt0) le_p /eqP order_D].
have p_gt1 := prime_gt1 prime_p; have p1_gt0 : 0 < p.-1 by rewrite -subn1 subn_gt0.
have /Euler_exp_totient : coprime 2 p.
  by rewrite -(coprime_pexpl _ _ D_gt0) -coprime_modl order_D coprime_modl coprime1n.
rewrite totient_prime // => order_p; have [u j inverse _] := egcdnP p.-1 D_gt0.
have /eqP coprime_D : coprime D p.-1.
  rewrite coprime_has_primes //; apply/hasPn => x;
    rewrite mem_primes => /and3P[_ _ /(dvdn_leq p1_gt0) le_x].
  by apply/negP => /large; move: le_x le_p le_e; clear; lia.
have := congr1 (fun x => 2 ^ x %% p) inverse;
  rewrite /= coprime_D expnD !(mulnC _ D) (mulnC j) !expnM.
rewrite -modnXm order_D -modnMml -(modnXm j) order_p !modnXm !exp1n modnMml => /esym/eqP.
by rewrite eqn_mod_dvd // dvdn1 gtn_eqF.
Qed.

Lemma least_degrees_largest N d w :
  0 < w -> small_degrees N d w -> nth 0 (least_degrees N d w) 0 = w.
Proof.
move=> w_gt0 /least_degrees_small->; rewrite nth_rev size_iota // subn1 nth_iota ?ltn_predL //.
by rewrite add1n prednK.
Qed.

Local Open Scope ring_scope.

Lemma encodable_size (F : finFieldType) k d w (multiplier : nat -> F) e :
  evasive_parameters k d w multiplier e -> encodable #|F|.-1 d w e ->
  #|@dvir_lovett F k d w multiplier e| = (#|F| ^ evasive_dimension k d w)%N.
Proof.
move=> valid coprimes; pose solved := take d [seq j <- iota 0 w | coprime (e j) #|F|.-1].
apply: (dvir_lovett_size valid (solved := solved) _ _ _).2.
- by rewrite take_uniq ?filter_uniq ?iota_uniq.
- by rewrite size_takel ?size_filter.
by move=> j /mem_take; rewrite mem_filter mem_iota andbC.
Qed.

(* Theorem 4.7 with the default degrees.  For w = d / epsilon, w^d is the printed bound. *)
Theorem dvir_lovett_default (F : finFieldType) k d w (multiplier : nat -> F)
    (e := nth 0%N (least_degrees #|F|.-1 d w)) (S := @dvir_lovett F k d w multiplier e) :
  (0 < d <= w)%N -> (0 < k)%N -> (w %| k)%N ->
  (forall j, (j < w)%N -> multiplier j != 0) -> {in gtn w &, injective multiplier} ->
  [/\ #|S| = (#|F| ^ evasive_dimension k d w)%N, evasive S d (e 0 ^ d)%N
    & small_degrees #|F|.-1 d w -> e 0%N = w].
Proof.
move=> shape k_gt0 w_dvd nonzero distinct; have /andP[d_gt0 le_w] := shape.
have [|falls coprimes] := @least_degrees_valid #|F|.-1 d w _ le_w.
  by rewrite -subn1 subn_gt0 finRing_gt1.
have valid : evasive_parameters k d w multiplier e by split; rewrite ?k_gt0.
have [evades bound] := dvir_lovett_evasive valid (leqnn d); split=> [|x0 W X dim_W uniq_X members|].
- exact: encodable_size.
- exact: leq_trans (evades x0 W X dim_W uniq_X members) bound.
exact/least_degrees_largest/(leq_trans d_gt0).
Qed.

(** * The subcode *)

Section FoldedSubcode.
Variables (K : finFieldType) (L : fieldExtType K) (sigma : {rmorphism L -> L}).
Variables (l : nat) (a : 'I_l -> L) (gamma : L) (lambda eta k s : nat).
Local Notation m := (\dim {:L}).
Local Notation n := (l * eta)%N.
Local Notation encode := (flrs_encode sigma a gamma).
Implicit Type S : pred 'rV[L]_k.

Definition in_folded_subcode S f := exists2 g, S g & f = from_twisted sigma g.

(* The subcode has exactly `count` messages, and their codewords are distinct. *)
Definition folded_subcode_size S count := exists messages : seq {poly L},
  [/\ uniq messages, size messages = count, forall f, f \in messages <-> in_folded_subcode S f
    & {in messages &, forall f f',
         (forall i j, (j < eta * lambda)%N -> encode f i j = encode f' i j) -> f = f'}].

(* No word has more than `bound` messages of the subcode strictly within the printed radius. *)
Definition folded_list_bound S bound := forall y (list : seq {poly L}), uniq list ->
  {in list, forall f, in_folded_subcode S f /\
     (folded_distance lambda eta (encode f) y)%:R < flrs_printed_radius n k lambda s} ->
  (size list <= bound)%N.

(* The hypotheses of Theorem 4.6. *)
Record decodable_folded_code : Prop := DecodableFoldedCode {
  folded_sigma : fixes_exactly_base sigma;
  folded_gamma : independent m (fun j => gamma ^+ j);
  folded_classes : distinct_classes sigma {:L}%AS a;
  folded_fits : (eta * lambda <= m)%N;
  folded_s : (1 <= s <= lambda)%N;
  folded_k : (1 <= k <= n * windows lambda s)%N
}.

Hypothesis code : decodable_folded_code.

Lemma evasive_list_bound S bound :
  evasive S (dimension_bound k m s) bound -> folded_list_bound S bound.
Proof.
move=> evades y list uniq_list members; have [fixes generates classes fits s_range k_range] := code.
have [W dim_W coset] := flrs_list_is_affine fixes generates y classes fits s_range k_range.
have [X listE in_S] : exists2 X, list = [seq from_twisted sigma g | g <- X] & all S X.
  elim: list members {uniq_list} => [|f list IH] members; first by exists [::].
  have [[g Sg ->] _] := members f (mem_head _ _).
  have [|X -> in_S] := IH; first by move=> f' in_list; apply/members/mem_behead.
  by exists (g :: X); rewrite //= Sg.
rewrite listE size_map in uniq_list members *; apply: (evades X`_0 W X dim_W (map_uniq uniq_list)).
move=> g Xg; split; first exact: (allP in_S).
by apply: coset; apply: (members _ (map_f _ _)).2; rewrite // mem_nth //; case: (X) Xg.
Qed.

Local Notation finite := (FinFieldExtType L).

Lemma card_alphabet : #|finite| = (#|K| ^ m)%N.
Proof.
by rewrite -(@card_vspacef K finite (Vector.class L)) (@card_vspace K finite (Vector.class L)).
Qed.

Lemma subcode_size (S : pred 'rV[finite]_k) : folded_subcode_size S #|S|.
Proof.
have [fixes generates classes fits s_range k_range] := code.
pose message (g : 'rV[finite]_k) := from_twisted sigma (g : 'rV[L]_k).
exists (image message S); split=> [||f|].
- rewrite map_inj_uniq ?enum_uniq // => g g' /polyP same; apply/rowP => r.
  by move: (same r); rewrite !coef_from_twisted !coef_rVpoly_ord => /fmorph_inj.
- exact: size_image.
- by split=> [/imageP[g Sg ->]|[g Sg ->]]; [exists g | apply: image_f].
move=> _ _ /imageP[g _ ->] /imageP[g' _ ->] same; apply: subr0_eq.
have pair : evaluation_pair sigma {:L}%AS (fun=> eta * lambda)%N a (fun _ j => gamma ^+ j).
  by split=> // [|i j _|_]; [apply: stable_full | apply: memvf | apply: independent_leq generates].
apply: (vanishing_everywhere fixes pair) => [|i j /(same i)]; last first.
  by rewrite /lrs_encode /flrs_encode evaluateBl => ->; rewrite subrr.
apply: leq_trans (size_add _ _) _; rewrite size_opp sum_nat_const card_ord mulnA.
have le_k : (k <= n * lambda)%N.
  by case/andP: k_range => _ /leq_trans; apply; rewrite leq_mul // /windows; move: s_range; clear;
    lia.
by rewrite geq_max !(leq_trans (size_poly _ _) le_k).
Qed.

Variables (d w : nat) (multiplier : nat -> L).
Local Notation N := (#|K| ^ m).-1.

(* Theorem 4.8, corrected, for any degrees that the library accepts.  A codeword
   has n lambda symbols, so the rate is evasive_dimension k d w / (n lambda). *)
Theorem flrs_evasive_subcode e (S := dvir_lovett d w multiplier e) :
  evasive_parameters k d w multiplier e -> encodable N d w e -> (dimension_bound k m s <= d)%N ->
  folded_subcode_size S ((#|K| ^ m) ^ evasive_dimension k d w) /\
  folded_list_bound S (evasive_bound k w e (dimension_bound k m s)).
Proof.
move=> valid coprimes le_d; split; last exact/evasive_list_bound/(dvir_lovett_evasive valid le_d).1.
have := @encodable_size finite k d w multiplier e valid; rewrite card_alphabet => <- //.
exact: subcode_size.
Qed.

(* Theorem 1.2, corrected, with the default degrees and any w >= d / epsilon. *)
Theorem flrs_explicit_subcode (epsilon : rat) (e := nth 0%N (least_degrees N d w))
    (S := dvir_lovett d w multiplier e) :
  (0 < d <= w)%N -> (dimension_bound k m s <= d)%N -> d%:R <= epsilon * w%:R -> (w %| k)%N ->
  (forall j, (j < w)%N -> multiplier j != 0) -> {in gtn w &, injective multiplier} ->
  [/\ exists2 dimension, folded_subcode_size S ((#|K| ^ m) ^ dimension)
        & (1 - epsilon) * k%:R <= dimension%:R,
      folded_list_bound S (e 0 ^ d)%N
    & w%:R = d%:R / epsilon -> small_degrees N d w -> (e 0 ^ d)%N%:R = (d%:R / epsilon) ^+ d].
Proof.
move=> shape le_d long w_dvd nonzero distinct; have /andP[d_gt0 le_w] := shape.
have w_gt0 := leq_trans d_gt0 le_w; have [|falls coprimes] := @least_degrees_valid N d w _ le_w.
  by rewrite -card_alphabet -subn1 subn_gt0 finRing_gt1.
have valid : evasive_parameters k d w multiplier e.
  by split=> //; case/andP: (folded_k code) => ->.
have [count bound] := flrs_evasive_subcode valid coprimes le_d;
  split=> [|y list uniq_list members|wE small].
- exists (evasive_dimension k d w) => //.
  rewrite /evasive_dimension -{1}(divnK w_dvd) !natrM natrB // mulrCA mulrBl mul1r.
  by rewrite ler_wpmul2l ?ler0n // ler_sub.
- apply: leq_trans (bound y list uniq_list members) _.
  by apply: leq_trans (dvir_lovett_evasive valid le_d).2 _; rewrite leq_pexp2l // falls.1.
by rewrite -wE -natrX /e least_degrees_largest.
Qed.
End FoldedSubcode.
