(* The part of the oracle that is not proved: it reads a request, calls Proved, and prints the reply. *)
open Proved
open Yojson.Safe.Util

exception Unsupported of string

let hello = {|{"id": "hello", "format": 1, "name": "sumrank-oracle", "degree": {"max": 256}, "operations": [
  "field_add", "field_multiply", "field_invert", "sigma", "skew_multiply", "skew_divide", "operator_power", "evaluate",
  "lagrange", "weight", "encode", "interpolate", "solve", "candidates", "unique_decode", "decode",
  "subcode_contains", "subcode_decode"]}|}

(* Extracted code recurses once for each point, branch or step of an operator. *)
let limit = Z.of_int 100_000
let within_limit = function Some x -> x | None -> raise (Unsupported "more than 100000 points, branches or steps")
let bounded n = within_limit (if Z.leq n limit then Some n else None)
let require condition why = if not condition then failwith why
let get why = function Some x -> x | None -> failwith why

let digits_of = function `String text -> text | json -> Yojson.Safe.to_string json
let natural text =
  require (text <> "" && String.for_all (fun c -> '0' <= c && c <= '9') text) ("not a natural number: " ^ text);
  Z.of_string text
let number json = natural (digits_of json)
let at key read json = match member key json with `Null -> failwith (key ^ " is missing") | x -> read x
let list read json = List.map read (to_list json)
let optional key read default json = if member key json = `Null then default () else at key read json
let element field json = let x = number json in require (Z.lt x field.order) "an element is too large"; x

let remembered table key make =
  if not (Hashtbl.mem table key) then Hashtbl.add table key (make ());
  Hashtbl.find table key

let fields = Hashtbl.create 64
let read_field json =
  let p = at "p" number json and modulus = at "modulus" (list number) json in
  let e = optional "base_degree" number (fun () -> Z.one) json in
  require (Z.probab_prime p 50 > 0) "p is not prime";
  if List.length modulus > 257 then raise (Unsupported "the degree is above 256");
  remembered fields (p, modulus, e) (fun () -> checked_field p modulus e)
  |> get "the modulus is not monic and irreducible, or base_degree does not divide its degree"

let valid field code =
  require (valid_points field code) "the points do not make a valid code";
  require (distinct_norms field code) "an a_i is zero, or two are conjugate";
  require (valid_code field code) "k is out of range";
  code
let read_code field json =
  let kind = match at "family" to_string json with
    | "lrs" ->
      let beta = at "beta" (list (list (element field))) json in
      Lrs (optional "subfield_degree" number (fun () -> size (List.concat beta)) json, beta)
    | "flrs" -> Flrs (at "gamma" (element field) json, at "lambda" number json, at "eta" number json)
    | other -> failwith ("no such family: " ^ other) in
  valid field { dimension = at "k" number json; classes = at "a" (list (element field)) json; kind }
let read_word field code json =
  let word = list (list (element field)) json in require (is_word code word) "the word has the wrong shape"; word

type subcode = {
  contains : Z.t list -> bool;
  list_decode : Z.t -> Z.t -> Z.t list list -> Z.t -> Z.t list list option;
  information_length : unit -> Z.t }

let read_subcode field code json =
  let given key = at key number json and k = code.dimension in
  let checked holds = require holds "the subcode does not meet the hypotheses of its theorem" in
  if List.for_all (fun key -> member key json = `Null) ["u"; "t"; "r"; "d"; "w"; "degrees"; "c"]
    && member "epsilon" json <> `Null then raise (Unsupported "parameters are not derived from epsilon");
  match at "construction" to_string json, code.kind with
  | "design", Lrs _ ->
    let u = given "u" and t = given "t" and r = optional "r" number (fun () -> Z.one) json in
    checked (design_shape (Z.div (period field) (subfield field code)) u t r);
    let gamma, seeds = Choices.design field code t r in
    checked (valid_design field code u t r gamma seeds (given "s"));
    let directions () = snd (get "0 is no member" (design_narrow field code u t r gamma seeds (whole field k))) in
    { contains = design_contains field code u t r gamma seeds;
      list_decode = design_decode field code u t r gamma seeds;
      information_length = fun () -> Z.div (size (directions ())) field.base_degree }
  | "dvir-lovett", Flrs _ ->
    let d = given "d" and w = given "w" in
    checked (Z.lt d w && Z.leq w k);
    let degrees = optional "degrees" (list number) (fun () -> Choices.default_degrees field d w) json in
    checked (valid_dvir_lovett field code d w degrees (given "s"));
    { contains = dvir_lovett_contains field code d w degrees;
      list_decode = dvir_lovett_decode field code d w degrees;
      information_length = fun () -> evasive_dimension k d w }
  | "monte-carlo", Flrs _ ->
    let c = given "c" and t = given "t" and seed = given "seed" in
    checked (Z.lt c k && Z.numbits seed <= 64);
    if Z.gt (Z.mul k field.degree) (Z.of_int 256) then raise (Unsupported "the degree of K is above 256");
    let large, image, table, polynomial = Choices.monte_carlo field code (bounded t) seed in
    checked (valid_monte_carlo field code large image table c t polynomial (given "s"));
    { contains = monte_carlo_contains field code large image table c polynomial;
      list_decode = monte_carlo_decode field code large image table c polynomial;
      information_length = fun () -> Z.(k - c - one) }
  | other, _ -> failwith ("this family has no such subcode: " ^ other)

let count n = `Int (Z.to_int n)
let each show items = `List (List.map show items)
let show field x = `String (Z.to_string (normal field x))
let show_polynomial field f = each (show field) (trim field f)

let on_field op request =
  let field = at "field" read_field request in
  let x key = at key (element field) request and f key = at key (list (element field)) request in
  let exponent () = match at "i" digits_of request with
    | i when String.starts_with ~prefix:"-" i -> true, natural (String.sub i 1 (String.length i - 1))
    | i -> false, natural i in
  let gives result = ["value", show field result] in
  match op with
  | "field_add" -> gives (field.add (x "x") (x "y"))
  | "field_multiply" -> gives (field.mul (x "x") (x "y"))
  | "field_invert" -> require (not (is_zero field (x "x"))) "0 has no inverse"; gives (inv field (x "x"))
  | "sigma" ->
    let negative, i = exponent () in gives ((if negative then sigma_inverse else sigma_power) field i (x "x"))
  | "operator_power" ->
    let negative, i = exponent () in
    require (not (negative && is_zero field (x "a"))) "D_0 has no inverse";
    gives ((if negative then operator_inverse else operator_power) field (x "a") (bounded i) (x "b"))
  | "evaluate" -> gives (value field (f "f") (x "b") (x "a"))
  | "skew_multiply" -> ["product", show_polynomial field (product field (f "f") (f "g"))]
  | "skew_divide" ->
    let on_right = get "no such side" (List.assoc_opt (at "side" to_string request) ["right", true; "left", false]) in
    let quotient, remainder = get "division by zero" (divide field on_right (f "f") (f "g")) in
    ["quotient", show_polynomial field quotient; "remainder", show_polynomial field remainder]
  | "lagrange" ->
    let kind = Lrs (Z.zero, at "beta" (list (list (element field))) request) in
    let code = valid field { dimension = Z.one; classes = f "a"; kind } in
    let found = lagrange field code (at "values" (read_word field code) request) in
    ["f", show_polynomial field (get "no interpolant was found" found)]
  | _ -> raise (Unsupported ("no such operation: " ^ op))

let subcodes = Hashtbl.create 64
let on_code op request =
  let uncovered json key = if member key json <> `Null then raise (Unsupported (key ^ " is not covered")) in
  List.iter (uncovered request) ["erasures"; "reply"];
  at "code" (fun code -> List.iter (uncovered code) ["systematic"; "zero_point"]) request;
  if Z.gt (at "code" (optional "format" number (fun () -> Z.one)) request) Z.one then
    raise (Unsupported "only codes of format 1 are covered");
  let field = at "code" (at "field" read_field) request in
  let code = at "code" (read_code field) request in
  let word () = at "word" (read_word field code) request and given key = at key number request in
  let order s = require (valid_decoder field code s) "s is out of range"; s in
  let reaching s radius = require (can_decode field code (order s) radius) "the radius is too large"; s in
  let decoded by s radius = within_limit (by (reaching s radius) limit (word ()) radius) in
  let subcode () =
    let json = member "code" request in
    remembered subcodes json (fun () -> at "subcode" (read_subcode field code) json) in
  let message () =
    let f = at "message" (list (element field)) request in
    require (Z.equal (size f) code.dimension) "the message does not have k elements";
    f in
  let vector = each (show field) in
  let space = function None -> `Null | Some (f, basis) -> `Assoc ["offset", vector f; "basis", each vector basis] in
  let entry f = `Assoc ["message", vector f; "distance", count (distance_to field code (word ()) f)] in
  match op with
  | "weight" -> ["weight", count (weigh field code (word ()))]
  | "encode" -> ["word", each vector (encode field code (message ()))]
  | "interpolate" ->
    let s = order (given "s") in
    let basis = List.map (each (show_polynomial field)) (interpolate field code s (word ())) in
    ["Q", get "no Q was found" (List.nth_opt basis 0); "basis", `List basis; "D", count (degree_bound code s)]
  | "solve" ->
    let q = at "Q" (list (list (element field))) request in
    require (not (List.for_all (all_zero field) q)) "Q is zero";
    ["space", space (solve field code (order (Z.pred (size q))) [q])]
  | "candidates" -> ["space", space (candidates field code (reaching (given "s") (given "radius")) (word ()))]
  | "decode" -> ["list", each entry (decoded (decode field code) (given "s") (given "radius"))]
  | "ball" -> ["list", each entry (within_limit (ball field code limit (word ()) (given "radius")))]
  | "unique_decode" ->
    ["message", match decoded (decode field code) Z.one (unique_radius code) with
      | [] -> `Null | [f] -> vector f | _ -> failwith "several messages are within half the distance"]
  | "subcode_contains" -> ["member", `Bool ((subcode ()).contains (message ()))]
  | "subcode_decode" -> ["list", each entry (decoded (subcode ()).list_decode (given "s") (given "radius"))]
  | "check_information" ->
    let length = (subcode ()).information_length () in
    let is_symbol x = match code.kind with Lrs _ -> fixed_by field Z.one x | Flrs _ -> true in
    let suits symbols = Z.equal (size symbols) length && List.for_all is_symbol symbols in
    require (List.for_all suits (at "information" (list (list (element field))) request)) "invalid information";
    ["length", count length]
  | _ -> raise (Unsupported ("no such operation: " ^ op))

let seconds = ref 5.0
let busy = ref false
let answer request =
  ignore (Unix.setitimer ITIMER_VIRTUAL { it_value = !seconds; it_interval = 0.0 });
  busy := true;
  match (if member "code" request = `Null then on_field else on_code) (at "op" to_string request) request with
  | result -> busy := false; result
  | exception failure -> busy := false; match failure with
    | Unsupported why -> ["unsupported", `String why]
    | Stack_overflow | Out_of_memory | Z.Overflow -> ["unsupported", `String "the request is too large"]
    | Failure why | Type_error (why, _) -> ["error", `String why]
    | _ -> raise failure

let reply line =
  match Yojson.Safe.from_string line with
  | `Assoc _ as request when member "op" request = `String "hello" -> Yojson.Safe.from_string hello
  | `Assoc _ as request -> `Assoc (("id", member "id" request) :: answer request)
  | _ | exception Yojson.Json_error _ -> `Assoc ["error", `String "a request is one JSON object on one line"]

let () =
  Arg.parse ["--seconds", Arg.Set_float seconds, "S  decline a request after S seconds of CPU time (5; 0 for never)"]
    (fun word -> raise (Arg.Bad ("unexpected argument " ^ word)))
    "Usage: sumrank-oracle [--seconds S]\nAnswers the conformance protocol on stdin and stdout (docs/oracle.md).";
  if not (0.0 <= !seconds && !seconds <= 1e8) then (prerr_endline "--seconds must be from 0 to 1e8"; exit 2);
  Sys.set_signal Sys.sigvtalrm (Signal_handle (fun _ -> if !busy then raise (Unsupported "it takes over --seconds")));
  try while true do print_endline (Yojson.Safe.to_string (reply (read_line ()))) done with End_of_file -> ()
