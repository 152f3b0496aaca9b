% Verbs that begin with an inseparable prefix: verb(Infinitive, Marks and frames).
% Model-labelled. The notation is explained in docs/german-words.md.

verb(bedeuten, [stative, clausal(opt(dat)+acc/dass_v2/inf)]).
verb(bedürfen, [stative, clausal(gen), impersonal(gen)]).
verb(beeilen, [refl+opt(inf)]).
verb(befehlen, [opt(dat)+acc/dass, dat+inf_obj]).
verb(befestigen, [acc+opt(loc)]).
verb(befinden, [refl+loc, acc+für_obj, über]).
verb(beginnen, [intr, acc/inf, mit]).
verb(begrüßen, [acc/dass, es+inf/dass]).
verb(behaupten, [acc/dass_v2/inf, refl]).
verb(bekommen, [stative, acc]).
verb(bellen, [intr]).
verb(berücksichtigen, [acc/dass_wh]).
verb(beschuldigen, [acc+opt(gen), acc+inf_obj]).
verb(bestehen, [acc, auf_dat, stative(aus/in_dat)]).
verb(betrachten, [acc+opt(als_obj), es+als_obj+dass/inf]).
verb(betrauen, [acc+mit]).
verb(betreffen, [stative, acc]).
verb(bewahren, [acc+vor, acc]).
verb(bezeichnen, [acc+als_obj]).
verb(bezichtigen, [acc+gen/inf_obj]).
verb(empfehlen, [opt(dat)+acc/dass_v2, dat+inf_obj, inf]).
verb(entfallen, [sein, stative, clausal(dat), intr, auf]).
verb(entgehen, [sein, stative, clausal(dat)]).
verb(entheben, [acc+gen]).
verb(entsprechen, [stative, dat]).
verb(entstehen, [sein, stative, intr, aus]).
verb(entwickeln, [acc, refl+opt(zu)]).
verb(ergeben, [acc/dass, clausal(refl+opt(aus))]).
verb(erhalten, [acc]).
verb(erholen, [refl+opt(von)]).
verb(erinnern, [acc+an, refl+opt(an), refl+dass_wh/inf, an]).
verb(erkennen, [acc/dass_wh, acc+an_dat/als_obj]).
verb(erklären, [opt(dat)+acc/clause, inf, acc+für_obj/zu, refl+adj]).
verb(erlauben, [opt(dat)+acc/dass, dat+inf_obj, refl_dat+inf, es+inf]).
verb(erreichen, [acc/dass]).
verb(erscheinen, [sein, stative, intr, clausal(opt(dat)+adj/als)]).
verb(erwarten, [acc/dass/inf+opt(von)]).
verb(erzählen, [intr, opt(dat)+acc/clause/von/über]).
verb(untersagen, [opt(dat)+acc, dat+inf_obj]).
verb(verbieten, [opt(dat)+acc/dass, dat+inf_obj]).
verb(verbinden, [acc+opt(mit)]).
verb(verdanken, [stative, dat+acc/dass]).
verb(verdächtigen, [acc+opt(gen), acc+inf_obj]).
verb(vergehen, [sein, stative, intr]).
verb(vergessen, [acc/dass_wh/inf]).
verb(vergleichen, [acc+opt(mit)]).
verb(verkaufen, [opt(dat)+acc, acc+an, intr]).
verb(verlangen, [acc/dass/inf+opt(von), nach, subjectless(acc+nach), impersonal(acc+nach)]).
verb(verlieren, [intr, acc, acc+an]).
verb(versprechen, [opt(dat)+acc/dass_v2/inf, refl_dat+acc+von]).
verb(verstehen, [intr, acc/dass_wh/inf, acc+unter/von/als_obj, refl+mit]).
verb(versuchen, [acc/inf]).
verb(überlassen, [dat+acc, es+dat+inf_obj/wh]).
verb(überraschen, [clausal(acc), acc+mit]).
verb(überreden, [acc+opt(inf_obj), acc+zu]).
