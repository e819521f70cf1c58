(* The part of the oracle that is not proved: it reads a request, calls Proved, and prints the reply. *)
open Proved
open Yojson.Safe.Util

exception Unsupported of string

(* Points and branches for one list; steps of an operator. *)
let limit = Z.of_int 100_000

let hello = {|{"id":"hello","format":1,"name":"sumrank-oracle","degree":{"max":256},"operations":["field_add",
  "field_multiply","field_invert","sigma","skew_multiply","skew_divide","operator_power","evaluate","lagrange",
  "weight","encode","interpolate","solve","candidates","unique_decode","decode"]}|}

let require condition why = if not condition then failwith why
let get why = function Some x -> x | None -> failwith why
let within_limit = function Some x -> x | None -> raise (Unsupported "more than 100000 points and branches")
let list read json = Stdlib.List.map read (to_list json)

let natural json =
  let text = match json with `String text -> text | _ -> Yojson.Safe.to_string json in
  require (text <> "" && String.for_all (fun c -> '0' <= c && c <= '9') text) ("not a natural number: " ^ text);
  Z.of_string text

let fields = Hashtbl.create 64

let read_field json =
  let p = natural (member "p" json) and modulus = list natural (member "modulus" json) in
  let e = match member "base_degree" json with `Null -> Z.one | e -> natural e in
  require (Z.probab_prime p 50 > 0) "p is not prime";
  if Stdlib.List.length modulus > 257 then raise (Unsupported "the degree is above 256");
  if not (Hashtbl.mem fields (p, modulus, e)) then Hashtbl.add fields (p, modulus, e) (checked_field p modulus e);
  get "the modulus is not monic and irreducible, or base_degree does not divide its degree"
    (Hashtbl.find fields (p, modulus, e))

let answer request =
  let given key = member key request in
  let op = to_string (given "op") and code_json = given "code" in
  let field = read_field (if code_json = `Null then given "field" else member "field" code_json) in
  let read_element json = let x = natural json in require (Z.lt x field.order) "an element is too large"; x in
  let element key = read_element (given key) and vector key = list read_element (given key) in
  let matrix = list (list read_element) in
  let valid code = require (valid_code field code) "the code is not valid"; code in
  let code = lazy (
    let size key = natural (member key code_json) in
    let kind = match to_string (member "family" code_json) with
      | "lrs" -> Lrs (size "subfield_degree", matrix (member "beta" code_json))
      | "flrs" -> Flrs (read_element (member "gamma" code_json), size "lambda", size "eta")
      | other -> failwith ("no such family: " ^ other) in
    valid { dimension = size "k"; classes = list read_element (member "a" code_json); kind }) in
  let code () = Lazy.force code in
  let word_of code key = let y = matrix (given key) in require (is_word code y) "the word has the wrong shape"; y in
  let word () = word_of (code ()) "word" in
  let order s = require (valid_decoder field (code ()) s) "s is out of range"; s in
  let s () = order (natural (given "s")) in
  let radius () = let e = natural (given "radius") in require (can_decode field (code ()) (s ()) e) "the radius is too large"; e in
  let exponent () = Z.of_string (Yojson.Safe.to_string (given "i")) in
  let show x = `String (Z.to_string (normal field x)) in
  let shows v = `List (Stdlib.List.map show v) in
  let show_poly f = shows (trim field f) in
  let show_each show vs = `List (Stdlib.List.map show vs) in
  let show_space = function None -> `Null | Some (offset, basis) -> `Assoc ["offset", shows offset; "basis", show_each shows basis] in
  let show_list y = show_each (fun f -> `Assoc ["message", shows f; "distance", `Int (Z.to_int (distance_to field (code ()) y f))]) in
  match op with
  | "field_add" -> ["value", show (field.add (element "x") (element "y"))]
  | "field_multiply" -> ["value", show (field.mul (element "x") (element "y"))]
  | "field_invert" -> require (not (is_zero field (element "x"))) "0 has no inverse"; ["value", show (inv field (element "x"))]
  | "sigma" ->
    let i = exponent () in
    ["value", show ((if Z.sign i < 0 then sigma_inverse else sigma_power) field (Z.abs i) (element "x"))]
  | "operator_power" ->
    let i = exponent () and a = element "a" in
    require (Z.sign i >= 0 || not (is_zero field a)) "D_0 has no inverse";
    if Z.gt (Z.abs i) limit then raise (Unsupported "more than 100000 steps");
    ["value", show ((if Z.sign i < 0 then operator_inverse else operator_power) field a (Z.abs i) (element "b"))]
  | "skew_multiply" -> ["product", show_poly (product field (vector "f") (vector "g"))]
  | "skew_divide" ->
    let on_right = get "no such side" (Stdlib.List.assoc_opt (to_string (given "side")) ["right", true; "left", false]) in
    let quotient, remainder = get "division by zero" (divide field on_right (vector "f") (vector "g")) in
    ["quotient", show_poly quotient; "remainder", show_poly remainder]
  | "evaluate" -> ["value", show (value field (vector "f") (element "b") (element "a"))]
  | "lagrange" ->
    let code = valid { dimension = Z.one; classes = vector "a"; kind = Lrs (Z.zero, matrix (given "beta")) } in
    ["f", show_poly (get "no interpolant was found" (lagrange field code (word_of code "values")))]
  | "weight" -> ["weight", `Int (Z.to_int (weigh field (code ()) (word ())))]
  | "encode" ->
    require (Z.equal (size (vector "message")) (code ()).dimension) "the message does not have k elements";
    ["word", show_each shows (encode field (code ()) (vector "message"))]
  | "interpolate" ->
    let basis = Stdlib.List.map (show_each show_poly) (interpolate field (code ()) (s ()) (word ())) in
    ["Q", Stdlib.List.hd basis; "basis", `List basis]
  | "solve" ->
    let q = matrix (given "Q") in
    require (not (Stdlib.List.for_all (all_zero field) q)) "Q is zero";
    ["space", show_space (solve field (code ()) (order (Z.pred (size q))) [q])]
  | "candidates" -> ignore (radius ()); ["space", show_space (candidates field (code ()) (s ()) (word ()))]
  | "decode" -> ["list", show_list (word ()) (within_limit (decode field (code ()) (s ()) limit (word ()) (radius ())))]
  | "ball" -> ["list", show_list (word ()) (within_limit (ball field (code ()) limit (word ()) (natural (given "radius"))))]
  | "unique_decode" ->
    (match within_limit (decode field (code ()) Z.one limit (word ()) (largest_radius (code ()) Z.one)) with
     | [] -> ["message", `Null]
     | [f] -> ["message", shows f]
     | _ -> failwith "several messages are within half the distance")
  | _ -> raise (Unsupported ("no such operation: " ^ op))

let reply line =
  match Yojson.Safe.from_string line with
  | `Assoc _ as request when member "op" request = `String "hello" -> Yojson.Safe.from_string hello
  | `Assoc _ as request ->
    `Assoc (("id", member "id" request) :: try answer request with
      | Unsupported why -> ["unsupported", `String why]
      | Failure why | Invalid_argument why | Type_error (why, _) -> ["error", `String why])
  | _ | exception Yojson.Json_error _ -> `Assoc ["error", `String "a request is one JSON object on one line"]

let () = try while true do print_endline (Yojson.Safe.to_string (reply (read_line ()))) done with End_of_file -> ()
