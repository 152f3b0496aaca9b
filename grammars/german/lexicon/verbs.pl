% Simple verbs: verb(Infinitive, Marks and frames).
% Model-labelled. The notation is explained in docs/german-words.md.

verb(achten, [acc, auf]).
verb(arbeiten, [intr, an_dat/als]).
verb(bieten, [opt(dat)+acc]).
verb(bilden, [acc]).
verb(bitten, [opt(acc)+um, acc+inf_obj/zu/dir, inf]).
verb(bleiben, [sein, intr, loc, adj/noun, bare, dat, bei]).
verb(blicken, [dir]).
verb(brauchen, [stative, acc/inf]).
verb(bringen, [opt(dat)+acc, acc+dir, acc+auf/zu/um]).
verb(danken, [dat+opt(für)]).
verb(dauern, [stative, extent]).
verb(denken, [intr, an/über, acc/clause/inf, refl_dat+acc/dass_v2]).
verb(dienen, [stative, dat, clausal(als/zu), dat+als/zu]).
verb(drohen, [opt(dat)+opt(mit), opt(dat)+inf/dass_v2, raising]).
verb(dürfen, [stative, acc/dir]).
verb(eilen, [sein, dir]).
verb(essen, [opt(acc)]).
verb(fahren, [acc+opt(dir)]).
verb(fahren, [sein, intr, dir]).
verb(fallen, [sein, intr, dir, clausal(dat+adj)]).
verb(fehlen, [stative, intr, dat, impersonal(opt(dat)+an_dat)]).
verb(finden, [acc, acc+adj_obj, dass_v2, refl+opt(loc)]).
verb(folgen, [sein, intr, dat, auf, clausal(aus)]).
verb(fragen, [intr, opt(acc)+opt(nach), opt(acc)+wh_v2, acc+acc]).
verb(freuen, [clausal(acc), refl+opt(über/auf/an_dat), refl+dass/inf]).
verb(frieren, [intr, subjectless(acc), impersonal(opt(acc))]).
verb(fühlen, [acc/dass_wh, acc+bare_obj, refl+adj/als/wie]).
verb(führen, [intr, acc, acc+dir, dir, clausal(zu)]).
verb(geben, [opt(dat)+acc, acc+dir, impersonal(acc), refl+adj]).
verb(gedenken, [gen/inf]).
verb(gefallen, [stative, clausal(dat)]).
verb(gehen, [sein, intr, dir, bare, impersonal(opt(dat)+manner), impersonal(opt(dat)+um)]).
verb(gehören, [stative, dat, clausal(zu), dir]).
verb(gelten, [stative, intr, clausal(als), für, dat, impersonal(inf)]).
verb(gewinnen, [intr, acc, acc+für, an_dat]).
verb(glauben, [dat, acc, an, opt(dat)+dass_v2, dat+acc, inf, acc+loc]).
verb(grauen, [subjectless(dat+opt(vor)), impersonal(dat+opt(vor))]).
verb(haben, [stative, acc]).
verb(halten, [intr, acc, acc+für_obj/adj_obj/von/dir, refl+opt(an), zu]).
verb(handeln, [intr, mit, stative(von), impersonal(refl+um)]).
verb(heißen, [stative, noun/adj/wie, clausal(dass_v2), impersonal(dass_v2), acc+adj_obj]).
verb(helfen, [intr, clausal(dat), dat+bei/inf_obj/bare_obj]).
verb(hindern, [acc+an_dat]).
verb(hoffen, [auf, acc/dass_v2/inf]).
verb(holen, [opt(dat)+acc, acc+dir]).
verb(hängen, [stative, loc, an_dat]).
verb(hängen, [weak, acc+dir]).
verb(hören, [acc, dass_wh, dass_v2, acc+bare_obj, auf/von, manner]).
verb(imponieren, [stative, clausal(dat)]).
verb(interessieren, [clausal(acc), acc+für, refl+für]).
verb(jagen, [opt(acc), acc+dir]).
verb(kaufen, [opt(dat)+acc, intr]).
verb(kennen, [stative, acc]).
verb(kommen, [sein, intr, dir, zu/auf/aus/von, impersonal(zu), bare]).
verb(kosten, [stative, clausal(opt(acc)+extent)]).
verb(können, [stative, acc/dir]).
verb(kümmern, [refl+um, clausal(acc)]).
verb(lachen, [intr, über]).
verb(lassen, [acc+loc/adj_obj, opt(dat)+acc]).
verb(laufen, [sein, intr, dir, extent]).
verb(leben, [intr, acc, von/für]).
verb(legen, [acc+opt(dir)]).
verb(lehren, [acc+acc/inf_obj/bare_obj, opt(acc)+dass_wh, acc]).
verb(lernen, [intr, acc/dass_wh/inf, bare]).
verb(lesen, [intr, acc/clause, über/von]).
verb(lieben, [acc, es+inf, intr]).
verb(liegen, [stative, loc, adj, clausal(an_dat), dat, subjectless(dat+an_dat), impersonal(dat+an_dat)]).
verb(machen, [opt(dat)+acc, acc+adj_obj/zu/aus, clausal(acc+adj_obj), refl+an]).
verb(meinen, [acc/dass_v2/inf]).
verb(mögen, [stative, acc/dass/dir]).
verb(müssen, [stative, dir]).
verb(nehmen, [opt(dat)+acc, acc+dir/als_obj]).
verb(nennen, [acc+adj_obj/noun_obj, opt(dat)+acc]).
verb(pflegen, [acc, inf]).
verb(programmieren, [opt(acc)]).
verb(reden, [intr, acc, mit+opt(über/von), über/von]).
verb(regnen, [impersonal(opt(acc))]).
verb(reichen, [stative(clausal(opt(dat))), dat+acc, stative(dir)]).
verb(reparieren, [acc]).
verb(sagen, [opt(dat)+acc/clause, zu+acc/clause, acc+über, dat+inf_obj]).
verb(schaffen, [acc]).
verb(schaffen, [weak, acc/inf, acc+dir, es+inf]).
verb(scheinen, [stative, intr, opt(dat)+raising, clausal(opt(dat)+adj), impersonal(opt(dat)+dass_v2)]).
verb(schenken, [opt(dat)+acc]).
verb(schicken, [opt(dat)+acc, acc+dir]).
verb(schimpfen, [über/auf/mit, acc+noun_obj, intr]).
verb(schlafen, [intr]).
verb(schließen, [acc, aus+acc/dass_wh, von+auf, auf+aus]).
verb(schmerzen, [stative, clausal(opt(acc))]).
verb(schneien, [impersonal(intr)]).
verb(schreiben, [intr, opt(dat)+acc/clause, dat, an/über, acc+an/dir]).
verb(schwindeln, [intr, subjectless(dat), impersonal(dat)]).
verb(schämen, [refl+opt(gen), refl+für/inf/dass]).
verb(sehen, [opt(acc), dass_wh, acc+bare_obj, dir, nach, acc+in_dat/als_obj]).
verb(sein, [sein]).
verb(setzen, [acc+dir, refl, auf]).
verb(singen, [opt(acc)]).
verb(sitzen, [stative, intr, loc]).
verb(sollen, [stative, dir]).
verb(spielen, [intr, acc, mit/gegen/um, stative(loc)]).
verb(sprechen, [intr, acc, mit+opt(über/von), über/von/zu, clausal(für/gegen)]).
verb(stammen, [stative, aus/von]).
verb(stecken, [acc+dir, stative(loc)]).
verb(stehen, [stative, loc, adj, für/zu/vor, dat+opt(manner)]).
verb(stellen, [acc+dir, opt(dat)+acc, refl+opt(dat)]).
verb(sterben, [sein, intr, an_dat]).
verb(stimmen, [für/gegen, stative(clausal(intr)), clausal(acc+adj_obj), acc]).
verb(streben, [nach]).
verb(studieren, [opt(acc)]).
verb(suchen, [opt(dat)+acc, nach, intr]).
verb(tanzen, [opt(acc)]).
verb(tragen, [acc+opt(dir)]).
verb(treffen, [acc, refl+opt(mit)]).
verb(treffen, [sein, auf]).
verb(trinken, [opt(acc)]).
verb(tun, [opt(dat)+acc, stative(adj), stative(wie), clausal(dat+adj)]).
verb(wagen, [acc/inf, refl+dir]).
verb(warten, [intr, auf, acc]).
verb(werden, [sein]).
verb(werfen, [acc+opt(dir), mit]).
verb(wissen, [stative, acc/clause, von, um]).
verb(wohnen, [stative, loc, manner, loc+manner]).
verb(wollen, [stative, acc/dass/dir]).
verb(wählen, [opt(acc), acc+zu, zwischen]).
verb(zeigen, [opt(dat)+acc/dass_wh, clausal(acc/dass_wh), auf/dir, clausal(refl), refl+adj/als]).
verb(ziehen, [acc+opt(dir), an_dat, refl+dir, impersonal(intr)]).
verb(ziehen, [sein, dir]).
verb(zwingen, [acc+inf_obj/zu]).
verb(ärgern, [clausal(acc), refl+opt(über), refl+dass]).
verb(öffnen, [opt(dat)+acc, intr, refl]).
