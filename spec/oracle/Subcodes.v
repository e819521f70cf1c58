(* What the three subcodes share: their list decoder, and for FLRS the twisted coordinates. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext.
From SumRank Require Import SkewPolynomials Radius Metric FlrsSolutions EvasiveSubcode.
From Oracle Require Import Residues Model Skew Linear Rank Search Codes Decoder Sizes.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(** * The program *)

Section Program.
Variables (F : field) (C : code).
Local Notation k := (dimension C).

(* As [decode], for the messages that [contains] accepts.  [narrow] may first cut down the candidates. *)
Definition decode_among narrow contains s limit y radius :=
  if ~~ can_decode F C s radius then None else
  let received := blocks F C y in
  omap (fun points => filter contains (keep_near F (folding C) k radius received points))
    (search F (folding C) radius received limit limit (seq_of_opt (obind narrow (candidates F C s y)))).

(* g_r = sigma^-r(f_r) *)
Definition twisted f := mkseq (fun r => sigma_inverse F r (nth 0 f r)) k.

(* An FLRS code for which the list bounds hold at s. *)
Definition valid_folded s :=
  if kind C isn't Flrs gamma _ _ then false else
  valid_decoder F C s && (rank_of F (mkseq (fun j => [:: power (mul F) gamma j]) (period F)) == period F).
End Program.

(** * Correctness *)

Local Open Scope ring_scope.

Section Correctness.
Variables (F : field) (M : model F) (C : code).
Local Notation L := (alphabet M).
Local Notation element := (element M).
Local Notation sigma := (sigma M).
Local Notation poly := (poly_in M).
Local Notation k := (dimension C).
Implicit Type subcode : {poly L} -> Prop.

(* The test accepts a message if and only if it lies in the subcode. *)
Definition decides (contains : pred (seq nat)) subcode :=
  forall v, (size (poly v) <= k)%N -> contains v <-> subcode (poly v).

(* The list holds each message of the subcode within the radius of y once, and nothing else. *)
Definition is_subcode_ball subcode y radius (list : seq (seq nat)) :=
  uniq (map poly list) /\ forall f, f \in map poly list <->
    [/\ (size f <= k)%N, subcode f & (distance_in (@codeword F M C f) (word_in M y) <= radius)%N].

Lemma decode_amongP narrow contains subcode s limit y radius list :
  decides contains subcode -> (forall S f, subcode f -> member (Some S) f -> member (narrow S) f) ->
  decode_among F C narrow contains s limit y radius = Some list -> is_subcode_ball subcode y radius list.
Proof.
rewrite /decode_among => containsP keeps; case: ifPn => // /negPn decodable.
case found: search => [points|] // [<-].
have [once sound kept] := keep_nearP M (folding C) k radius (blocks F C y) points.
split=> [|f]; first exact: subseq_uniq (map_subseq _ (filter_subseq _ _)) once.
split=> [/mapP[v + ->]|[small inside near]].
  rewrite mem_filter => /andP[accepted /(map_f poly)/sound/andP[small]].
  by rewrite gap_in_blocks; split=> //; apply/containsP.
have /kept : f \in map poly points.
  have := candidates_correct decodable small near; case: candidates found => // S + /(keeps _ _ inside).
  rewrite [obind _ _]/=; case: (narrow S) => // U found in_U.
  by apply: search_complete found (mem_head _ _) in_U _; rewrite gap_in_blocks.
rewrite gap_in_blocks small => /(_ near)/mapP[v v_in fE]; rewrite fE in small inside *.
by rewrite map_f // mem_filter v_in andbT; apply/containsP.
Qed.

Definition row_in (v : seq nat) : 'rV[L]_k := \row_r element (nth 0%N v r).

Lemma twisted_decides (test : pred (seq nat)) (S : pred 'rV[L]_k) :
  (forall g, test g = S (row_in g)) -> decides (test \o twisted F C) (in_folded_subcode sigma S).
Proof.
move=> testE v small; have [g [_ only]] := twisted_coordinates (@sigma_fixes F M) small.
have untwisted : from_twisted sigma (row_in (twisted F C v)) = poly v.
  apply/polyP => r; rewrite coef_from_twisted coef_rVpoly; case: insubP => [i _ <-|].
    by rewrite mxE nth_mkseq ?ltn_ord // sigma_inverseK coef_in.
  by rewrite -leqNgt rmorph0 => /(leq_sizeP _ _ small).
rewrite /= testE; split=> [inside|[g' + /esym/only gE]]; first by exists (row_in (twisted F C v)).
by rewrite -gE (only _ untwisted).
Qed.

Lemma valid_foldedP gamma lambda eta s : kind C = Flrs gamma lambda eta -> valid_folded F C s ->
  decodable_folded_code sigma (@class_in F M C) (element gamma) lambda eta k s.
Proof.
rewrite /valid_folded => flrs; rewrite flrs => /andP[/and3P[code s_gt0]]; have /and3P[] := code.
rewrite /valid_points flrs (flrs_length flrs) => /andP[fits _] _ /andP[k_gt0 _] /and3P[le_s le_k _].
rewrite (rank_of_elements (y := fun j => element gamma ^+ j)) => [generates|j _]; last exact: element_power.
split; rewrite ?dim_alphabet ?s_gt0 ?k_gt0 //; first exact: sigma_fixes.
  by rewrite /independent /free size_mkseq.
exact: valid_flrs_classes flrs code.
Qed.
End Correctness.
