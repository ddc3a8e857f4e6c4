abstract Kinds = {
  flags startcat = S ;
  cat S ; N ; N2 ; A ; V ; Adv ; Det ; [N] {2} ;
}
