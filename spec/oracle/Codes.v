(* LRS and FLRS codes: their validity, the encoders, the weight, and the ball by brute force. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext zify.
From SumRank Require Import SkewPolynomials Metric LrsCode FlrsDecoding.
From Oracle Require Import Residues Model Skew Linear Rank Search.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(** * The program *)

Inductive family := Lrs (subfield_degree : nat) (beta : seq (seq nat)) | Flrs (gamma lambda eta : nat).
Record code := Code { dimension : nat; classes : seq nat; kind : family }.

Section Program.
Variables (F : field) (C : code).
Implicit Type y : seq (seq nat).
Local Notation k := (dimension C).

Definition each_block T (g : nat -> T) := mkseq g (size (classes C)).
Definition class i := nth 0 (classes C) i.
Definition folding := if kind C is Flrs _ lambda _ then lambda else 1.

(* The number of columns in block i, and in all. *)
Definition block_length i :=
  match kind C with Lrs _ beta => size (nth [::] beta i) | Flrs _ _ eta => eta end.
Definition code_length := sumn (each_block block_length).

Definition points i :=
  match kind C with
  | Lrs _ beta => nth [::] beta i
  | Flrs gamma lambda eta => traject (mul F gamma) 1 (eta * lambda)
  end.

Definition encode f := each_block (fun i => [seq value F f b (class i) | b <- points i]).

Definition column_of (entries : seq nat) j := mkseq (fun t => nth 0 entries (j * folding + t)) folding.

Definition weigh y :=
  sumn (each_block (fun i => rank_of F (mkseq (column_of (nth [::] y i)) (block_length i)))).

Definition blocks y : seq block := each_block (fun i =>
  let b := points i in
  (class i, mkseq (fun j => (column_of b j, column_of (nth [::] y i) j)) (block_length i))).

Definition distance_to y f := gap F folding (blocks y) f.

(* Tries every message, if there are at most limit. *)
Definition ball limit y radius :=
  if limit < order F ^ k then None
  else Some (keep_near F folding k radius (blocks y) (walk F (whole F k))).

Definition lagrange y :=
  let residual f := minus F (flatten (encode f)) (flatten y) in
  if guess_zeros F residual code_length is Some (f, _) then
    if (size f <= code_length) && (encode f == y) then Some f else None
  else None.

Definition fixed_by u x := is_zero F (sub F (sigma_power F u x) x).

Definition lies_within u :=
  if kind C is Lrs _ beta then all (fixed_by u) (classes C) && all (all (fixed_by u)) beta
  else all (fixed_by u) (classes C).

(* The degree of the subfield in which the classes must differ. *)
Definition subfield :=
  if kind C is Lrs u _ then if (period F %% u == 0) && lies_within u then u else period F
  else period F.

Definition independent_points i :=
  let b := points i in rank_of F (mkseq (fun j => [:: nth 0 b j]) (size b)) == size b.

Definition distinct_norms :=
  let u := subfield in
  ~~ has (is_zero F) (classes C) && uniq [seq normal F (operator_power F a u 1) | a <- classes C].

Definition valid_points :=
  match kind C with
  | Lrs _ beta => [&& all id (each_block independent_points), size beta == size (classes C)
                    & ~~ has (@nilp _) beta]
  | Flrs gamma lambda eta => (eta * lambda <= period F) &&
      (gamma \notin traject (frobenius F) (frobenius F gamma) (period F - 1))
  end.

Definition valid_code := [&& valid_points, distinct_norms & 0 < k <= code_length * folding].

Definition is_word y := map size y == each_block (fun i => block_length i * folding).
End Program.

(** * What the theorems of spec/proofs call these *)

Local Open Scope ring_scope.

Section Correctness.
Variables (F : field) (M : model F) (C : code).
Local Notation L := (alphabet M).
Local Notation element := (element M).
Local Notation sigma := (sigma M).
Local Notation poly := (poly_in M).
Local Notation l := (size (classes C)).
Implicit Types (f : {poly L}) (y : seq (seq nat)).

Definition class_in (i : 'I_l) := element (class C i).
Definition word_in y (i : 'I_l) j := element (nth 0%N (nth [::] y i) j).
Definition lengths (i : 'I_l) := block_length C i.

Definition codeword f :=
  match kind C with
  | Lrs _ beta => lrs_encode sigma class_in (word_in beta) f
  | Flrs gamma _ _ => flrs_encode sigma class_in (element gamma) f
  end.

Definition weight_in (w : 'I_l -> nat -> L) :=
  if kind C is Flrs _ lambda eta then folded_weight lambda eta w else weight lengths w.

Definition distance_in (w w' : 'I_l -> nat -> L) :=
  if kind C is Flrs _ lambda eta then folded_distance lambda eta w w' else distance lengths w w'.

(* The list holds each message within the radius of y once, and nothing else. *)
Definition is_ball y radius (list : seq (seq nat)) :=
  uniq (map poly list) /\ forall f, (f \in map poly list) =
    (size f <= dimension C)%N && (distance_in (codeword f) (word_in y) <= radius)%N.

(** * Correctness *)

Lemma sum_blocks g : sumn (each_block C g) = (\sum_(i < l) g i)%N.
Proof. by rewrite sumnE big_map -(big_mkord xpredT) /index_iota subn0. Qed.

Lemma size_points i : size (points F C i) = (block_length C i * folding C)%N.
Proof. by rewrite /points /block_length /folding; case: kind => *; rewrite ?muln1 ?size_traject. Qed.

Lemma nth_powers gamma n j : (j < n)%N -> element (nth 0%N (traject (mul F gamma) 1%N n) j) = element gamma ^+ j.
Proof.
move=> lt_j; rewrite (set_nth_default 1%N) ?size_traject // nth_traject //.
by elim: j {lt_j} => [|j IH]; rewrite ?element1 // mulE IH exprS.
Qed.

Lemma codewordE f (i : 'I_l) j : (j < block_length C i * folding C)%N ->
  codeword f i j = evaluate sigma f (element (nth 0%N (points F C i) j)) (class_in i).
Proof.
by rewrite /codeword /points /block_length /folding; case: kind => // *; rewrite nth_powers.
Qed.

Lemma weight_inE w : weight_in w = (\sum_i rank (lengths i) (column (folding C) (w i)))%N.
Proof.
rewrite /weight_in /lengths /block_length /folding; case: kind => // u beta.
by apply: eq_bigr => i _; rewrite rank_unfolded.
Qed.

Theorem encode_correct v (i : 'I_l) :
  size (encode F C v) = l /\
  map element (nth [::] (encode F C v) i) = mkseq (codeword (poly v) i) (lengths i * folding C).
Proof.
rewrite size_mkseq nth_mkseq //; split=> //; rewrite -[points F C i](mkseq_nth 0%N) size_points.
rewrite -!map_comp; apply/eq_in_map => j; rewrite mem_iota /= => /codewordE->.
exact: value_correct.
Qed.

Theorem weigh_correct y : weigh F C y = weight_in (word_in y).
Proof.
rewrite weight_inE /weigh sum_blocks; apply: eq_bigr => i _; apply: rank_of_listed.
by rewrite -!map_comp; apply: eq_map => j; apply: listed_mkseq => t; rewrite ffunE.
Qed.

Lemma gap_in_blocks y f : gap_in (folding C) (blocks F C y) f = distance_in (codeword f) (word_in y).
Proof.
have -> : distance_in (codeword f) (word_in y) = weight_in (fun i j => codeword f i j - word_in y i j).
  by rewrite /distance_in /weight_in; case: kind.
rewrite weight_inE /gap_in big_map -{1}[l]subn0 big_mkord; apply: eq_bigr => i _ /=.
congr (\dim <<_>>); rewrite -map_comp; apply/eq_in_map => j; rewrite mem_iota /= => lt_j.
apply/ffunP => t; rewrite !ffunE !coef_in !nth_mkseq // codewordE //.
by apply: leq_trans (leq_mul lt_j (leqnn _)); rewrite mulSnr ltn_add2l.
Qed.

Theorem distance_correct y v : distance_to F C y v = distance_in (codeword (poly v)) (word_in y).
Proof. by rewrite /distance_to (gapE M) gap_in_blocks. Qed.

Lemma keep_near_is_ball y radius found :
  (forall f, (size f <= dimension C)%N -> (distance_in (codeword f) (word_in y) <= radius)%N ->
    f \in map poly found) ->
  is_ball y radius (keep_near F (folding C) (dimension C) radius (blocks F C y) found).
Proof.
move=> complete; have [once sound kept] := keep_nearP M (folding C) (dimension C) radius (blocks F C y) found.
split=> // f; apply/idP/idP => [/sound|near]; first by rewrite gap_in_blocks.
by apply: kept; rewrite ?gap_in_blocks //; case/andP: near; apply: complete.
Qed.

Theorem ball_correct limit y radius list : ball F C limit y radius = Some list -> is_ball y radius list.
Proof.
rewrite /ball; case: ifP => // _ [<-]; apply: keep_near_is_ball => f small _.
exact/walk_complete/member_whole.
Qed.

Theorem lagrange_correct y v : lagrange F C y = Some v ->
  (size (poly v) <= \sum_i lengths i)%N /\
  forall i j, (j < lengths i * folding C)%N -> codeword (poly v) i j = word_in y i j.
Proof.
rewrite /lagrange; case: guess_zeros => // -[f _]; case: ifP => // /andP[small /eqP<-] [<-].
split=> [|i j lt_j]; first by rewrite -sum_blocks (leq_trans (size_in _ _)).
by rewrite /word_in -coef_in coef_Poly (encode_correct f i).2 nth_mkseq.
Qed.

(** * A valid code meets the hypotheses of the theorems *)

Lemma fixed_byE u x : fixed_by F u x = (iterate sigma u (element x) == element x).
Proof. by rewrite /fixed_by (is_zeroE M) subE sigma_powerE subr_eq0. Qed.

Lemma lies_within_subfield : lies_within F C (subfield F C).
Proof.
have all_fixed : all (fixed_by F (period F)) =1 predT.
  by move=> s; apply/allP => x _; rewrite fixed_byE -[period F]mul1n iterate_period.
have: lies_within F C (period F).
  by rewrite /lies_within; case: kind => *; rewrite all_fixed ?(eq_all all_fixed) ?all_predT.
by rewrite /subfield; case: kind => // u _; case: ifP => // /andP[].
Qed.

Lemma distinct_norms_classes (E : {subfield L}) :
  {in E, forall x, iterate sigma (subfield F C) x = x} -> (forall i, class_in i \in E) ->
  distinct_norms F C -> distinct_classes sigma E class_in.
Proof.
set u := subfield F C => fixes in_E /andP[/hasPn nonzero distinct]; split=> // [i|i j [c [Ec c0 conjugate]]].
  by rewrite -is_zeroE nonzero // mem_nth.
apply/val_inj/eqP; rewrite -(nth_uniq 0%N _ _ distinct) ?size_map ?ltn_ord // !(nth_map 0%N) ?ltn_ord //.
rewrite -(element_eq M) !operator_power_correct element1 -/u -!/(class C _) -!/(class_in _).
have norms n : iter n (operator sigma (class_in j)) 1 * c = iter n (operator sigma (class_in i)) c.
  by elim: n => [|n /= <-]; rewrite ?mul1r // /operator conjugate -mulrA divfK // rmorphM mulrA.
by apply/eqP/(mulIf c0); rewrite norms (operator_norm _ _ c) fixes // mulrC.
Qed.

Lemma independent_pointsP i (w : nat -> L) :
  (forall j, (j < size (points F C i))%N -> element (nth 0%N (points F C i) j) = w j) ->
  independent_points F C i -> independent (size (points F C i)) w.
Proof. by move/rank_of_elements; rewrite /independent_points /independent /free size_mkseq => ->. Qed.

Lemma valid_lrs_pair u beta : kind C = Lrs u beta -> valid_code F C ->
  evaluation_pair sigma (subfield_in M (subfield F C)) lengths class_in (word_in beta).
Proof.
move=> lrs /and3P[]; rewrite /valid_points lrs => /and3P[/allP free /eqP size_beta _] distinct _.
move: (subfield_in _ _) (@mem_subfield F M (subfield F C)) => E EE.
have fixes : {in E, forall x, iterate sigma (subfield F C) x = x} by move=> x; rewrite EE => /eqP.
have := lies_within_subfield; rewrite /lies_within lrs => /andP[/all_nthP a_in /all_nthP beta_in].
split=> [x /fixes xE||i j|i]; rewrite /lengths /block_length ?lrs.
- by rewrite EE /iterate -iterSr iterS -/(iterate _ _ _) xE.
- by apply: distinct_norms_classes => // i; rewrite EE -fixed_byE a_in.
- by rewrite EE -fixed_byE; apply/all_nthP/beta_in; rewrite size_beta.
have := @independent_pointsP i (word_in beta i); rewrite /points lrs; apply=> //.
by apply/free/map_f; rewrite mem_iota ltn_ord.
Qed.

Lemma valid_flrs_classes gamma lambda eta :
  kind C = Flrs gamma lambda eta -> valid_code F C -> distinct_classes sigma {:L}%AS class_in.
Proof.
move=> flrs /and3P[_ distinct _]; apply: distinct_norms_classes distinct => [x _|i]; last exact: memvf.
by rewrite /subfield flrs -[period F]mul1n iterate_period.
Qed.
End Correctness.
