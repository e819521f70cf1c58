(* Writes the program as proved.ml.  The replacements below are trusted, not proved: a natural
   number becomes an integer of Zarith, which has no upper limit. *)
From Coq Require Import Extraction ExtrOcamlBasic.
From mathcomp Require Import all_ssreflect.
From Oracle Require Import Residues Model Skew Linear Codes Decoder.
From Oracle Require Import Ordinary DesignCode DvirLovettCode MonteCarloCode.

Extract Inductive nat => "Z.t" ["Z.zero" "Z.succ"]
  "(fun zero succ n -> if n == Z.zero then zero () else succ (Z.pred n))".
Extract Inlined Constant addn => "Z.add".
Extract Inlined Constant muln => "Z.mul".
Extract Inlined Constant leq => "Z.leq".
Extract Inlined Constant Nat.lxor => "Z.logxor".
Extract Constant eqn => "Z.equal".
Extract Constant subn => "(fun m n -> if Z.leq m n then Z.zero else Z.sub m n)".
Extract Constant divn => "(fun m n -> if n == Z.zero then Z.zero else Z.div m n)".
Extract Constant modn => "(fun m n -> if n == Z.zero then m else Z.rem m n)".
Extract Constant expn => "(fun m n -> Z.pow m (Z.to_int n))".
Extract Constant Nat.testbit => "(fun m n -> Z.testbit m (Z.to_int n))".

Extraction "proved.ml" checked_field normal is_zero inv sigma_power sigma_inverse
  trim all_zero product divide operator_power operator_inverse value
  valid_code is_word encode weigh lagrange ball distance_to
  valid_decoder can_decode degree_bound unique_radius interpolate solve candidates decode
  valid_design design_contains design_decode
  valid_dvir_lovett dvir_lovett_contains dvir_lovett_decode Evasive.evasive_dimension
  valid_monte_carlo monte_carlo_contains monte_carlo_decode.
