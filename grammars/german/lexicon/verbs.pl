% Simple verbs: verb(Infinitive, Marks and frames).
% Model-labelled. The notation is explained in docs/german-words.md.

verb(abonnieren, [acc]).
verb(absolvieren, [acc]).
verb(absorbieren, [acc]).
verb(achten, [acc, auf]).
verb(ächzen, [intr]).
verb(adaptieren, [acc]).
verb(addieren, [acc+opt(zu)]).
verb(adoptieren, [acc]).
verb(adressieren, [acc+opt(an)]).
verb(agieren, [intr, als]).
verb(ahnden, [acc]).
verb(ähneln, [stative, dat]).
verb(ahnen, [acc/clause]).
verb(akquirieren, [acc]).
verb(aktivieren, [acc]).
verb(aktualisieren, [acc]).
verb(akzeptieren, [acc/dass, acc+als_obj, intr]).
verb(alarmieren, [acc]).
verb(altern, [sein, intr]).
verb(amtieren, [intr, als]).
verb(amüsieren, [clausal(acc), refl+über]).
verb(analysieren, [acc/wh]).
verb(ändern, [acc, acc+an_dat]).
verb(angeln, [opt(acc)]).
verb(ängstigen, [clausal(acc), refl+um/vor]).
verb(animieren, [acc+zu/inf_obj]).
verb(ankern, [intr]).
verb(annullieren, [acc]).
verb(antworten, [opt(dat)+opt(auf), opt(dat)+dass_v2, opt(dat)+acc]).
verb(appellieren, [an+opt(inf)]).
verb(applaudieren, [opt(dat)]).
verb(arbeiten, [intr, an_dat/als]).
verb(archivieren, [acc]).
verb(ärgern, [clausal(acc), refl+opt(über), refl+dass]).
verb(argumentieren, [intr, dass_v2, für/gegen]).
verb(arrangieren, [acc, refl+mit]).
verb(artikulieren, [acc]).
verb(assistieren, [opt(dat)]).
verb(assoziieren, [acc+mit]).
verb(atmen, [opt(acc)]).
verb(attackieren, [acc]).
verb(attestieren, [dat+acc/dass]).
verb(ätzen, [acc]).
verb(äußern, [acc/dass_v2, refl+zu/über]).
verb(automatisieren, [acc]).
verb(autorisieren, [acc]).
verb(avancieren, [sein, zu]).
verb(backen, [opt(acc), dat+acc]).
verb(baden, [opt(acc)]).
verb(baggern, [opt(acc)]).
verb(balancieren, [opt(acc)]).
verb(ballen, [acc]).
verb(bangen, [um/vor]).
verb(bannen, [acc]).
verb(basieren, [stative, auf_dat]).
verb(basteln, [opt(acc), an_dat]).
verb(bauen, [opt(acc), dat+acc, an_dat/auf]).
verb(baumeln, [intr]).
verb(beben, [intr]).
verb(beichten, [ge, intr, opt(dat)+acc/dass_wh]).
verb(beißen, [opt(acc), dir]).
verb(bergen, [acc]).
verb(bessern, [acc]).
verb(beten, [opt(acc), für/zu/um]).
verb(betteln, [intr, um]).
verb(betten, [acc+opt(dir)]).
verb(beugen, [acc+opt(dir), refl+dat]).
verb(biegen, [acc+opt(dir)]).
verb(biegen, [sein, dir]).
verb(bieten, [opt(dat)+acc]).
verb(bilanzieren, [acc/dass_v2]).
verb(bilden, [acc]).
verb(billigen, [acc/dass]).
verb(binden, [acc+opt(dir)]).
verb(bitten, [opt(acc)+um, acc+inf_obj/zu/dir, inf]).
verb(blamieren, [acc]).
verb(blasen, [opt(acc)+opt(dir)]).
verb(blättern, [intr]).
verb(bleiben, [sein, intr, loc, adj/noun, bare, dat, bei]).
verb(blenden, [opt(acc)]).
verb(blicken, [dir]).
verb(blinken, [intr]).
verb(blinzeln, [intr]).
verb(blitzen, [intr, impersonal(intr)]).
verb(blockieren, [opt(acc)]).
verb(blühen, [intr, dat]).
verb(bluten, [intr]).
verb(bohren, [opt(acc)+opt(dir)]).
verb(bombardieren, [acc]).
verb(boomen, [intr]).
verb(borgen, [opt(dat)+acc]).
verb(boxen, [opt(acc), gegen]).
verb(boykottieren, [acc]).
verb(braten, [opt(acc), dat+acc]).
verb(brauchen, [stative, acc/inf]).
verb(brauen, [acc]).
verb(brausen, [sein, dir]).
verb(brechen, [acc, mit]).
verb(brechen, [sein, intr, dir]).
verb(breiten, [acc+dir]).
verb(bremsen, [opt(acc)]).
verb(brennen, [opt(acc), auf]).
verb(bringen, [opt(dat)+acc, acc+dir, acc+auf/zu/um]).
verb(bröckeln, [intr]).
verb(brodeln, [intr]).
verb(brüllen, [intr, acc/dass_v2]).
verb(brummen, [intr, acc/dass_v2]).
verb(brüten, [intr]).
verb(buchen, [opt(acc)]).
verb(buchstabieren, [opt(acc)]).
verb(bücken, [refl]).
verb(bügeln, [opt(acc)]).
verb(bummeln, [sein, intr, dir]).
verb(bündeln, [acc]).
verb(bürgen, [für]).
verb(bürsten, [acc]).
verb(büßen, [acc/für]).
verb(campen, [intr]).
verb(charakterisieren, [acc+opt(als_obj)]).
verb(chatten, [intr]).
verb(checken, [acc/dass_wh]).
verb(dämmern, [impersonal(intr), intr, clausal(dat)]).
verb(dämpfen, [acc]).
verb(dampfen, [intr]).
verb(danken, [dat+opt(für)]).
verb(datieren, [acc+opt(auf), stative(von/aus)]).
verb(dauern, [stative, extent]).
verb(debattieren, [intr, acc/über/wh]).
verb(debütieren, [intr]).
verb(decken, [acc, refl+mit]).
verb(definieren, [acc+opt(als_obj), wh]).
verb(dehnen, [acc]).
verb(deklarieren, [acc+opt(als_obj)]).
verb(dekorieren, [acc]).
verb(delegieren, [acc+opt(an)]).
verb(dementieren, [opt(acc), dass_v2/inf]).
verb(demonstrieren, [intr, für/gegen, opt(dat)+acc/dass_wh]).
verb(demütigen, [acc]).
verb(denken, [intr, an/über, acc/clause/inf, refl_dat+acc/dass_v2]).
verb(deponieren, [acc]).
verb(deportieren, [acc+opt(dir)]).
verb(deprimieren, [clausal(acc)]).
verb(desertieren, [sein, intr]).
verb(deuten, [acc+opt(als_obj), auf/dir]).
verb(diagnostizieren, [acc]).
verb(dichten, [opt(acc)]).
verb(dienen, [stative, dat, clausal(als/zu), dat+als/zu]).
verb(differenzieren, [opt(acc), zwischen]).
verb(digitalisieren, [acc]).
verb(diktieren, [opt(dat)+acc]).
verb(dirigieren, [opt(acc)]).
verb(diskriminieren, [acc]).
verb(diskutieren, [intr, acc/über/wh]).
verb(distanzieren, [refl+opt(von)]).
verb(dividieren, [acc+opt(durch)]).
verb(dokumentieren, [acc/dass_wh]).
verb(dolmetschen, [opt(acc)]).
verb(dominieren, [opt(acc)]).
verb(donnern, [intr, impersonal(intr), dir]).
verb(dösen, [intr]).
verb(dosieren, [acc]).
verb(dotieren, [acc+mit]).
verb(downloaden, [acc]).
verb(drängeln, [intr, refl+dir]).
verb(drängen, [intr, acc+opt(dir/inf_obj), auf/zu]).
verb(drehen, [opt(acc), an_dat, refl+um, acc+dir]).
verb(dringen, [auf]).
verb(dringen, [sein, dir]).
verb(drohen, [opt(dat)+opt(mit), opt(dat)+inf/dass_v2, raising]).
verb(dröhnen, [intr]).
verb(drosseln, [acc]).
verb(drücken, [opt(acc), acc+dir, dat+acc+opt(dir), auf, refl+vor]).
verb(drucken, [opt(acc)]).
verb(ducken, [refl]).
verb(duften, [intr, nach]).
verb(dulden, [acc/dass]).
verb(düngen, [acc]).
verb(dünken, [stative, clausal(dat/acc+adj)]).
verb(dürfen, [stative, acc/dir]).
verb(dürsten, [intr, nach, subjectless(acc+opt(nach)), impersonal(acc+opt(nach))]).
verb(duschen, [opt(acc)]).
verb(duzen, [acc]).
verb(ebnen, [opt(dat)+acc]).
verb(ehren, [clausal(acc)]).
verb(eignen, [refl+opt(für/zu/als)]).
verb(eilen, [sein, dir]).
verb(einigen, [acc, refl+auf/über, refl+dass/inf]).
verb(ekeln, [clausal(acc), refl+vor, subjectless(acc/dat+vor), impersonal(acc/dat+vor)]).
verb(eliminieren, [acc]).
verb(emigrieren, [sein, intr, dir]).
verb(empören, [clausal(acc), refl+über]).
verb(enden, [intr, mit, als]).
verb(engagieren, [acc, refl+für]).
verb(erben, [opt(acc)]).
verb(ernten, [opt(acc)]).
verb(eskalieren, [sein, intr]).
verb(essen, [opt(acc)]).
verb(etablieren, [acc+opt(als_obj)]).
verb(evakuieren, [acc]).
verb(evaluieren, [acc]).
verb(existieren, [stative, intr]).
verb(expandieren, [intr]).
verb(experimentieren, [intr]).
verb(explodieren, [sein, intr]).
verb(exportieren, [opt(acc), acc+dir]).
verb(fahnden, [nach]).
verb(fahren, [acc+opt(dir)]).
verb(fahren, [sein, intr, dir]).
verb(fällen, [acc]).
verb(fallen, [sein, intr, dir, clausal(dat+adj)]).
verb(fälschen, [acc]).
verb(falten, [acc]).
verb(fangen, [acc]).
verb(färben, [acc+opt(adj_obj)]).
verb(fassen, [acc+opt(dir), dir, dass]).
verb(fasten, [intr]).
verb(faszinieren, [clausal(opt(acc))]).
verb(fauchen, [intr]).
verb(faulen, [sein, intr]).
verb(faulenzen, [intr]).
verb(faxen, [opt(dat)+acc]).
verb(fechten, [intr]).
verb(fegen, [opt(acc), acc+dir]).
verb(fegen, [sein, dir]).
verb(fehlen, [stative, intr, dat, impersonal(opt(dat)+an_dat)]).
verb(feiern, [opt(acc), acc+als_obj]).
verb(feilen, [acc/an_dat]).
verb(fertigen, [acc]).
verb(fesseln, [acc+opt(an)]).
verb(festigen, [acc]).
verb(feuern, [opt(acc), dir]).
verb(filmen, [opt(acc)]).
verb(filtern, [acc]).
verb(finanzieren, [opt(dat)+acc]).
verb(finden, [acc, acc+adj_obj, dass_v2, refl+opt(loc)]).
verb(fischen, [opt(acc), acc+dir]).
verb(fixieren, [acc]).
verb(flackern, [intr]).
verb(flankieren, [acc]).
verb(flattern, [intr]).
verb(flattern, [sein, dir]).
verb(flechten, [acc]).
verb(flehen, [intr, um, dass_v2]).
verb(flicken, [acc]).
verb(fliegen, [acc+opt(dir)]).
verb(fliegen, [sein, intr, dir]).
verb(fliehen, [sein, intr, dir, vor]).
verb(fließen, [sein, intr, dir]).
verb(flirten, [intr, mit]).
verb(florieren, [intr]).
verb(fluchen, [intr, über/auf]).
verb(flüchten, [refl+dir]).
verb(flüchten, [sein, intr, dir, vor]).
verb(flüstern, [intr, acc/dass_v2, dat+acc+dir]).
verb(fokussieren, [opt(acc)+opt(auf)]).
verb(folgen, [sein, intr, dat, auf, clausal(aus)]).
verb(folgern, [acc/dass_v2+opt(aus)]).
verb(foltern, [acc]).
verb(forcieren, [acc]).
verb(fordern, [acc/dass_v2/inf+opt(von)]).
verb(fördern, [acc]).
verb(formatieren, [acc]).
verb(formen, [acc+opt(zu)]).
verb(formieren, [acc]).
verb(formulieren, [acc/dass_v2]).
verb(forschen, [intr, nach/über/an_dat]).
verb(fotografieren, [opt(acc)]).
verb(fragen, [intr, opt(acc)+opt(nach), opt(acc)+wh_v2, acc+acc]).
verb(fressen, [opt(acc)]).
verb(freuen, [clausal(acc), refl+opt(über/auf/an_dat), refl+dass/inf]).
verb(frieren, [intr, subjectless(acc), impersonal(opt(acc))]).
verb(frühstücken, [ge, opt(acc)]).
verb(frustrieren, [clausal(acc)]).
verb(fügen, [acc+dir, refl+opt(dat)]).
verb(fühlen, [acc/dass_wh, acc+bare_obj, refl+adj/als/wie]).
verb(führen, [intr, acc, acc+dir, dir, clausal(zu)]).
verb(füllen, [acc+opt(mit), acc+dir]).
verb(fundieren, [acc]).
verb(fungieren, [stative, als]).
verb(funkeln, [intr]).
verb(funken, [opt(acc)]).
verb(funktionieren, [stative, intr]).
verb(fürchten, [acc/dass_v2/inf, um, refl+vor]).
verb(fusionieren, [intr, mit]).
verb(fußen, [stative, auf_dat]).
verb(füttern, [acc]).
verb(gähnen, [intr]).
verb(garantieren, [clausal(opt(dat)+acc/dass_v2), opt(dat)+inf, für]).
verb(gären, [intr]).
verb(geben, [opt(dat)+acc, acc+dir, impersonal(acc), refl+adj]).
verb(gedenken, [gen/inf]).
verb(gefallen, [stative, clausal(dat)]).
verb(gehen, [sein, intr, dir, bare, impersonal(opt(dat)+manner), impersonal(opt(dat)+um)]).
verb(gehören, [stative, dat, clausal(zu), dir]).
verb(geizen, [ge, mit]).
verb(gelten, [stative, intr, clausal(als), für, dat, impersonal(inf)]).
verb(generieren, [acc]).
verb(genieren, [refl+opt(inf)]).
verb(gewinnen, [intr, acc, acc+für, an_dat]).
verb(gießen, [acc+opt(dir), impersonal(intr)]).
verb(gipfeln, [in_dat]).
verb(glänzen, [intr]).
verb(glätten, [acc]).
verb(glauben, [dat, acc, an, opt(dat)+dass_v2, dat+acc, inf, acc+loc]).
verb(gleichen, [stative, dat]).
verb(gleiten, [sein, intr, dir]).
verb(gliedern, [acc+opt(in)]).
verb(glitzern, [intr]).
verb(glotzen, [intr, dir]).
verb(glücken, [sein, stative, clausal(opt(dat))]).
verb(glühen, [intr]).
verb(gönnen, [dat+acc/dass]).
verb(googeln, [opt(acc)]).
verb(graben, [opt(acc), nach]).
verb(grasen, [intr]).
verb(gratulieren, [opt(dat)+opt(zu)]).
verb(grauen, [subjectless(dat+opt(vor)), impersonal(dat+opt(vor))]).
verb(grausen, [subjectless(dat/acc+opt(vor)), impersonal(dat/acc+opt(vor))]).
verb(greifen, [intr, acc, nach/zu, dir, refl_dat+acc]).
verb(grenzen, [stative, an]).
verb(grillen, [opt(acc)]).
verb(grinsen, [intr]).
verb(grollen, [opt(dat)]).
verb(grübeln, [intr, über/wh]).
verb(gründen, [acc+opt(auf), stative(auf_dat)]).
verb(grunzen, [intr]).
verb(gruppieren, [acc]).
verb(gruseln, [refl, subjectless(acc/dat+opt(vor)), impersonal(acc/dat+opt(vor))]).
verb(grüßen, [opt(acc)]).
verb(gucken, [opt(acc), dir, wh]).
verb(haben, [stative, acc]).
verb(hacken, [opt(acc)]).
verb(hadern, [mit]).
verb(haften, [intr, für]).
verb(hageln, [impersonal(opt(acc))]).
verb(hallen, [intr]).
verb(halten, [intr, acc, acc+für_obj/adj_obj/von/dir, refl+opt(an), zu]).
verb(hämmern, [intr, dir]).
verb(handeln, [intr, mit, stative(von), impersonal(refl+um)]).
verb(handhaben, [ge]).
verb(hängen, [stative, loc, an_dat]).
verb(hängen, [weak, acc+dir]).
verb(hantieren, [mit]).
verb(harmonieren, [intr, mit]).
verb(harren, [gen/auf]).
verb(hassen, [acc, es+inf/dass]).
verb(hasten, [sein, dir]).
verb(hauchen, [acc/dass_v2]).
verb(hauen, [opt(acc)+opt(dir)]).
verb(häufen, [acc+opt(dir)]).
verb(hausen, [loc/manner]).
verb(heben, [acc+opt(dir)]).
verb(heften, [acc+opt(dir)]).
verb(hegen, [acc]).
verb(heilen, [acc+opt(von)]).
verb(heilen, [sein, intr]).
verb(heiligen, [acc]).
verb(heiraten, [opt(acc)]).
verb(heißen, [stative, noun/adj/wie, clausal(dass_v2), impersonal(dass_v2), acc+adj_obj]).
verb(heizen, [opt(acc)]).
verb(helfen, [intr, clausal(dat), dat+bei/inf_obj/bare_obj]).
verb(hemmen, [acc]).
verb(herrschen, [intr, über]).
verb(hetzen, [opt(acc), acc+dir, gegen]).
verb(hetzen, [sein, dir]).
verb(heucheln, [opt(acc)]).
verb(heulen, [intr]).
verb(hindern, [acc+an_dat]).
verb(hinken, [intr]).
verb(hissen, [acc]).
verb(hocken, [stative(loc), refl+dir]).
verb(hoffen, [auf, acc/dass_v2/inf]).
verb(holen, [opt(dat)+acc, acc+dir]).
verb(honorieren, [acc]).
verb(hopsen, [sein, intr, dir]).
verb(horchen, [intr, auf, wh]).
verb(hören, [acc, dass_wh, dass_v2, acc+bare_obj, auf/von, manner]).
verb(horten, [acc]).
verb(huldigen, [dat]).
verb(hüllen, [acc+in]).
verb(humpeln, [sein, intr, dir]).
verb(hungern, [intr, nach, subjectless(acc), impersonal(acc)]).
verb(hupen, [intr]).
verb(hüpfen, [sein, intr, dir]).
verb(huschen, [sein, dir]).
verb(husten, [intr]).
verb(hüten, [acc, refl+vor/inf]).
verb(identifizieren, [acc+opt(als_obj), refl+mit]).
verb(ignorieren, [acc/dass]).
verb(illustrieren, [acc/dass_wh]).
verb(imitieren, [acc]).
verb(impfen, [acc+opt(gegen)]).
verb(implementieren, [acc]).
verb(implizieren, [stative, clausal(acc/dass)]).
verb(imponieren, [stative, clausal(dat)]).
verb(importieren, [opt(acc)]).
verb(improvisieren, [opt(acc)]).
verb(indizieren, [acc]).
verb(infizieren, [acc]).
verb(informieren, [acc+opt(über/von), über, acc+dass_wh]).
verb(inhaftieren, [acc]).
verb(initiieren, [acc]).
verb(insistieren, [intr, auf_dat]).
verb(inspirieren, [acc+opt(zu)]).
verb(inspizieren, [acc]).
verb(installieren, [acc]).
verb(inszenieren, [acc]).
verb(integrieren, [acc+opt(in)]).
verb(intensivieren, [acc]).
verb(interessieren, [clausal(acc), acc+für, refl+für]).
verb(interpretieren, [acc+opt(als_obj)]).
verb(intervenieren, [intr]).
verb(interviewen, [no_ge]).
verb(investieren, [opt(acc)+opt(in)]).
verb(irren, [intr, refl]).
verb(irren, [sein, dir]).
verb(irritieren, [clausal(opt(acc))]).
verb(isolieren, [acc]).
verb(jagen, [opt(acc), acc+dir]).
verb(jammern, [intr, über/dass_v2]).
verb(jobben, [intr]).
verb(joggen, [sein, intr, dir]).
verb(jubeln, [intr, über/dass_v2]).
verb(jucken, [opt(acc), impersonal(acc)]).
verb(kalkulieren, [opt(acc), mit]).
verb(kämmen, [opt(dat)+acc]).
verb(kämpfen, [intr, für/gegen/um/mit]).
verb(kandidieren, [intr, für]).
verb(kapieren, [intr, acc/dass_wh]).
verb(kapitulieren, [intr]).
verb(kappen, [acc]).
verb(kassieren, [opt(acc)]).
verb(kauen, [opt(acc), an_dat]).
verb(kauern, [loc, refl+dir]).
verb(kaufen, [opt(dat)+acc, intr]).
verb(kegeln, [intr]).
verb(kehren, [opt(acc), acc+dir, dat+acc]).
verb(keimen, [intr]).
verb(kennen, [stative, acc]).
verb(kennzeichnen, [ge, acc+opt(als_obj)]).
verb(kentern, [sein, intr]).
verb(keuchen, [intr]).
verb(kichern, [intr]).
verb(kippen, [acc+opt(dir)]).
verb(kippen, [sein, intr, dir]).
verb(kitzeln, [opt(acc)]).
verb(klaffen, [intr]).
verb(klagen, [intr, über/gegen/auf, dass_v2, dat+acc]).
verb(klammern, [acc+opt(an)]).
verb(klappen, [stative(clausal(intr)), acc+dir, impersonal(mit)]).
verb(klappern, [intr]).
verb(klären, [acc/dass_wh]).
verb(klassifizieren, [acc+opt(als_obj)]).
verb(klatschen, [opt(acc), dir]).
verb(klauen, [intr, opt(dat)+acc]).
verb(kleben, [intr, acc+opt(dir)]).
verb(kleiden, [acc]).
verb(klemmen, [intr, acc+dir]).
verb(klettern, [sein, intr, dir]).
verb(klicken, [intr, acc, dir]).
verb(klingeln, [intr, impersonal(intr)]).
verb(klingen, [stative, intr, clausal(adj/wie), nach]).
verb(klirren, [intr]).
verb(klopfen, [opt(acc), impersonal(intr), opt(dat)+dir]).
verb(knabbern, [opt(acc), an_dat]).
verb(knacken, [opt(acc)]).
verb(knallen, [intr, impersonal(intr), acc+dir]).
verb(knallen, [sein, dir]).
verb(knarren, [intr]).
verb(kneifen, [opt(acc)]).
verb(kneten, [acc]).
verb(knicken, [acc]).
verb(knien, [intr, refl+dir]).
verb(knirschen, [intr]).
verb(knistern, [intr]).
verb(knoten, [acc]).
verb(knüpfen, [acc+opt(an)]).
verb(knurren, [intr, dass_v2]).
verb(kochen, [opt(acc), dat+acc]).
verb(kodieren, [acc]).
verb(kollidieren, [sein, intr, mit]).
verb(kombinieren, [acc+opt(mit)]).
verb(kommandieren, [opt(acc)]).
verb(kommen, [sein, intr, dir, zu/auf/aus/von, impersonal(zu), bare]).
verb(kommentieren, [acc/dass_v2]).
verb(kommunizieren, [opt(acc), mit]).
verb(kompensieren, [acc]).
verb(komplizieren, [acc]).
verb(komponieren, [opt(acc)]).
verb(konferieren, [intr, mit]).
verb(konfigurieren, [acc]).
verb(konfrontieren, [acc+mit]).
verb(konkretisieren, [acc]).
verb(konkurrieren, [intr, mit+opt(um), um]).
verb(können, [stative, acc/dir]).
verb(konservieren, [acc]).
verb(konsolidieren, [acc]).
verb(konstatieren, [acc/dass_v2]).
verb(konstituieren, [acc]).
verb(konstruieren, [acc]).
verb(konsultieren, [acc]).
verb(konsumieren, [opt(acc)]).
verb(kontaktieren, [acc]).
verb(kontern, [opt(acc), dass_v2]).
verb(kontrollieren, [opt(acc), dass_wh]).
verb(konvertieren, [opt(acc), zu]).
verb(konzentrieren, [acc+opt(auf)]).
verb(konzipieren, [acc]).
verb(kooperieren, [intr, mit]).
verb(koordinieren, [acc]).
verb(kopieren, [opt(acc), acc+dir]).
verb(koppeln, [acc+opt(an/mit)]).
verb(korrespondieren, [intr, mit]).
verb(korrigieren, [opt(acc)]).
verb(kosten, [stative, clausal(opt(acc)+extent)]).
verb(kotzen, [intr]).
verb(krabbeln, [sein, intr, dir]).
verb(krachen, [intr, impersonal(intr)]).
verb(krachen, [sein, dir]).
verb(krähen, [intr]).
verb(kramen, [intr, acc+dir]).
verb(kränken, [clausal(acc)]).
verb(kranken, [stative, an_dat]).
verb(kratzen, [opt(acc), an_dat]).
verb(kreieren, [acc]).
verb(kreischen, [intr, dass_v2]).
verb(kreisen, [intr, um]).
verb(kreuzen, [opt(acc)]).
verb(kriechen, [sein, intr, dir]).
verb(kriegen, [stative, acc, acc+adj_obj/dir]).
verb(kritisieren, [acc/dass_v2, acc+als_obj]).
verb(krönen, [acc+opt(zu)]).
verb(krümmen, [acc]).
verb(kühlen, [opt(acc)]).
verb(kultivieren, [acc]).
verb(kümmern, [refl+um, clausal(acc)]).
verb(künden, [von]).
verb(kündigen, [opt(dat)+opt(acc)]).
verb(küren, [acc+opt(zu)]).
verb(kurieren, [acc]).
verb(kursieren, [intr]).
verb(kürzen, [opt(dat)+acc]).
verb(kuscheln, [intr, refl+dir]).
verb(küssen, [opt(acc)]).
verb(lächeln, [intr, über]).
verb(lachen, [intr, über]).
verb(lackieren, [acc]).
verb(laden, [opt(acc), acc+dir]).
verb(lagern, [opt(acc)]).
verb(lähmen, [acc]).
verb(lancieren, [acc]).
verb(landen, [acc]).
verb(landen, [sein, intr]).
verb(langen, [stative(opt(dat)), dir]).
verb(langweilen, [ge, clausal(acc)]).
verb(lassen, [acc+loc/adj_obj, opt(dat)+acc]).
verb(lasten, [stative, auf_dat]).
verb(lauern, [intr, auf]).
verb(laufen, [sein, intr, dir, extent]).
verb(lauschen, [opt(dat)]).
verb(läuten, [opt(acc), impersonal(intr)]).
verb(lauten, [stative, adj/noun/dass_v2/wh, auf]).
verb(leasen, [acc]).
verb(leben, [intr, acc, von/für]).
verb(lecken, [opt(acc), an_dat]).
verb(leeren, [acc]).
verb(legalisieren, [acc]).
verb(legen, [acc+opt(dir)]).
verb(legitimieren, [acc]).
verb(lehnen, [acc+dir, stative(loc)]).
verb(lehren, [acc+acc/inf_obj/bare_obj, opt(acc)+dass_wh, acc]).
verb(leiden, [opt(acc), an_dat/unter]).
verb(leihen, [opt(dat)+acc, refl_dat+acc+von]).
verb(leisten, [opt(dat)+acc, refl_dat+inf, refl_dat+es+inf]).
verb(leiten, [acc+opt(dir)]).
verb(lenken, [opt(acc), acc+dir]).
verb(lernen, [intr, acc/dass_wh/inf, bare]).
verb(lesen, [intr, acc/clause, über/von]).
verb(leuchten, [intr, dir]).
verb(leugnen, [intr, acc/dass_v2/inf]).
verb(liberalisieren, [acc]).
verb(liebäugeln, [ge, mit]).
verb(lieben, [acc, es+inf, intr]).
verb(liefern, [intr, opt(dat)+acc, acc+dir]).
verb(liegen, [stative, loc, adj, clausal(an_dat), dat, subjectless(dat+an_dat), impersonal(dat+an_dat)]).
verb(limitieren, [acc]).
verb(lindern, [acc]).
verb(liquidieren, [acc]).
verb(loben, [acc+opt(für/als_obj), dass_v2]).
verb(lochen, [acc]).
verb(locken, [opt(acc), acc+dir]).
verb(lockern, [acc]).
verb(lodern, [intr]).
verb(lohnen, [stative, clausal(opt(refl)), acc]).
verb(lokalisieren, [acc]).
verb(löschen, [opt(acc)]).
verb(lösen, [acc+opt(von/aus)]).
verb(löten, [opt(acc)]).
verb(lüften, [opt(acc)]).
verb(lügen, [intr]).
verb(lutschen, [opt(acc)]).
verb(machen, [opt(dat)+acc, acc+adj_obj/zu/aus, clausal(acc+adj_obj), refl+an]).
verb(mahlen, [acc]).
verb(mahnen, [opt(acc)+opt(zu/an), dass_v2, acc+inf_obj]).
verb(mailen, [opt(dat)+acc, dat]).
verb(malen, [opt(acc), dat+acc, acc+dir]).
verb(managen, [acc]).
verb(mangeln, [stative, impersonal(opt(dat)+an_dat), subjectless(dat+an_dat), dat]).
verb(manifestieren, [acc]).
verb(manipulieren, [acc]).
verb(markieren, [acc]).
verb(marschieren, [sein, intr, dir]).
verb(massieren, [acc]).
verb(mäßigen, [acc]).
verb(mauern, [opt(acc)]).
verb(maximieren, [acc]).
verb(meckern, [intr, über]).
verb(meditieren, [intr]).
verb(mehren, [acc]).
verb(meiden, [acc]).
verb(meinen, [acc/dass_v2/inf]).
verb(meistern, [acc]).
verb(melden, [opt(dat)+acc/dass_v2, refl+bei/zu, acc+adj_obj/als_obj]).
verb(melken, [acc]).
verb(merken, [acc/dass_wh, dass_v2, refl_dat+acc/dass_wh]).
verb(messen, [acc+opt(an_dat), stative(extent), wh, refl+mit]).
verb(miauen, [no_ge, intr]).
verb(mieten, [opt(dat)+acc]).
verb(mildern, [acc]).
verb(mindern, [acc]).
verb(minimieren, [acc]).
verb(mischen, [acc+opt(mit), acc+dir]).
verb(missen, [acc]).
verb(mixen, [acc]).
verb(mobilisieren, [acc]).
verb(modellieren, [acc]).
verb(moderieren, [opt(acc)]).
verb(modernisieren, [acc]).
verb(modifizieren, [acc]).
verb(mogeln, [intr]).
verb(mögen, [stative, acc/dass/dir]).
verb(montieren, [acc+opt(dir)]).
verb(morden, [opt(acc)]).
verb(motivieren, [clausal(acc+opt(zu)), acc+inf_obj]).
verb(mühen, [refl+opt(inf)]).
verb(multiplizieren, [acc+opt(mit)]).
verb(münden, [sein, stative, dir]).
verb(munkeln, [intr, dass_v2/von]).
verb(murmeln, [intr, acc/dass_v2]).
verb(murren, [intr]).
verb(musizieren, [intr]).
verb(müssen, [stative, dir]).
verb(mustern, [acc]).
verb(mutieren, [sein, intr, zu]).
verb(mutmaßen, [ge, acc/clause]).
verb(nageln, [acc+dir]).
verb(nagen, [an_dat]).
verb(nähen, [opt(acc), dat+acc]).
verb(nahen, [sein, intr]).
verb(nähern, [refl+opt(dat)]).
verb(nähren, [acc]).
verb(naschen, [opt(acc)]).
verb(necken, [acc]).
verb(nehmen, [opt(dat)+acc, acc+dir/als_obj]).
verb(neigen, [acc, zu]).
verb(nennen, [acc+adj_obj/noun_obj, opt(dat)+acc]).
verb(neutralisieren, [acc]).
verb(nicken, [intr]).
verb(nieseln, [impersonal(intr)]).
verb(niesen, [intr]).
verb(nippen, [an_dat]).
verb(nisten, [intr]).
verb(nominieren, [acc+opt(für/als_obj)]).
verb(nörgeln, [intr]).
verb(normalisieren, [acc]).
verb(notieren, [opt(refl_dat)+acc/dass_wh, stative(bei/mit)]).
verb(nötigen, [acc+opt(zu/inf_obj)]).
verb(nummerieren, [acc]).
verb(nutzen, [acc+opt(als_obj/für/zu), stative(clausal(opt(dat)+opt(acc)))]).
verb(nützen, [stative(clausal(opt(dat)+opt(acc)))]).
verb(offenbaren, [no_ge, opt(dat)+acc/dass_wh]).
verb(offerieren, [opt(dat)+acc]).
verb(öffnen, [opt(dat)+acc, intr, refl]).
verb(ohrfeigen, [ge]).
verb(ölen, [acc]).
verb(operieren, [opt(acc)]).
verb(opfern, [opt(dat)+acc]).
verb(optimieren, [acc]).
verb(ordern, [acc]).
verb(ordnen, [acc]).
verb(organisieren, [opt(dat)+acc]).
verb(orientieren, [acc+opt(an_dat/über)]).
verb(orten, [acc]).
verb(paaren, [acc+opt(mit)]).
verb(pachten, [acc]).
verb(packen, [opt(acc), acc+dir]).
verb(paddeln, [intr]).
verb(paddeln, [sein, dir]).
verb(parieren, [opt(acc)]).
verb(parken, [opt(acc)]).
verb(passen, [stative, intr, clausal(dat), zu, dir]).
verb(passieren, [acc]).
verb(passieren, [sein, stative, clausal(opt(dat)), mit]).
verb(pausieren, [intr]).
verb(peitschen, [opt(acc)]).
verb(pendeln, [sein, intr, dir]).
verb(pfeifen, [opt(acc), auf]).
verb(pflanzen, [acc+opt(dir)]).
verb(pflastern, [acc]).
verb(pflegen, [acc, inf]).
verb(pflücken, [opt(dat)+acc]).
verb(pflügen, [opt(acc)]).
verb(philosophieren, [intr, über]).
verb(picken, [opt(acc)]).
verb(pilgern, [sein, intr, dir]).
verb(pinkeln, [intr]).
verb(plädieren, [für/auf/gegen]).
verb(plagen, [clausal(acc), refl+mit]).
verb(planen, [intr, acc/inf/dass_wh]).
verb(plappern, [opt(acc)]).
verb(plätschern, [intr]).
verb(platzen, [sein, intr, dir]).
verb(platzieren, [acc]).
verb(plaudern, [intr, mit+opt(über), über]).
verb(plündern, [opt(acc)]).
verb(pochen, [intr, auf]).
verb(polieren, [acc]).
verb(poltern, [intr, dass_v2]).
verb(posieren, [intr]).
verb(positionieren, [acc]).
verb(posten, [opt(acc)]).
verb(postulieren, [acc/dass_v2]).
verb(prägen, [acc]).
verb(prahlen, [intr, mit/dass_v2]).
verb(praktizieren, [opt(acc)]).
verb(prallen, [sein, dir]).
verb(prangen, [stative, loc]).
verb(präparieren, [acc]).
verb(präsentieren, [opt(dat)+acc, acc+als_obj, refl+adj]).
verb(prasseln, [intr, dir]).
verb(präzisieren, [acc/clause]).
verb(predigen, [intr, opt(dat)+acc/dass_v2]).
verb(preisen, [acc+opt(als_obj)]).
verb(pressen, [acc+opt(dir)]).
verb(privatisieren, [acc]).
verb(proben, [opt(acc)]).
verb(probieren, [intr, acc/inf/wh]).
verb(produzieren, [opt(acc)]).
verb(profilieren, [refl+opt(als)]).
verb(profitieren, [intr, von]).
verb(prognostizieren, [acc/dass_v2]).
verb(programmieren, [opt(acc)]).
verb(projizieren, [acc+opt(dir)]).
verb(proklamieren, [acc]).
verb(promovieren, [opt(acc)]).
verb(propagieren, [acc]).
verb(prophezeien, [no_ge, opt(dat)+acc/dass_v2]).
verb(protestieren, [intr, gegen]).
verb(protokollieren, [opt(acc)]).
verb(provozieren, [opt(acc)]).
verb(prüfen, [opt(acc), wh, acc+auf]).
verb(prügeln, [opt(acc)]).
verb(publizieren, [opt(acc)]).
verb(pumpen, [opt(acc), acc+dir]).
verb(punkten, [intr]).
verb(pusten, [intr, acc+dir]).
verb(putzen, [opt(acc), dat+acc]).
verb(quaken, [intr]).
verb(quälen, [clausal(acc), refl+dir]).
verb(qualifizieren, [acc+opt(für/als_obj)]).
verb(qualmen, [intr]).
verb(quatschen, [opt(acc)]).
verb(quellen, [sein, intr, dir]).
verb(quetschen, [acc+opt(dir)]).
verb(quietschen, [intr]).
verb(quittieren, [acc]).
verb(rächen, [acc, refl+an_dat+opt(für)]).
verb(radeln, [sein, intr, dir]).
verb(ragen, [stative, dir]).
verb(rahmen, [acc]).
verb(rammen, [acc+opt(dir)]).
verb(ramponieren, [acc]).
verb(randalieren, [intr]).
verb(rangieren, [loc]).
verb(ranken, [refl+dir]).
verb(rascheln, [intr]).
verb(rasen, [sein, intr, dir]).
verb(rasieren, [opt(dat)+acc]).
verb(rasten, [intr]).
verb(raten, [opt(acc), dat+acc/dass_v2/inf_obj, opt(dat)+zu, wh, inf]).
verb(ratifizieren, [acc]).
verb(rationalisieren, [opt(acc)]).
verb(rätseln, [intr, über/wh]).
verb(rattern, [intr]).
verb(rauben, [intr, opt(dat)+acc]).
verb(rauchen, [opt(acc)]).
verb(räuchern, [acc]).
verb(raufen, [intr, refl_dat+acc]).
verb(räumen, [acc+opt(dir)]).
verb(raunen, [intr, acc/dass_v2]).
verb(rauschen, [intr]).
verb(rauschen, [sein, dir]).
verb(räuspern, [refl]).
verb(reagieren, [intr, auf]).
verb(realisieren, [acc/dass_wh]).
verb(rebellieren, [intr, gegen]).
verb(recherchieren, [opt(acc), wh]).
verb(rechnen, [opt(acc), mit/auf, acc+zu]).
verb(rechtfertigen, [ge, clausal(acc)]).
verb(recken, [acc]).
verb(recyceln, [acc]).
verb(reden, [intr, acc, mit+opt(über/von), über/von]).
verb(reduzieren, [acc+opt(auf)]).
verb(referieren, [opt(acc), über]).
verb(reflektieren, [opt(acc), über]).
verb(reformieren, [acc]).
verb(regeln, [acc/dass_wh]).
verb(regen, [refl]).
verb(regenerieren, [acc]).
verb(regieren, [opt(acc), über]).
verb(registrieren, [acc/dass_wh]).
verb(regnen, [impersonal(opt(acc))]).
verb(regulieren, [acc]).
verb(rehabilitieren, [acc]).
verb(reiben, [acc+opt(dir), dat+acc, an_dat]).
verb(reichen, [stative(clausal(opt(dat))), dat+acc, stative(dir)]).
verb(reifen, [sein, intr]).
verb(reihen, [acc+dir]).
verb(reimen, [opt(acc), refl+auf]).
verb(reinigen, [acc+opt(von)]).
verb(reisen, [sein, intr, dir]).
verb(reißen, [acc+opt(dir), dat+acc+dir, an_dat, refl+um]).
verb(reißen, [sein, intr]).
verb(reiten, [acc]).
verb(reiten, [sein, intr, dir]).
verb(reizen, [clausal(opt(acc)), acc+zu]).
verb(reklamieren, [opt(acc)]).
verb(rekonstruieren, [acc/wh]).
verb(rekrutieren, [acc]).
verb(relativieren, [acc]).
verb(rennen, [sein, intr, dir]).
verb(renovieren, [opt(acc)]).
verb(rentieren, [clausal(refl)]).
verb(reparieren, [acc]).
verb(repräsentieren, [acc]).
verb(reproduzieren, [acc]).
verb(reservieren, [intr, opt(dat)+acc]).
verb(residieren, [loc]).
verb(resignieren, [intr]).
verb(respektieren, [acc/dass]).
verb(restaurieren, [acc]).
verb(resultieren, [stative, aus/in_dat]).
verb(resümieren, [acc/dass_v2]).
verb(retten, [opt(dat)+acc, acc+vor/dir]).
verb(reuen, [stative, clausal(acc)]).
verb(revidieren, [acc]).
verb(revolutionieren, [acc]).
verb(rezitieren, [opt(acc)]).
verb(richten, [opt(acc), acc+an/auf/gegen/dir, refl+nach, über]).
verb(riechen, [intr, acc/dass, nach/an_dat, impersonal(nach/adj)]).
verb(rieseln, [sein, intr, dir]).
verb(ringen, [intr, mit/um/nach]).
verb(rinnen, [sein, intr, dir]).
verb(riskieren, [acc/dass/inf]).
verb(ritzen, [acc+opt(dir)]).
verb(roden, [acc]).
verb(rollen, [acc+opt(dir)]).
verb(rollen, [sein, intr, dir]).
verb(rösten, [acc]).
verb(rosten, [intr]).
verb(rotieren, [intr]).
verb(rücken, [acc+dir]).
verb(rücken, [sein, dir]).
verb(rudern, [opt(acc)]).
verb(rudern, [sein, dir]).
verb(rufen, [opt(acc), acc/dass_v2, nach/um, acc+dir, dat+acc]).
verb(rügen, [acc/dass_v2]).
verb(ruhen, [intr]).
verb(rühmen, [acc+opt(als_obj), refl+gen/inf]).
verb(rühren, [intr, clausal(acc), acc+dir, stative(von)]).
verb(ruinieren, [acc]).
verb(runden, [acc]).
verb(runzeln, [acc]).
verb(rupfen, [acc]).
verb(rüsten, [intr, refl+opt(für)]).
verb(rutschen, [sein, intr, dir]).
verb(rütteln, [acc/an_dat]).
verb(sabotieren, [acc]).
verb(säen, [opt(acc)]).
verb(sägen, [opt(acc)]).
verb(sagen, [opt(dat)+acc/clause, zu+acc/clause, acc+über, dat+inf_obj]).
verb(salben, [acc]).
verb(salzen, [acc]).
verb(sammeln, [opt(acc)]).
verb(sanieren, [acc]).
verb(sanktionieren, [acc]).
verb(sättigen, [opt(acc)]).
verb(säubern, [acc+opt(von)]).
verb(saufen, [opt(acc)]).
verb(saugen, [opt(acc), an_dat]).
verb(säumen, [acc]).
verb(sausen, [sein, dir]).
verb(scannen, [acc]).
verb(schaden, [clausal(opt(dat))]).
verb(schädigen, [acc]).
verb(schaffen, [acc]).
verb(schaffen, [weak, acc/inf, acc+dir, es+inf]).
verb(schälen, [acc]).
verb(schallen, [intr, dir]).
verb(schalten, [intr, acc+opt(dir), dir]).
verb(schämen, [refl+opt(gen), refl+für/inf/dass]).
verb(schärfen, [acc]).
verb(scharren, [intr]).
verb(schätzen, [acc/dass_v2/wh, acc+auf/als_obj, es+dass, refl+adj]).
verb(schaudern, [intr, subjectless(acc/dat+opt(vor)), impersonal(acc/dat+opt(vor))]).
verb(schauen, [intr, dir, acc, wh, nach]).
verb(schaufeln, [opt(acc), acc+dir]).
verb(schaukeln, [opt(acc)]).
verb(schäumen, [intr]).
verb(scheiden, [acc+opt(von)]).
verb(scheiden, [sein, aus/von]).
verb(scheinen, [stative, intr, opt(dat)+raising, clausal(opt(dat)+adj), impersonal(opt(dat)+dass_v2)]).
verb(scheißen, [intr, auf]).
verb(scheitern, [sein, intr, an_dat]).
verb(schellen, [intr, impersonal(intr)]).
verb(schelten, [opt(acc)]).
verb(schenken, [opt(dat)+acc]).
verb(scheren, [refl+um/dir, clausal(acc)]).
verb(scherzen, [intr, dass_v2]).
verb(scheuchen, [acc+dir]).
verb(scheuen, [opt(acc), refl+vor/inf]).
verb(scheuern, [opt(acc)]).
verb(schichten, [acc]).
verb(schicken, [opt(dat)+acc, acc+dir]).
verb(schieben, [opt(acc), acc+dir]).
verb(schielen, [intr, dir]).
verb(schießen, [opt(acc), opt(acc)+dir]).
verb(schießen, [sein, dir]).
verb(schikanieren, [acc]).
verb(schildern, [opt(dat)+acc/clause]).
verb(schimmeln, [intr]).
verb(schimmern, [intr]).
verb(schimpfen, [über/auf/mit, acc+noun_obj, intr]).
verb(schlachten, [opt(acc)]).
verb(schlafen, [intr]).
verb(schlagen, [opt(acc), opt(acc)+dir, dat+dir, nach, acc+adj_obj]).
verb(schlängeln, [refl+dir]).
verb(schleichen, [refl+dir]).
verb(schleichen, [sein, intr, dir]).
verb(schleifen, [acc]).
verb(schleifen, [weak, acc+opt(dir)]).
verb(schlendern, [sein, intr, dir]).
verb(schleppen, [acc+opt(dir)]).
verb(schleudern, [acc+opt(dir)]).
verb(schleudern, [sein, intr, dir]).
verb(schleusen, [acc+dir]).
verb(schlichten, [opt(acc)]).
verb(schließen, [acc, aus+acc/dass_wh, von+auf, auf+aus]).
verb(schlingen, [opt(acc), acc+dir]).
verb(schlittern, [sein, intr, dir]).
verb(schluchzen, [intr, dass_v2]).
verb(schlucken, [opt(acc)]).
verb(schlummern, [intr]).
verb(schlüpfen, [sein, intr, dir]).
verb(schlürfen, [opt(acc)]).
verb(schmälern, [acc]).
verb(schmecken, [stative(opt(dat)+opt(adj)), stative(nach), acc]).
verb(schmeicheln, [clausal(dat)]).
verb(schmeißen, [acc+opt(dir), mit]).
verb(schmelzen, [acc]).
verb(schmelzen, [sein, intr]).
verb(schmerzen, [stative, clausal(opt(acc))]).
verb(schmettern, [acc+opt(dir)]).
verb(schmieden, [acc]).
verb(schmiegen, [acc+dir]).
verb(schmieren, [acc+opt(dir), dat+acc]).
verb(schminken, [acc]).
verb(schmoren, [opt(acc)]).
verb(schmücken, [acc]).
verb(schmuggeln, [opt(acc), acc+dir]).
verb(schmunzeln, [intr, über]).
verb(schnallen, [acc+opt(dir)]).
verb(schnappen, [opt(refl_dat)+acc, nach]).
verb(schnarchen, [intr]).
verb(schnauben, [intr]).
verb(schnaufen, [intr]).
verb(schneiden, [opt(acc), dat+acc, acc+dir]).
verb(schneien, [impersonal(intr)]).
verb(schnellen, [sein, dir]).
verb(schnitzen, [opt(acc)]).
verb(schnüffeln, [intr]).
verb(schnuppern, [opt(acc), an_dat]).
verb(schnüren, [acc]).
verb(schnurren, [intr]).
verb(schocken, [clausal(acc)]).
verb(schockieren, [clausal(opt(acc))]).
verb(schonen, [acc]).
verb(schöpfen, [acc+opt(aus)]).
verb(schrauben, [intr, acc+dir]).
verb(schrecken, [clausal(acc)]).
verb(schreiben, [intr, opt(dat)+acc/clause, dat, an/über, acc+an/dir]).
verb(schreien, [intr, acc/dass_v2, nach/um]).
verb(schreiten, [sein, dir, zu]).
verb(schrubben, [acc]).
verb(schrumpfen, [sein, intr, auf]).
verb(schubsen, [acc+opt(dir)]).
verb(schuften, [intr]).
verb(schulden, [stative, opt(dat)+acc]).
verb(schulen, [acc]).
verb(schummeln, [intr]).
verb(schüren, [acc]).
verb(schütteln, [opt(dat)+acc, acc+dir]).
verb(schütten, [acc+opt(dir), impersonal(intr)]).
verb(schützen, [opt(acc)+opt(vor/gegen)]).
verb(schwächen, [acc]).
verb(schwanen, [stative, clausal(dat)]).
verb(schwanken, [intr, zwischen]).
verb(schwänzen, [opt(acc)]).
verb(schwärmen, [intr, für/von/dass_v2]).
verb(schwatzen, [intr]).
verb(schweben, [intr]).
verb(schweben, [sein, dir]).
verb(schweifen, [sein, dir]).
verb(schweigen, [intr, über/zu/von]).
verb(schweißen, [opt(acc)]).
verb(schwelen, [intr]).
verb(schwelgen, [in_dat]).
verb(schwellen, [sein, intr]).
verb(schwemmen, [acc+dir]).
verb(schwenken, [acc]).
verb(schwenken, [sein, dir]).
verb(schwimmen, [intr]).
verb(schwimmen, [sein, intr, dir, extent]).
verb(schwindeln, [intr, subjectless(dat), impersonal(dat)]).
verb(schwinden, [sein, intr]).
verb(schwingen, [opt(acc), refl+dir]).
verb(schwirren, [sein, dir]).
verb(schwitzen, [intr]).
verb(schwören, [intr, opt(dat)+acc/dass_v2/inf, auf]).
verb(segeln, [sein, intr, dir]).
verb(segnen, [acc]).
verb(sehen, [opt(acc), dass_wh, acc+bare_obj, dir, nach, acc+in_dat/als_obj]).
verb(sehnen, [refl+nach]).
verb(sein, [sein]).
verb(senden, [intr, opt(dat)+acc, acc+dir]).
verb(senken, [acc+opt(auf)]).
verb(sensibilisieren, [acc+opt(für)]).
verb(servieren, [intr, opt(dat)+acc]).
verb(setzen, [acc+dir, refl, auf]).
verb(seufzen, [intr, dass_v2]).
verb(sichern, [opt(dat)+acc, acc+gegen/vor]).
verb(sichten, [acc]).
verb(sickern, [sein, dir]).
verb(sieben, [acc]).
verb(siedeln, [intr]).
verb(sieden, [opt(acc)]).
verb(siegen, [intr, über/gegen]).
verb(siezen, [acc]).
verb(signalisieren, [opt(dat)+acc/dass_v2]).
verb(signieren, [acc]).
verb(simulieren, [opt(acc)]).
verb(singen, [opt(acc)]).
verb(sinken, [sein, intr, dir]).
verb(sinnen, [intr, auf/über]).
verb(sitzen, [stative, intr, loc]).
verb(skizzieren, [acc/wh]).
verb(sollen, [stative, dir]).
verb(sondieren, [acc/wh]).
verb(sonnen, [refl]).
verb(sorgen, [clausal(für), refl+opt(um)]).
verb(sortieren, [acc+opt(nach)]).
verb(spähen, [dir]).
verb(spalten, [acc+opt(in)]).
verb(spannen, [opt(acc), acc+dir]).
verb(sparen, [opt(acc), dat+acc, an_dat/für/mit]).
verb(spaßen, [intr]).
verb(spazieren, [sein, intr, dir]).
verb(speichern, [opt(acc)]).
verb(speisen, [opt(acc)]).
verb(spekulieren, [intr, über/auf/clause]).
verb(spenden, [intr, opt(dat)+acc]).
verb(spendieren, [opt(dat)+acc]).
verb(sperren, [opt(dat)+acc, acc+dir, refl+gegen]).
verb(spezialisieren, [refl+opt(auf)]).
verb(spezifizieren, [acc/wh]).
verb(spiegeln, [opt(acc)]).
verb(spielen, [intr, acc, mit/gegen/um, stative(loc)]).
verb(spinnen, [opt(acc)]).
verb(spionieren, [intr]).
verb(spitzen, [acc]).
verb(sponsern, [acc]).
verb(spotten, [intr, über/dass_v2, gen]).
verb(sprechen, [intr, acc, mit+opt(über/von), über/von/zu, clausal(für/gegen)]).
verb(spreizen, [acc]).
verb(sprengen, [acc]).
verb(sprießen, [sein, intr]).
verb(springen, [sein, intr, dir]).
verb(spritzen, [opt(acc)+opt(dir)]).
verb(sprudeln, [intr, dir]).
verb(sprühen, [intr, acc+opt(dir)]).
verb(spucken, [opt(acc)+opt(dir)]).
verb(spuken, [intr, impersonal(intr)]).
verb(spülen, [opt(acc), acc+dir]).
verb(spüren, [acc/dass_wh, acc+bare_obj]).
verb(stabilisieren, [acc]).
verb(stagnieren, [intr]).
verb(stammeln, [intr, acc/dass_v2]).
verb(stammen, [stative, aus/von]).
verb(stampfen, [opt(acc)]).
verb(standardisieren, [acc]).
verb(stapeln, [acc]).
verb(stapfen, [sein, dir]).
verb(stärken, [opt(dat)+acc]).
verb(starren, [dir]).
verb(starten, [acc]).
verb(starten, [sein, intr, dir]).
verb(stationieren, [acc]).
verb(stauben, [intr, impersonal(intr)]).
verb(stauen, [acc]).
verb(staunen, [intr, über/dass_wh]).
verb(stechen, [opt(acc)+opt(dir), dat+dir]).
verb(stecken, [acc+dir, stative(loc)]).
verb(stehen, [stative, loc, adj, für/zu/vor, dat+opt(manner)]).
verb(stehlen, [intr, opt(dat)+acc, refl+dir]).
verb(steigen, [sein, intr, dir]).
verb(steigern, [acc+opt(auf)]).
verb(stellen, [acc+dir, opt(dat)+acc, refl+opt(dat)]).
verb(stemmen, [acc+opt(dir), refl+gegen]).
verb(stempeln, [acc+opt(zu)]).
verb(sterben, [sein, intr, an_dat]).
verb(steuern, [opt(acc), opt(acc)+dir]).
verb(sticken, [opt(acc)]).
verb(stiften, [opt(dat)+acc]).
verb(stilisieren, [acc+opt(zu)]).
verb(stillen, [opt(acc)]).
verb(stimmen, [für/gegen, stative(clausal(intr)), clausal(acc+adj_obj), acc]).
verb(stimulieren, [acc]).
verb(stinken, [intr, nach, impersonal(opt(nach)), stative(clausal(dat))]).
verb(stöbern, [intr]).
verb(stocken, [intr, dat]).
verb(stöhnen, [intr, über/dass_v2]).
verb(stolpern, [sein, intr, dir]).
verb(stopfen, [acc+opt(dir)]).
verb(stoppen, [opt(acc)]).
verb(stören, [intr, clausal(opt(acc)), refl+an_dat]).
verb(stornieren, [acc]).
verb(stoßen, [acc+opt(dir), refl+an_dat]).
verb(stoßen, [sein, auf/zu/dir]).
verb(stottern, [intr, acc/dass_v2]).
verb(strafen, [acc]).
verb(strahlen, [intr]).
verb(stranden, [sein, intr]).
verb(strapazieren, [acc]).
verb(sträuben, [refl+opt(gegen/inf)]).
verb(straucheln, [sein, intr]).
verb(streben, [nach]).
verb(strecken, [acc+opt(dir)]).
verb(streicheln, [opt(dat)+acc]).
verb(streichen, [opt(acc), acc+dir, dat+acc, opt(dat)+dir]).
verb(streifen, [acc+opt(dir)]).
verb(streifen, [sein, dir]).
verb(streiken, [intr]).
verb(streiten, [opt(refl)+opt(über/um), opt(refl)+mit+opt(über/um), für, opt(refl)+wh]).
verb(stressen, [acc]).
verb(streuen, [opt(acc), acc+dir]).
verb(stricken, [opt(acc), dat+acc]).
verb(strömen, [sein, intr, dir]).
verb(strukturieren, [acc]).
verb(studieren, [opt(acc)]).
verb(stürmen, [opt(acc), impersonal(intr)]).
verb(stürmen, [sein, dir]).
verb(stürzen, [acc+opt(dir)]).
verb(stürzen, [sein, intr, dir]).
verb(stützen, [acc+opt(auf)]).
verb(stutzen, [opt(acc)]).
verb(subtrahieren, [acc+opt(von)]).
verb(subventionieren, [acc]).
verb(suchen, [opt(dat)+acc, nach, intr]).
verb(suggerieren, [opt(dat)+acc/dass_v2]).
verb(summen, [opt(acc)]).
verb(summieren, [acc+opt(auf)]).
verb(sündigen, [intr]).
verb(surfen, [intr]).
verb(suspendieren, [acc+opt(von)]).
verb(symbolisieren, [stative, acc]).
verb(sympathisieren, [mit]).
verb(synchronisieren, [acc]).
verb(tadeln, [acc]).
verb(tagen, [intr]).
verb(tanken, [opt(acc)]).
verb(tanzen, [opt(acc)]).
verb(tapezieren, [opt(acc)]).
verb(tappen, [sein, dir, loc]).
verb(tarnen, [acc+opt(als_obj)]).
verb(tasten, [intr, nach, refl+dir]).
verb(tätigen, [acc]).
verb(tauchen, [acc+dir]).
verb(tauchen, [sein, intr, dir]).
verb(tauen, [impersonal(intr), intr]).
verb(taufen, [acc+opt(noun_obj)]).
verb(taugen, [stative, acc, zu/für/als]).
verb(taumeln, [sein, intr, dir]).
verb(tauschen, [opt(acc)+opt(mit), acc+gegen]).
verb(täuschen, [opt(acc), refl+in_dat/über]).
verb(teilen, [acc+opt(mit/in/durch), refl_dat+acc]).
verb(telefonieren, [intr, mit]).
verb(tendieren, [zu/dir/adj]).
verb(terminieren, [acc]).
verb(terrorisieren, [acc]).
verb(testen, [opt(acc), wh]).
verb(thematisieren, [acc]).
verb(ticken, [intr]).
verb(tilgen, [acc]).
verb(tippen, [opt(acc), auf, dir]).
verb(toben, [intr]).
verb(tolerieren, [acc/dass]).
verb(tönen, [intr, acc/dass_v2]).
verb(torpedieren, [acc]).
verb(töten, [opt(acc)]).
verb(traben, [sein, intr, dir]).
verb(trachten, [nach, dat+nach]).
verb(tragen, [acc+opt(dir)]).
verb(trainieren, [opt(acc)]).
verb(trampeln, [intr, dir]).
verb(transferieren, [acc+opt(dir)]).
verb(transformieren, [acc+opt(in)]).
verb(transportieren, [acc+opt(dir)]).
verb(trauen, [dat, acc, refl+opt(inf/dir)]).
verb(trauern, [intr, um]).
verb(träumen, [intr, acc/dass_v2/inf, von]).
verb(treffen, [acc, refl+opt(mit)]).
verb(treffen, [sein, auf]).
verb(treiben, [acc+opt(dir), acc+zu]).
verb(treiben, [sein, intr, dir]).
verb(trennen, [acc+opt(von), zwischen]).
verb(treten, [opt(acc), nach]).
verb(treten, [sein, dir]).
verb(trinken, [opt(acc)]).
verb(triumphieren, [intr, über]).
verb(trocknen, [acc]).
verb(trocknen, [sein, intr]).
verb(trödeln, [intr]).
verb(trommeln, [opt(acc), dir]).
verb(tropfen, [intr]).
verb(tropfen, [sein, dir]).
verb(trösten, [clausal(acc), acc+mit]).
verb(trotzen, [opt(dat)]).
verb(trüben, [acc]).
verb(trügen, [opt(acc)]).
verb(tummeln, [refl]).
verb(tun, [opt(dat)+acc, stative(adj), stative(wie), clausal(dat+adj)]).
verb(türmen, [acc]).
verb(türmen, [sein, intr]).
verb(turnen, [opt(acc)]).
verb(twittern, [intr, acc/dass_v2]).
verb(üben, [opt(acc), acc+an_dat, inf, refl+in_dat]).
verb(urteilen, [intr, über/dass_v2]).
verb(validieren, [acc]).
verb(variieren, [opt(acc)]).
verb(visualisieren, [acc]).
verb(votieren, [für/gegen]).
verb(wachen, [intr, über]).
verb(wachsen, [sein, intr, dir]).
verb(wackeln, [intr]).
verb(wagen, [acc/inf, refl+dir]).
verb(wählen, [opt(acc), acc+zu, zwischen]).
verb(wähnen, [acc+adj_obj/loc]).
verb(wahren, [acc]).
verb(währen, [stative, extent]).
verb(walten, [intr]).
verb(wälzen, [acc+opt(dir)]).
verb(wandeln, [acc+opt(in/zu)]).
verb(wandeln, [sein, dir]).
verb(wandern, [sein, intr, dir]).
verb(wanken, [intr]).
verb(wappnen, [refl+opt(gegen/für)]).
verb(wärmen, [opt(acc), dat+acc]).
verb(warnen, [opt(acc)+opt(vor), opt(acc)+dass_v2, acc+inf_obj]).
verb(warten, [intr, auf, acc]).
verb(waschen, [opt(acc), dat+acc]).
verb(waten, [sein, dir]).
verb(weben, [opt(acc)]).
verb(wechseln, [opt(acc), dat+acc]).
verb(wechseln, [sein, dir]).
verb(wecken, [acc]).
verb(wedeln, [intr]).
verb(wehen, [intr, opt(acc)+dir]).
verb(wehren, [refl+opt(gegen), dat]).
verb(weichen, [sein, intr, dat, dir]).
verb(weiden, [opt(acc)]).
verb(weigern, [refl+opt(inf)]).
verb(weihen, [opt(dat)+acc, acc+zu]).
verb(weilen, [loc]).
verb(weinen, [opt(acc), über/um]).
verb(weisen, [opt(acc)+dir, dat+acc]).
verb(weiten, [acc]).
verb(welken, [sein, intr]).
verb(wenden, [opt(acc), refl+an/gegen/dir, acc+dir]).
verb(werben, [opt(acc), für/um]).
verb(werden, [sein]).
verb(werfen, [acc+opt(dir), mit]).
verb(werten, [acc+opt(als_obj)]).
verb(wetten, [opt(acc), auf/um/dass_v2]).
verb(wettern, [gegen/über/dass_v2]).
verb(wickeln, [acc+opt(dir)]).
verb(widmen, [dat+acc]).
verb(wiederholen, [no_ge, acc/dass_v2]).
verb(wiegen, [acc, stative(extent/adj)]).
verb(wiegen, [weak, acc]).
verb(wimmeln, [impersonal(von), von]).
verb(winden, [refl+opt(dir)]).
verb(winken, [opt(dat), acc+dir]).
verb(wirbeln, [opt(acc)+dir]).
verb(wirken, [intr, clausal(adj/wie), auf, als, acc]).
verb(wirtschaften, [intr]).
verb(wischen, [opt(acc), acc+dir, dat+acc+opt(dir)]).
verb(wissen, [stative, acc/clause, von, um]).
verb(wittern, [acc]).
verb(wohnen, [stative, loc, manner, loc+manner]).
verb(wölben, [acc]).
verb(wollen, [stative, acc/dass/dir]).
verb(wuchern, [intr]).
verb(wühlen, [intr, refl+dir]).
verb(wundern, [clausal(acc), refl+opt(über), refl+dass_wh]).
verb(wünschen, [opt(dat)+acc/dass_v2, inf, refl_dat+inf]).
verb(würdigen, [acc+opt(als_obj), acc+gen]).
verb(würfeln, [opt(acc)]).
verb(würgen, [opt(acc)]).
verb(wurzeln, [stative, in_dat]).
verb(würzen, [acc]).
verb(wüten, [intr]).
verb(zählen, [opt(acc), stative(zu), acc+zu, auf, stative(extent)]).
verb(zahlen, [opt(dat)+opt(acc), opt(acc)+für, acc+an]).
verb(zähmen, [acc]).
verb(zanken, [opt(refl)+opt(mit)]).
verb(zapfen, [acc]).
verb(zappeln, [intr]).
verb(zaubern, [opt(acc), acc+dir]).
verb(zaudern, [intr]).
verb(zehren, [von/an_dat]).
verb(zeichnen, [opt(acc), adj]).
verb(zeigen, [opt(dat)+acc/dass_wh, clausal(acc/dass_wh), auf/dir, clausal(refl), refl+adj/als]).
verb(zelebrieren, [acc]).
verb(zelten, [intr]).
verb(zementieren, [acc]).
verb(zensieren, [acc]).
verb(zentralisieren, [acc]).
verb(zerren, [acc+dir, an_dat]).
verb(zertifizieren, [acc]).
verb(zeugen, [acc, stative(clausal(von))]).
verb(ziehen, [acc+opt(dir), an_dat, refl+dir, impersonal(intr)]).
verb(ziehen, [sein, dir]).
verb(zielen, [intr, auf/dir]).
verb(zieren, [acc]).
verb(zischen, [intr, acc/dass_v2]).
verb(zitieren, [opt(acc), acc+dir, aus]).
verb(zittern, [intr, vor]).
verb(zögern, [intr, inf/mit]).
verb(zollen, [dat+acc]).
verb(züchten, [acc]).
verb(zücken, [acc]).
verb(zucken, [intr]).
verb(zügeln, [acc]).
verb(zünden, [opt(acc)]).
verb(zupfen, [acc/an_dat]).
verb(zürnen, [opt(dat)]).
verb(zweifeln, [intr, an_dat/dass_wh]).
verb(zwingen, [acc+inf_obj/zu]).
verb(zwinkern, [intr]).
verb(zwitschern, [opt(acc)]).
