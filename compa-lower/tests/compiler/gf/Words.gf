abstract Words = Kinds ** {
  fun
    rose_N, king_N, war_N, arms_N, day_N, 'o\'clock_N', ghost_N, broken_N, lost_N, glass_N : N ;
    father_N2 : N2 ;
    good_A : A ;
    love_V, sing_V, rain_V : V ;
    now_Adv, loudly_Adv, nowhere_Adv, again_Adv, counted_Adv : Adv ;
    a_Det : Det ;
    Modify : A -> N -> N ;
}
