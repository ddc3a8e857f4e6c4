instance DiffToy of Diff = open Base in {
  param Gender = Masc | Fem | Neut ;
  oper
    Noun = { s : Number => Str ; g : Gender } ;
    plural stem = case stem of { x + "us" => x + "i" ; x + "um" => x + "a" ; _ => stem + "e" } ;
}
