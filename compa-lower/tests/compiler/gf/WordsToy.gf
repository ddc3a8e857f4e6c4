--# -path=.:../lib
concrete WordsToy of Words = KindsToy ** open ParadigmsToy, (D = DiffToy), Predef in {
  flags coding = utf8 ; optimize = values ;
  lin
    rose_N = mkN "rosa" ;
    king_N = mkN "rex" "reges" D.Masc ;
    war_N = mkN ("bellum" | "duellum") ;
    arms_N = mkN nonExist "arma" D.Neut ;
    day_N = mkN (mkN "dia") (variants { D.Masc ; D.Fem }) ;
    'o\'clock_N' = { s = table { Sg => "hora" ; Pl => variants {} } ; g = D.Fem ; lock_N = <> } ;
    ghost_N = variants {} ;
    broken_N = mkN "fel" ;
    lost_N = mkN (undeclared "x") ;
    father_N2 = lin N2 (mkN "avus" ** { preposition = "de" }) ;
    glass_N = mkN father_N2 D.Neut ;
    good_A = mkA "bonus" ;
    love_V = mkV "amare" ;
    sing_V = mkV "audire" ;
    rain_V = mkV "pluit" ;
    now_Adv, again_Adv = { s = CAPIT ++ "nunc" ++ BIND ++ "que" ++ hidden } ;
    loudly_Adv = { s = toUpper (echo "tremo") ++ show Number Pl } ;
    counted_Adv = { s = case lessInt (length "āē") (plus 1 2) of { PTrue => take 2 (drop 1 "āēīō") ; PFalse => [] } } ;
    a_Det = { s = pre { "a" | "e" => "an" ; _ => "a" } } ;
    Modify a n = n ** { s = \\k => n.s ! k ++ a.s ! <n.g, k> } ;
  printname fun rose_N = "rose" ;
}
