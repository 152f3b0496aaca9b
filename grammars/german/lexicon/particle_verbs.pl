% Separable verbs: particle_verb(Particle, Infinitive, Marks and frames).
% Model-labelled. The notation is explained in docs/german-words.md.

particle_verb(ab, fahren, [sein, intr]).
particle_verb(ab, holen, [acc]).
particle_verb(an, bieten, [opt(dat)+acc/inf]).
particle_verb(an, fangen, [intr, acc/inf, mit]).
particle_verb(an, kommen, [sein, intr, loc, impersonal(opt(dat)+auf)]).
particle_verb(an, nehmen, [acc/dass_v2, refl+gen]).
particle_verb(an, rufen, [opt(acc), bei]).
particle_verb(auf, hören, [intr, mit, inf]).
particle_verb(auf, machen, [opt(acc), refl]).
particle_verb(auf, stehen, [sein, intr]).
particle_verb(aus, sehen, [stative, adj/wie, nach]).
particle_verb(dar, stellen, [acc+opt(als_obj/adj_obj), dass_wh]).
particle_verb(ein, laden, [acc+opt(zu), acc+inf_obj]).
particle_verb(ein, schlafen, [sein, intr]).
particle_verb(gut, tun, [stative, clausal(opt(dat))]).
particle_verb(leicht, fallen, [sein, stative, clausal(dat)]).
particle_verb(mit, bringen, [opt(dat)+acc]).
particle_verb(offen, stehen, [stative, opt(dat)]).
particle_verb(schwer, fallen, [sein, stative, clausal(dat)]).
particle_verb(statt, finden, [stative, intr]).
particle_verb(teil, nehmen, [intr, an_dat]).
particle_verb(vor, lesen, [opt(dat)+opt(acc)]).
particle_verb(vor, schlagen, [opt(dat)+acc/dass_v2/inf]).
particle_verb(vor, stellen, [opt(dat)+acc, refl_dat+acc/dass_wh/inf]).
particle_verb(zu, geben, [acc/dass_v2/inf]).
particle_verb(zu, machen, [opt(acc)]).
particle_verb(zu, sehen, [intr, dat, opt(dat)+wh]).
