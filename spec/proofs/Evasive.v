(* The Dvir-Lovett set (Theorem 4.7, corrected): its size, and how many of its
   points an affine space holds.

   Coordinate c of a point, counted from 0, is at position c %% w of block
   c %/ w.  Position j has the multiplier gamma j and the degree e j. *)
From mathcomp Require Import all_ssreflect all_algebra finfield zify.
From SumRank Require Import Monomials.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(* e 0 > e 1 > ... > e (w - 1) > 0 *)
Definition falling w (e : nat -> nat) :=
  (forall j, j < w -> 0 < e j) /\ forall i j, i < j < w -> e j < e i.

(* The product of the v largest degrees of the k coordinates. *)
Definition evasive_bound k w (e : nat -> nat) v :=
  foldr muln 1 [seq e (i %/ (k %/ w)) | i <- iota 0 v].

Definition evasive_dimension k d w := k %/ w * (w - d).

Lemma evasive_boundE k w e v : evasive_bound k w e v = \prod_(i < v) e (i %/ (k %/ w)).
Proof. by rewrite /evasive_bound foldrE big_map -{1}[v]subn0 big_mkord. Qed.

Lemma falling_leq w e i j : falling w e -> i <= j < w -> 0 < e j <= e i.
Proof.
case=> positive falls /andP[]; rewrite leq_eqVlt => /predU1P[->|lt_ij] lt_j; rewrite positive //=.
by rewrite ltnW // falls ?lt_ij.
Qed.

Lemma evasive_bound_leq k w e v : falling w e -> v <= w -> evasive_bound k w e v <= e 0 ^ v.
Proof.
move=> falls le_v; rewrite evasive_boundE -[v in _ ^ v]card_ord -prod_nat_const.
apply: leq_prod => i _; have /(falling_leq falls)/andP[] // : 0 <= i %/ (k %/ w) < w.
exact: leq_ltn_trans (leq_div _ _) (leq_trans _ le_v).
Qed.

Local Open Scope ring_scope.

(* Definition 2.10. *)
Definition evasive (F : fieldType) k (S : pred 'rV[F]_k) v bound :=
  forall (x0 : 'rV_k) (W : {vspace 'rV[F]_k}) (X : seq 'rV_k), (\dim W <= v)%N ->
    uniq X -> {in X, forall x, S x /\ x - x0 \in W} -> (size X <= bound)%N.

(* Echelon form: on W, a coordinate that is no pivot is a combination of earlier ones. *)
Lemma pivots_exist (F : fieldType) k (W : {vspace 'rV[F]_k}) :
  exists2 P : {set 'I_k}, (#|P| <= \dim W)%N & forall c, c \notin P ->
    exists2 a : 'I_k -> F, (forall j, a j != 0 -> (j < c)%N)
      & {in W, forall u : 'rV_k, u 0 c = \sum_j a j * u 0 j}.
Proof.
pose column c := \row_(i < \dim W) (vbasis W)`_i 0 c.
pose U n := (\sum_(j < k | (j < n)%N) <[column j]>)%VS.
exists [set c | column c \notin U c] => [|c].
  suff /(_ k (leqnn k)) :
    forall n, (n <= k -> \sum_(c < k | c < n) (column c \notin U c) <= \dim (U n))%N.
    move/leq_trans/(_ (dimvS (subvf _))); rewrite dimvf /Vector.dim /= mul1n; apply: leq_trans.
    rewrite -sum1dep_card big_mkcond [X in (_ <= X)%N]big_mkcond; apply: leq_sum => c _.
    by rewrite ltn_ord; case: (_ \in _).
  elim=> [|n IH] lt_n; first by rewrite big_pred0.
  have below (j : 'I_k) : (j < n.+1)%N && (j != Ordinal lt_n) = (j < n)%N.
    by rewrite ltnS andbC -ltn_neqAle.
  have -> : U n.+1 = (<[column (Ordinal lt_n)]> + U n)%VS.
    by rewrite /U (bigD1 (Ordinal lt_n)) //= (eq_bigl _ _ below).
  rewrite (bigD1 (Ordinal lt_n)) //= (eq_bigl _ _ below).
  apply: leq_trans (leq_add (leqnn _) (IH (ltnW lt_n))) _.
  have := dimv_leqif_sup (addvSr <[column (Ordinal lt_n)]> (U n)).
  by rewrite subv_add subvv andbT -memvE => /leqifP; case: (_ \in _) => // /eqP->.
rewrite inE negbK => /memv_sumP[terms on_lines columnE].
have /fin_all_exists[a aE] (j : 'I_k) : exists a, (j < c)%N -> terms j = a *: column j.
  by case: ltnP => [/on_lines/vlineP[a ->]|]; [exists a | exists 0].
exists (fun j : 'I_k => if (j < c)%N then a j else 0) => [j|u /coord_vbasis uE].
  by case: ifP; rewrite ?eqxx.
pose value (y : 'rV_(\dim W)) := \sum_i coord (vbasis W) i u * y 0 i.
have valueE j : u 0 j = value (column j).
  by rewrite {1}uE summxE; apply: eq_bigr => i _; rewrite !mxE.
rewrite valueE columnE /value; under eq_bigr do rewrite summxE mulr_sumr.
rewrite exchange_big big_mkcond; apply: eq_bigr => j _ /=; case: ifP => [/aE->|];
  last by rewrite mul0r.
by rewrite valueE mulr_sumr; apply: eq_bigr => i _; rewrite mxE mulrCA.
Qed.

Section DvirLovett.
Variables (F : fieldType) (k d w : nat) (gamma : nat -> F) (e : nat -> nat).

Definition syndrome (x : 'rV[F]_k) b i :=
  \sum_(c < k | (c %/ w == b)%N) gamma (c %% w) ^+ i.+1 * x 0 c ^+ e (c %% w).

Definition dvir_lovett x := [forall b : 'I_(k %/ w), forall i : 'I_d, syndrome x b i == 0].

(* What the library requires of the parameters, but for the coprime degrees. *)
Record evasive_parameters : Prop := EvasiveParameters {
  block_shape : (0 < d <= w)%N;
  whole_blocks : (0 < k)%N && (w %| k)%N;
  degrees_fall : falling w e;
  multipliers_nonzero : forall j, (j < w)%N -> gamma j != 0;
  multipliers_distinct : (1 < d)%N -> {in gtn w &, injective gamma}
}.

Hypothesis valid : evasive_parameters.

Lemma block_length_gt0 : (0 < w)%N.
Proof. by have /andP[] := block_shape valid; apply: leq_trans. Qed.

Lemma block_index (c : 'I_k) : (c %/ w < k %/ w)%N.
Proof.
by have /andP[_ /divnK kE] := whole_blocks valid; rewrite ltn_divLR ?kE ?block_length_gt0.
Qed.

Let position_lt c : (c %% w < w)%N := ltn_pmod c block_length_gt0.

(* The equations of a block have a combination that keeps c alone of d chosen coordinates. *)
Lemma isolate (P : {set 'I_k}) c :
  (#|P| <= d)%N -> c \in P -> {in P, forall j : 'I_k, j %/ w = c %/ w}%N ->
  exists r : 'I_k -> F, forall y : 'I_k -> F,
    (forall i, (i < d)%N -> \sum_(j < k | (j %/ w == c %/ w)%N) gamma (j %% w) ^+ i.+1 * y j = 0) ->
    y c = \sum_(j < k | (j %/ w == c %/ w)%N && (j \notin P)) r j * y j.
Proof.
move=> small Pc in_block; pose R := \prod_(j <- enum (P :\ c)) ('X - (gamma (j %% w))%:P).
have size_R : (size R <= d)%N by rewrite size_prod_XsubC -cardE; rewrite (cardsD1 c) Pc in small.
pose r (j : 'I_k) := gamma (j %% w) * R.[gamma (j %% w)].
have rc : r c != 0.
  rewrite mulf_neq0 ?(multipliers_nonzero valid) // horner_prod big_enum /=.
  apply/prodf_neq0 => j /setD1P[neq_j Pj]; rewrite hornerXsubC subr_eq0.
  have two : (1 < d)%N by apply: leq_trans small; apply/card_gt1P; exists j, c.
  apply: contra_neq neq_j => /(multipliers_distinct valid two (position_lt _) (position_lt _)) same.
  by apply: val_inj; rewrite /= (divn_eq j w) in_block // -same -divn_eq.
exists (fun j => - (r c)^-1 * r j) => y solves.
have : \sum_(j < k | (j %/ w == c %/ w)%N) r j * y j = 0.
  under eq_bigr do rewrite /r (horner_coef_wide _ size_R) mulr_sumr mulr_suml.
  rewrite exchange_big big1 // => i _; rewrite -[RHS](mulr0 R`_i) -[X in _ = _ * X](solves i) //.
  by rewrite mulr_sumr; apply: eq_bigr => j _; rewrite mulrCA -exprS mulrA.
rewrite (bigID (mem P)) (bigD1 c) /= ?eqxx // big1 => [|j /andP[/andP[_ Pj] neq_j]]; last first.
  by rewrite /r horner_prod big_enum (bigD1 j) ?inE ?neq_j //= hornerXsubC subrr !(mul0r, mulr0).
rewrite addr0 => /(canRL (addrK _))/(canRL (mulKf rc))->.
by rewrite sub0r mulrN -mulNr mulr_sumr; apply: eq_bigr => j _; rewrite mulrA.
Qed.

(* The weights grow with the coordinate, and within a block the powers at the pivots weigh most. *)
Let weights_exist (P : {set 'I_k}) : exists weight : 'I_k -> nat,
  [/\ forall c, 0 < weight c, forall j c : 'I_k, j < c -> weight j < weight c
    & forall j c : 'I_k, j %/ w = c %/ w -> j \notin P -> c \in P ->
        e (j %% w) * weight j < e (c %% w) * weight c]%N.
Proof.
have range c : (0 < e (c %% w) <= e 0)%N.
  by apply: (falling_leq (degrees_fall valid)); rewrite /= position_lt.
pose level (c : 'I_k) := ((e 0).+2 ^ (c %/ w).+1 + (c \in P))%N.
pose weight (c : 'I_k) := ((e 0)`! %/ e (c %% w) * level c)%N.
have weightE (c : 'I_k) : (e (c %% w) * weight c = (e 0)`! * level c)%N.
  by rewrite mulnA [(e _ * _)%N]mulnC divnK // dvdn_fact.
exists weight; split=> [c|j c lt_jc|j c same /negPf Pj Pc].
- suff: (0 < e (c %% w) * weight c)%N by rewrite muln_gt0 => /andP[].
  by rewrite weightE muln_gt0 fact_gt0 addn_gt0 expn_gt0.
- have [/andP[ej0 le_ej] /andP[ec0 le_ec]] := (range j, range c).
  rewrite -(ltn_pmul2l ej0) -(ltn_pmul2l ec0) weightE [X in (_ < X)%N]mulnCA weightE.
  rewrite ![(e _ * (_`! * _))%N]mulnCA ltn_pmul2l ?fact_gt0 // /level.
  have large : ((e 0).+2 <= (e 0).+2 ^ (j %/ w).+1)%N by rewrite -[X in (X <= _)%N]expn1 leq_exp2l.
  have := leq_div2r w (ltnW lt_jc); rewrite leq_eqVlt => /predU1P[same|earlier].
    have: (e (c %% w) < e (j %% w))%N.
      apply: (degrees_fall valid).2; rewrite position_lt andbT -(ltn_add2l (j %/ w * w)).
      by rewrite {2}same -!divn_eq.
    rewrite -same; move: (_ ^ _)%N large (j \in P) (c \in P) => M large b b'.
    by move: (e (c %% w)) (e (j %% w)) (e 0%N) le_ec large; clear; case: b b' => [] [] x y z; nia.
  have: ((e 0).+2 * (e 0).+2 ^ (j %/ w).+1 <= (e 0).+2 ^ (c %/ w).+1)%N by rewrite -expnS leq_exp2l.
  move: (_ ^ (j %/ w).+1)%N large (j \in P) (c \in P) => M large b b'; move: (_ ^ _)%N => N.
  by move: (e (c %% w)) (e (j %% w)) (e 0%N) le_ec ej0 large; clear; case: b b' => [] [] x y z; nia.
by rewrite !weightE ltn_pmul2l ?fact_gt0 // /level same Pj Pc ltn_add2l.
Qed.

Let pivot_product (P : {set 'I_k}) v :
  (#|P| <= v <= d -> \prod_(c in P) e (c %% w) <= evasive_bound k w e v)%N.
Proof.
case/andP=> small le_v; have /andP[k_gt0 w_dvd] := whole_blocks valid.
have blocks : (0 < k %/ w)%N by rewrite divn_gt0 ?block_length_gt0 // dvdn_leq.
pose rank (c : 'I_k) := (c %% w * (k %/ w) + c %/ w)%N.
have rank_div c : (rank c %/ (k %/ w) = c %% w)%N.
  by rewrite divnMDl // (divn_small (block_index c)) addn0.
have lt_k i : (i < k)%N = (i %/ (k %/ w) < w)%N by rewrite ltn_divLR // mulnC divnK.
under eq_bigr do rewrite -rank_div.
rewrite evasive_boundE -(big_image _ rank (mem P) (fun i => e (i %/ (k %/ w)))).
apply: (@prod_distinct (fun i => e (i %/ (k %/ w))) k) =>
  [i j /andP[le_ij lt_j]||_ /imageP[c _ ->]|].
- by apply: (falling_leq (degrees_fall valid)); rewrite leq_div2r -?lt_k.
- rewrite map_inj_uniq ?enum_uniq // => j c same; have := rank_div j;
    rewrite same rank_div => position.
  move: same; rewrite /rank position => /addnI block.
  by apply: val_inj; rewrite /= (divn_eq j w) block -position -divn_eq.
- by rewrite lt_k rank_div.
have /andP[_ le_d] := block_shape valid.
by rewrite size_image small (leq_trans le_v) // (leq_trans le_d) // dvdn_leq.
Qed.

(* Theorem 4.7, corrected: evasiveness, over any field. *)
Theorem dvir_lovett_evasive v : (v <= d)%N ->
  evasive dvir_lovett v (evasive_bound k w e v) /\ (evasive_bound k w e v <= e 0 ^ v)%N.
Proof.
move=> le_v; split=> [x0 W X dim_W uniq_X members|]; last first.
  by have /andP[_ /(leq_trans le_v)] := block_shape valid; apply/evasive_bound_leq/degrees_fall.
have [P /leq_trans/(_ dim_W) few dependent] := pivots_exist W.
have [weight [positive growing heaviest]] := weights_exist P.
apply: leq_trans (@pivot_product P v _); rewrite ?few // big_mkcond -(card_seq_sub uniq_X) /=.
apply: (@monomial_bound _ _ _ (fun c (p : seq_sub X) => val p 0 c) weight) => [c|p p' same];
  last first.
  exact/val_inj/rowP.
rewrite /reduces; have [Pc|/dependent[a earlier combination]] := boolP (c \in P); last first.
  exists (x0 0 c - \sum_j a j * x0 0 j), a, (fun=> 1%N); split=> [|j /earlier/growing|p];
    rewrite ?mul1n //.
  have [_ /combination] := members _ (valP p); rewrite !mxE expr1 => /(canRL (subrK _))->.
  rewrite addrC -addrA [- _ + _]addrC -sumrB; congr (_ + _).
  by apply: eq_bigr => j _; rewrite !mxE mulrBr.
pose Q := [set j in P | (j %/ w == c %/ w)%N].
have [|||r isolates] := @isolate Q c; rewrite ?inE ?Pc //=.
- by apply: leq_trans (leq_trans few le_v); apply/subset_leq_card/subsetP => j /setIdP[].
- by move=> j /setIdP[_ /eqP].
exists 0, (fun j : 'I_k => if (j %/ w == c %/ w)%N && (j \notin Q) then r j else 0).
exists (fun j : 'I_k => e (j %% w)); split=> [|j|p].
- by rewrite muln_gt0 positive (degrees_fall valid).1.
- case: ifP => [/andP[same]|]; rewrite ?eqxx // inE same andbT => Pj _.
  exact: heaviest (eqP same) Pj Pc.
rewrite add0r (isolates (fun j => val p 0 j ^+ e (j %% w))) => [|i lt_i].
  by rewrite big_mkcond; apply: eq_bigr => j _; case: ifP; rewrite ?mul0r.
by have [/forallP/(_ (Ordinal (block_index c)))/forallP/(_ (Ordinal lt_i))/eqP] :=
  members _ (valP p).
Qed.
End DvirLovett.

(** * The size, over a finite field *)

Lemma power_injective (F : finFieldType) e :
  (0 < e)%N -> coprime e #|F|.-1 -> injective (fun x : F => x ^+ e).
Proof.
move=> e_gt0 /eqP coprime_e; have [u j inverse _] := egcdnP #|F|.-1 e_gt0.
apply: (@can_inj _ _ _ (fun y => y ^+ u)) => x; rewrite -exprM mulnC inverse coprime_e.
elim: j {inverse} => // j IH; rewrite mulSn -addnA exprD IH -exprSr.
by rewrite (ltn_predK (finRing_gt1 F)) expf_card.
Qed.

Section Size.
Variables (F : finFieldType) (k d w : nat) (gamma : nat -> F) (e : nat -> nat).
Hypothesis valid : evasive_parameters k d w gamma e.
Local Notation S := (@dvir_lovett F k d w gamma e).

(* The positions that the encoder solves for. *)
Variable solved : seq nat.
Hypotheses (solved_uniq : uniq solved) (solved_size : size solved = d).
Hypothesis solved_coprime : {in solved, forall j, (j < w)%N && coprime (e j) #|F|.-1}.

Let free := [pred c : 'I_k | (c %% w)%N \notin solved].

(* The free coordinates, with the syndromes in place of the others. *)
Let systematic (x : 'rV[F]_k) :=
  [ffun c => if free c then x 0 c
             else syndrome w gamma e x (c %/ w)%N (index (c %% w)%N solved)].

Let syndrome_at b i : (b < k %/ w)%N -> (i < d)%N ->
  exists2 c, ~~ free c & forall x, systematic x c = syndrome w gamma e x b i.
Proof.
rewrite -solved_size => lt_b lt_i; have in_solved := mem_nth 0%N lt_i.
have [/andP[lt_j _] /andP[_ w_dvd]] := (solved_coprime in_solved, whole_blocks valid).
have lt_c : (b * w + nth 0 solved i < k)%N.
  by rewrite -(divnK w_dvd) (leq_trans _ (leq_mul lt_b (leqnn w))) // mulSnr ltn_add2l.
exists (Ordinal lt_c) => [|x]; rewrite ?ffunE /= modnMDl modn_small // in_solved //=.
by rewrite index_uniq // divnMDl ?(block_length_gt0 valid) // divn_small ?addn0.
Qed.

Let systematic_injective : injective systematic.
Proof.
move=> x x' same; have agree c : free c -> x 0 c = x' 0 c.
  by move=> free_c; move/ffunP/(_ c): same; rewrite !ffunE free_c.
apply/rowP => c; have [/agree//|/negPn solved_c] := boolP (free c).
have /andP[lt_c coprime_c] := solved_coprime solved_c.
apply: (power_injective ((degrees_fall valid).1 _ lt_c) coprime_c); apply: subr0_eq.
pose P := [set j : 'I_k | ~~ free j & (j %/ w == c %/ w)%N].
have [|||r isolates] := isolate valid (P := P) (c := c).
- rewrite -solved_size -(size_image (fun j : 'I_k => j %% w)%N); apply: uniq_leq_size.
    rewrite map_inj_in_uniq ?enum_uniq // => i j; rewrite !mem_enum !inE.
    move=> /andP[_ /eqP block_i] /andP[_ /eqP block_j] position; apply: val_inj.
    by rewrite /= (divn_eq i w) block_i -block_j position -divn_eq.
  by move=> _ /imageP[j + ->]; rewrite inE => /andP[/negPn].
- by rewrite inE /= solved_c eqxx.
- by move=> j; rewrite inE => /andP[_ /eqP].
rewrite (isolates (fun j => x 0 j ^+ e (j %% w) - x' 0 j ^+ e (j %% w))) => [|i lt_i].
  by apply: big1 => j /andP[block]; rewrite inE block andbT negbK => /agree->; rewrite subrr mulr0.
under eq_bigr do rewrite mulrBr.
have [j _ jE] := syndrome_at (block_index valid c) lt_i.
by rewrite sumrB -!/(syndrome _ _ _ _ _ _) -!jE same subrr.
Qed.

Let memberE x : S x = (systematic x \in pffun_on 0 free predT).
Proof.
apply/forallP/pffun_onP => [solves|[/supportP zero _] b]; last first.
  by apply/forallP => i; have [c /zero + <-] := syndrome_at (ltn_ord b) (ltn_ord i) => ->.
split=> //; apply/supportP => c; rewrite ffunE inE /= => /negPn solved_c; rewrite solved_c.
have lt_i : (index (c %% w) solved < d)%N by rewrite -solved_size index_mem.
exact/eqP/(forallP (solves (Ordinal (block_index valid c))) (Ordinal lt_i)).
Qed.

Let systematic_bijective : bijective systematic.
Proof. by apply: inj_card_bij systematic_injective _; rewrite card_ffun card_mx card_ord mul1n. Qed.

Let card_free : #|free| = evasive_dimension k d w.
Proof.
pose outside c := (c %% w)%N \notin solved; have /andP[_ w_dvd] := whole_blocks valid.
rewrite -sum1_card -(big_mkord outside (fun=> 1%N)) sum1_count /index_iota subn0 -{1}(divnK w_dvd).
rewrite /evasive_dimension; elim: (k %/ w)%N => // b IH; rewrite !mulSnr iotaD count_cat IH.
rewrite addnC add0n -[(b * w)%N]addn0 iotaDl count_map addnC; congr (_ + _)%N.
rewrite (@eq_in_count _ _ (predC (mem solved))) => [|j]; last first.
  by rewrite mem_iota /= /outside modnMDl => /modn_small->.
suff <- : count (mem solved) (iota 0 w) = d.
  by rewrite -[X in (X - _)%N](size_iota 0) -(count_predC (mem solved)) addKn.
rewrite -size_filter -solved_size; apply/perm_size/uniq_perm;
  rewrite ?filter_uniq ?iota_uniq // => j.
by rewrite mem_filter mem_iota /=; apply/andb_idr => /solved_coprime/andP[].
Qed.

(* Theorem 4.7, corrected: any values at the free positions extend to exactly
   one member, so there are |F|^((1 - d/w) k) members. *)
Theorem dvir_lovett_size :
  (forall y : 'rV_k, exists! x, S x /\ forall c :
    'I_k, (c %% w)%N \notin solved -> x 0 c = y 0 c) /\
  #|S| = (#|F| ^ evasive_dimension k d w)%N.
Proof.
have [inverse systematicK inverseK] := systematic_bijective; split=> [y|]; last first.
  rewrite -card_free -(card_pffun_on (0 : F)) -(card_image systematic_injective).
  by apply: eq_card => y; rewrite -[y]inverseK mem_image // -memberE.
pose target := [ffun c => if free c then y 0 c else 0]; exists (inverse target).
split=> [|x [+ agree]]; first split=> [|c free_c].
- rewrite memberE inverseK; apply/pffun_onP; split=> //.
  by apply/supportP => c; rewrite ffunE inE /= => /negPf->.
- by move/ffunP/(_ c): (inverseK target); rewrite !ffunE /= free_c.
rewrite memberE => /pffun_onP[/supportP zero _]; apply/(canLR systematicK)/ffunP => c.
by rewrite ffunE; case: ifPn => [free_c|/zero//]; rewrite ffunE free_c agree.
Qed.
End Size.
