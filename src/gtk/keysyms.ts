/** X11's key names, by their common prefix. */
const BY_PREFIX: Record<string, string> = {
  '': `VoidSymbol BackSpace Tab Linefeed Clear Return Pause Scroll_Lock Sys_Req Escape Delete Multi_key
    Codeinput SingleCandidate MultipleCandidate PreviousCandidate Kanji Muhenkan Henkan_Mode Henkan
    Romaji Hiragana Katakana Hiragana_Katakana Zenkaku Hankaku Zenkaku_Hankaku Touroku Massyo Kana_Lock
    Kana_Shift Eisu_Shift Eisu_toggle Kanji_Bangou Zen_Koho Mae_Koho Home Left Up Right Down Prior
    Page_Up Next Page_Down End Begin Select Print Execute Insert Undo Redo Menu Find Cancel Help Break
    Mode_switch script_switch Num_Lock F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 L1 F12 L2 F13 L3 F14 L4 F15 L5
    F16 L6 F17 L7 F18 L8 F19 L9 F20 L10 F21 R1 F22 R2 F23 R3 F24 R4 F25 R5 F26 R6 F27 R7 F28 R8 F29 R9
    F30 R10 F31 R11 F32 R12 F33 R13 F34 R14 F35 R15 Shift_L Shift_R Control_L Control_R Caps_Lock
    Shift_Lock Meta_L Meta_R Alt_L Alt_R Super_L Super_R Hyper_L Hyper_R First_Virtual_Screen
    Prev_Virtual_Screen Next_Virtual_Screen Last_Virtual_Screen Terminate_Server AccessX_Enable
    AccessX_Feedback_Enable RepeatKeys_Enable SlowKeys_Enable BounceKeys_Enable StickyKeys_Enable
    MouseKeys_Enable MouseKeys_Accel_Enable Overlay1_Enable Overlay2_Enable AudibleBell_Enable ch Ch CH
    c_h C_h C_H space exclam quotedbl numbersign dollar percent ampersand apostrophe quoteright
    parenleft parenright asterisk plus comma minus period slash 0 1 2 3 4 5 6 7 8 9 colon semicolon less
    equal greater question at A B C D E F G H I J K L M N O P Q R S T U V W X Y Z bracketleft backslash
    bracketright asciicircum underscore grave quoteleft a b c d e f g h i j k l m n o p q r s t u v w x
    y z braceleft bar braceright asciitilde nobreakspace exclamdown cent sterling currency yen brokenbar
    section diaeresis copyright ordfeminine guillemotleft notsign hyphen registered macron degree
    plusminus twosuperior threesuperior acute mu paragraph periodcentered cedilla onesuperior masculine
    guillemotright onequarter onehalf threequarters questiondown Agrave Aacute Acircumflex Atilde
    Adiaeresis Aring AE Ccedilla Egrave Eacute Ecircumflex Ediaeresis Igrave Iacute Icircumflex
    Idiaeresis ETH Eth Ntilde Ograve Oacute Ocircumflex Otilde Odiaeresis multiply Oslash Ooblique
    Ugrave Uacute Ucircumflex Udiaeresis Yacute THORN Thorn ssharp agrave aacute acircumflex atilde
    adiaeresis aring ae ccedilla egrave eacute ecircumflex ediaeresis igrave iacute icircumflex
    idiaeresis eth ntilde ograve oacute ocircumflex otilde odiaeresis division oslash ooblique ugrave
    uacute ucircumflex udiaeresis yacute thorn ydiaeresis Aogonek breve Lstroke Lcaron Sacute Scaron
    Scedilla Tcaron Zacute Zcaron Zabovedot aogonek ogonek lstroke lcaron sacute caron scaron scedilla
    tcaron zacute doubleacute zcaron zabovedot Racute Abreve Lacute Cacute Ccaron Eogonek Ecaron Dcaron
    Dstroke Nacute Ncaron Odoubleacute Rcaron Uring Udoubleacute Tcedilla racute abreve lacute cacute
    ccaron eogonek ecaron dcaron dstroke nacute ncaron odoubleacute rcaron uring udoubleacute tcedilla
    abovedot Hstroke Hcircumflex Iabovedot Gbreve Jcircumflex hstroke hcircumflex idotless gbreve
    jcircumflex Cabovedot Ccircumflex Gabovedot Gcircumflex Ubreve Scircumflex cabovedot ccircumflex
    gabovedot gcircumflex ubreve scircumflex kra kappa Rcedilla Itilde Lcedilla Emacron Gcedilla Tslash
    rcedilla itilde lcedilla emacron gcedilla tslash ENG eng Amacron Iogonek Eabovedot Imacron Ncedilla
    Omacron Kcedilla Uogonek Utilde Umacron amacron iogonek eabovedot imacron ncedilla omacron kcedilla
    uogonek utilde umacron Wcircumflex wcircumflex Ycircumflex ycircumflex Babovedot babovedot Dabovedot
    dabovedot Fabovedot fabovedot Mabovedot mabovedot Pabovedot pabovedot Sabovedot sabovedot Tabovedot
    tabovedot Wgrave wgrave Wacute wacute Wdiaeresis wdiaeresis Ygrave ygrave OE oe Ydiaeresis overline
    prolongedsound voicedsound semivoicedsound Farsi_0 Farsi_1 Farsi_2 Farsi_3 Farsi_4 Farsi_5 Farsi_6
    Farsi_7 Farsi_8 Farsi_9 Farsi_yeh Serbian_dje Macedonia_gje Ukrainian_ie Ukranian_je Macedonia_dse
    Ukrainian_i Ukranian_i Ukrainian_yi Ukranian_yi Serbian_je Serbian_lje Serbian_nje Serbian_tshe
    Macedonia_kje Ukrainian_ghe_with_upturn Byelorussian_shortu Serbian_dze numerosign Serbian_DJE
    Macedonia_GJE Ukrainian_IE Ukranian_JE Macedonia_DSE Ukrainian_I Ukranian_I Ukrainian_YI Ukranian_YI
    Serbian_JE Serbian_LJE Serbian_NJE Serbian_TSHE Macedonia_KJE Ukrainian_GHE_WITH_UPTURN
    Byelorussian_SHORTU Serbian_DZE leftradical topleftradical horizconnector topintegral botintegral
    vertconnector topleftsqbracket botleftsqbracket toprightsqbracket botrightsqbracket topleftparens
    botleftparens toprightparens botrightparens leftmiddlecurlybrace rightmiddlecurlybrace
    topleftsummation botleftsummation topvertsummationconnector botvertsummationconnector
    toprightsummation botrightsummation rightmiddlesummation lessthanequal notequal greaterthanequal
    integral therefore variation infinity nabla approximate similarequal ifonlyif implies identical
    radical includedin includes intersection union logicaland logicalor partialderivative function
    leftarrow uparrow rightarrow downarrow blank soliddiamond checkerboard ht ff cr lf nl vt
    lowrightcorner uprightcorner upleftcorner lowleftcorner crossinglines horizlinescan1 horizlinescan3
    horizlinescan5 horizlinescan7 horizlinescan9 leftt rightt bott topt vertbar emspace enspace em3space
    em4space digitspace punctspace thinspace hairspace emdash endash signifblank ellipsis
    doubbaselinedot onethird twothirds onefifth twofifths threefifths fourfifths onesixth fivesixths
    careof figdash leftanglebracket decimalpoint rightanglebracket marker oneeighth threeeighths
    fiveeighths seveneighths trademark signaturemark trademarkincircle leftopentriangle
    rightopentriangle emopencircle emopenrectangle leftsinglequotemark rightsinglequotemark
    leftdoublequotemark rightdoublequotemark prescription permille minutes seconds latincross hexagram
    filledrectbullet filledlefttribullet filledrighttribullet emfilledcircle emfilledrect
    enopencircbullet enopensquarebullet openrectbullet opentribulletup opentribulletdown openstar
    enfilledcircbullet enfilledsqbullet filledtribulletup filledtribulletdown leftpointer rightpointer
    club diamond heart maltesecross dagger doubledagger checkmark ballotcross musicalsharp musicalflat
    malesymbol femalesymbol telephone telephonerecorder phonographcopyright caret singlelowquotemark
    doublelowquotemark cursor leftcaret rightcaret downcaret upcaret overbar downtack upshoe downstile
    underbar jot quad uptack circle upstile downshoe rightshoe leftshoe lefttack righttack Hebrew_switch
    Hangul Korean_Won Xabovedot Ibreve Zstroke Gcaron Ocaron Obarred xabovedot ibreve zstroke gcaron
    ocaron obarred SCHWA schwa EZH ezh Lbelowdot lbelowdot Abelowdot abelowdot Ahook ahook
    Acircumflexacute acircumflexacute Acircumflexgrave acircumflexgrave Acircumflexhook acircumflexhook
    Acircumflextilde acircumflextilde Acircumflexbelowdot acircumflexbelowdot Abreveacute abreveacute
    Abrevegrave abrevegrave Abrevehook abrevehook Abrevetilde abrevetilde Abrevebelowdot abrevebelowdot
    Ebelowdot ebelowdot Ehook ehook Etilde etilde Ecircumflexacute ecircumflexacute Ecircumflexgrave
    ecircumflexgrave Ecircumflexhook ecircumflexhook Ecircumflextilde ecircumflextilde
    Ecircumflexbelowdot ecircumflexbelowdot Ihook ihook Ibelowdot ibelowdot Obelowdot obelowdot Ohook
    ohook Ocircumflexacute ocircumflexacute Ocircumflexgrave ocircumflexgrave Ocircumflexhook
    ocircumflexhook Ocircumflextilde ocircumflextilde Ocircumflexbelowdot ocircumflexbelowdot Ohornacute
    ohornacute Ohorngrave ohorngrave Ohornhook ohornhook Ohorntilde ohorntilde Ohornbelowdot
    ohornbelowdot Ubelowdot ubelowdot Uhook uhook Uhornacute uhornacute Uhorngrave uhorngrave Uhornhook
    uhornhook Uhorntilde uhorntilde Uhornbelowdot uhornbelowdot Ybelowdot ybelowdot Yhook yhook Ytilde
    ytilde Ohorn ohorn Uhorn uhorn combining_tilde combining_grave combining_acute combining_hook
    combining_belowdot EcuSign ColonSign CruzeiroSign FFrancSign LiraSign MillSign NairaSign PesetaSign
    RupeeSign WonSign NewSheqelSign DongSign EuroSign zerosuperior foursuperior fivesuperior sixsuperior
    sevensuperior eightsuperior ninesuperior zerosubscript onesubscript twosubscript threesubscript
    foursubscript fivesubscript sixsubscript sevensubscript eightsubscript ninesubscript
    partdifferential emptyset elementof notelementof containsas squareroot cuberoot fourthroot dintegral
    tintegral because approxeq notapproxeq notidentical stricteq Dring_accent Dcircumflex_accent
    Dcedilla_accent Dacute_accent Dgrave_accent Dtilde Ddiaeresis DRemove Reset System User ClearLine
    InsertLine DeleteLine InsertChar DeleteChar BackTab Ext16bit_L Ext16bit_R mute_acute mute_grave
    mute_asciicircum mute_diaeresis mute_asciitilde lira guilder IO longminus block`,
  KP_: `Space Tab Enter F1 F2 F3 F4 Home Left Up Right Down Prior Page_Up Next Page_Down End Begin Insert
    Delete Equal Multiply Add Separator Subtract Decimal Divide 0 1 2 3 4 5 6 7 8 9 BackTab`,
  ISO_: `Lock Level2_Latch Level3_Shift Level3_Latch Level3_Lock Level5_Shift Level5_Latch Level5_Lock
    Group_Shift Group_Latch Group_Lock Next_Group Next_Group_Lock Prev_Group Prev_Group_Lock First_Group
    First_Group_Lock Last_Group Last_Group_Lock Left_Tab Move_Line_Up Move_Line_Down Partial_Line_Up
    Partial_Line_Down Partial_Space_Left Partial_Space_Right Set_Margin_Left Set_Margin_Right
    Release_Margin_Left Release_Margin_Right Release_Both_Margins Fast_Cursor_Left Fast_Cursor_Right
    Fast_Cursor_Up Fast_Cursor_Down Continuous_Underline Discontinuous_Underline Emphasize Center_Object
    Enter`,
  dead_: `grave acute circumflex tilde perispomeni macron breve abovedot diaeresis abovering doubleacute caron
    cedilla ogonek iota voiced_sound semivoiced_sound belowdot hook horn stroke abovecomma psili
    abovereversedcomma dasia doublegrave belowring belowmacron belowcircumflex belowtilde belowbreve
    belowdiaeresis invertedbreve belowcomma currency lowline aboveverticalline belowverticalline
    longsolidusoverlay a A e E i I o O u U small_schwa capital_schwa greek`,
  Pointer_: `Left Right Up Down UpLeft UpRight DownLeft DownRight Button_Dflt Button1 Button2 Button3 Button4
    Button5 DblClick_Dflt DblClick1 DblClick2 DblClick3 DblClick4 DblClick5 Drag_Dflt Drag1 Drag2 Drag3
    Drag4 Drag5 EnableKeys Accelerate DfltBtnNext DfltBtnPrev`,
  '3270_': `Duplicate FieldMark Right2 Left2 BackTab EraseEOF EraseInput Reset Quit PA1 PA2 PA3 Test Attn
    CursorBlink AltCursor KeyClick Jump Ident Rule Copy Play Setup Record ChangeScreen DeleteWord
    ExSelect CursorSelect PrintScreen Enter`,
  kana_: `fullstop openingbracket closingbracket comma conjunctive middledot WO a i u e o ya yu yo tsu tu A I
    U E O KA KI KU KE KO SA SHI SU SE SO TA CHI TI TSU TU TE TO NA NI NU NE NO HA HI FU HU HE HO MA MI
    MU ME MO YA YU YO RA RI RU RE RO WA N switch`,
  Arabic_: `percent superscript_alef tteh peh tcheh ddal rreh comma fullstop 0 1 2 3 4 5 6 7 8 9 semicolon
    question_mark hamza maddaonalef hamzaonalef hamzaonwaw hamzaunderalef hamzaonyeh alef beh tehmarbuta
    teh theh jeem hah khah dal thal ra zain seen sheen sad dad tah zah ain ghain tatweel feh qaf kaf lam
    meem noon ha heh waw alefmaksura yeh fathatan dammatan kasratan fatha damma kasra shadda sukun
    madda_above hamza_above hamza_below jeh veh keheh gaf noon_ghunna heh_doachashmee farsi_yeh
    yeh_baree heh_goal switch`,
  Cyrillic_: `GHE_bar ghe_bar ZHE_descender zhe_descender KA_descender ka_descender KA_vertstroke ka_vertstroke
    EN_descender en_descender U_straight u_straight U_straight_bar u_straight_bar HA_descender
    ha_descender CHE_descender che_descender CHE_vertstroke che_vertstroke SHHA shha SCHWA schwa
    I_macron i_macron O_bar o_bar U_macron u_macron io je lje nje dzhe IO JE LJE NJE DZHE yu a be tse de
    ie ef ghe ha i shorti ka el em en o pe ya er es te u zhe ve softsign yeru ze sha e shcha che
    hardsign YU A BE TSE DE IE EF GHE HA I SHORTI KA EL EM EN O PE YA ER ES TE U ZHE VE SOFTSIGN YERU ZE
    SHA E SHCHA CHE HARDSIGN`,
  Greek_: `ALPHAaccent EPSILONaccent ETAaccent IOTAaccent IOTAdieresis IOTAdiaeresis OMICRONaccent
    UPSILONaccent UPSILONdieresis OMEGAaccent accentdieresis horizbar alphaaccent epsilonaccent
    etaaccent iotaaccent iotadieresis iotaaccentdieresis omicronaccent upsilonaccent upsilondieresis
    upsilonaccentdieresis omegaaccent ALPHA BETA GAMMA DELTA EPSILON ZETA ETA THETA IOTA KAPPA LAMDA
    LAMBDA MU NU XI OMICRON PI RHO SIGMA TAU UPSILON PHI CHI PSI OMEGA alpha beta gamma delta epsilon
    zeta eta theta iota kappa lamda lambda mu nu xi omicron pi rho sigma finalsmallsigma tau upsilon phi
    chi psi omega switch`,
  hebrew_: `doublelowline aleph bet beth gimel gimmel dalet daleth he waw zain zayin chet het tet teth yod
    finalkaph kaph lamed finalmem mem finalnun nun samech samekh ayin finalpe pe finalzade finalzadi
    zade zadi qoph kuf resh shin taw taf`,
  Thai_: `kokai khokhai khokhuat khokhwai khokhon khorakhang ngongu chochan choching chochang soso chochoe
    yoying dochada topatak thothan thonangmontho thophuthao nonen dodek totao thothung thothahan
    thothong nonu bobaimai popla phophung fofa phophan fofan phosamphao moma yoyak rorua ru loling lu
    wowaen sosala sorusi sosua hohip lochula oang honokhuk paiyannoi saraa maihanakat saraaa saraam
    sarai saraii saraue sarauee sarau sarauu phinthu maihanakat_maitho baht sarae saraae sarao
    saraaimaimuan saraaimaimalai lakkhangyao maiyamok maitaikhu maiek maitho maitri maichattawa
    thanthakhat nikhahit leksun leknung leksong leksam leksi lekha lekhok lekchet lekpaet lekkao`,
  Hangul_: `Start End Hanja Jamo Romaja Codeinput Jeonja Banja PreHanja PostHanja SingleCandidate
    MultipleCandidate PreviousCandidate Special switch Kiyeog SsangKiyeog KiyeogSios Nieun NieunJieuj
    NieunHieuh Dikeud SsangDikeud Rieul RieulKiyeog RieulMieum RieulPieub RieulSios RieulTieut
    RieulPhieuf RieulHieuh Mieum Pieub SsangPieub PieubSios Sios SsangSios Ieung Jieuj SsangJieuj Cieuc
    Khieuq Tieut Phieuf Hieuh A AE YA YAE EO E YEO YE O WA WAE OE YO U WEO WE WI YU EU YI I J_Kiyeog
    J_SsangKiyeog J_KiyeogSios J_Nieun J_NieunJieuj J_NieunHieuh J_Dikeud J_Rieul J_RieulKiyeog
    J_RieulMieum J_RieulPieub J_RieulSios J_RieulTieut J_RieulPhieuf J_RieulHieuh J_Mieum J_Pieub
    J_PieubSios J_Sios J_SsangSios J_Ieung J_Jieuj J_Cieuc J_Khieuq J_Tieut J_Phieuf J_Hieuh
    RieulYeorinHieuh SunkyeongeumMieum SunkyeongeumPieub PanSios KkogjiDalrinIeung SunkyeongeumPhieuf
    YeorinHieuh AraeA AraeAE J_PanSios J_KkogjiDalrinIeung J_YeorinHieuh`,
  Armenian_: `ligature_ew full_stop verjaket separation_mark but hyphen yentamna exclam amanak accent shesht
    question paruyk AYB ayb BEN ben GIM gim DA da YECH yech ZA za E e AT at TO to ZHE zhe INI ini LYUN
    lyun KHE khe TSA tsa KEN ken HO ho DZA dza GHAT ghat TCHE tche MEN men HI hi NU nu SHA sha VO vo CHA
    cha PE pe JE je RA ra SE se VEV vev TYUN tyun RE re TSO tso VYUN vyun PYUR pyur KE ke O o FE fe
    apostrophe`,
  Georgian_: `an ban gan don en vin zen tan in kan las man nar on par zhar rae san tar un phar khar ghan qar shin
    chin can jil cil char xan jhan hae he hie we har hoe fi`,
  braille_: 'dot_1 dot_2 dot_3 dot_4 dot_5 dot_6 dot_7 dot_8 dot_9 dot_10 blank',
  Sinh_: `ng h2 a aa ae aee i ii u uu ri rii lu luu e ee ai o oo au ka kha ga gha ng2 nga ca cha ja jha nya
    jnya nja tta ttha dda ddha nna ndda tha thha dha dhha na ndha pa pha ba bha ma mba ya ra la va sha
    ssha sa ha lla fa al aa2 ae2 aee2 i2 ii2 u2 uu2 ru2 e2 ee2 ai2 o2 oo2 au2 lu2 ruu2 luu2 kunddaliya`,
  XF86: `ModeLock MonBrightnessUp MonBrightnessDown KbdLightOnOff KbdBrightnessUp KbdBrightnessDown
    MonBrightnessCycle Standby AudioLowerVolume AudioMute AudioRaiseVolume AudioPlay AudioStop AudioPrev
    AudioNext HomePage Mail Start Search AudioRecord Calculator Memo ToDoList Calendar PowerDown
    ContrastAdjust RockerUp RockerDown RockerEnter Back Forward Stop Refresh PowerOff WakeUp Eject
    ScreenSaver WWW Sleep Favorites AudioPause AudioMedia MyComputer VendorHome LightBulb Shop History
    OpenURL AddFavorite HotLinks BrightnessAdjust Finance Community AudioRewind BackForward Launch0
    Launch1 Launch2 Launch3 Launch4 Launch5 Launch6 Launch7 Launch8 Launch9 LaunchA LaunchB LaunchC
    LaunchD LaunchE LaunchF ApplicationLeft ApplicationRight Book CD Calculater Clear Close Copy Cut
    Display DOS Documents Excel Explorer Game Go iTouch LogOff Market Meeting MenuKB MenuPB MySites New
    News OfficeHome Open Option Paste Phone Q Reply Reload RotateWindows RotationPB RotationKB Save
    ScrollUp ScrollDown ScrollClick Send Spell SplitScreen Support TaskPane Terminal Tools Travel UserPB
    User1KB User2KB Video WheelButton Word Xfer ZoomIn ZoomOut Away Messenger WebCam MailForward
    Pictures Music Battery Bluetooth WLAN UWB AudioForward AudioRepeat AudioRandomPlay Subtitle
    AudioCycleTrack CycleAngle FrameBack FrameForward Time Select View TopMenu Red Green Yellow Blue
    Suspend Hibernate TouchpadToggle TouchpadOn TouchpadOff AudioMicMute Keyboard WWAN RFKill
    AudioPreset RotationLockToggle FullScreen Switch_VT_1 Switch_VT_2 Switch_VT_3 Switch_VT_4
    Switch_VT_5 Switch_VT_6 Switch_VT_7 Switch_VT_8 Switch_VT_9 Switch_VT_10 Switch_VT_11 Switch_VT_12
    Ungrab ClearGrab Next_VMode Prev_VMode LogWindowTree LogGrabInfo BrightnessAuto DisplayOff Info
    AspectRatio DVD Audio ChannelUp ChannelDown Break VideoPhone ZoomReset Editor GraphicsEditor
    Presentation Database Voicemail Addressbook DisplayToggle SpellCheck ContextMenu MediaRepeat
    10ChannelsUp 10ChannelsDown Images NotificationCenter PickupPhone HangupPhone Fn Fn_Esc FnRightShift
    Numeric0 Numeric1 Numeric2 Numeric3 Numeric4 Numeric5 Numeric6 Numeric7 Numeric8 Numeric9
    NumericStar NumericPound NumericA NumericB NumericC NumericD CameraFocus WPSButton CameraZoomIn
    CameraZoomOut CameraUp CameraDown CameraLeft CameraRight AttendantOn AttendantOff AttendantToggle
    LightsToggle ALSToggle Buttonconfig Taskmanager Journal ControlPanel AppSelect Screensaver
    VoiceCommand Assistant EmojiPicker Dictate BrightnessMin BrightnessMax KbdInputAssistPrev
    KbdInputAssistNext KbdInputAssistPrevgroup KbdInputAssistNextgroup KbdInputAssistAccept
    KbdInputAssistCancel RightUp RightDown LeftUp LeftDown RootMenu MediaTopMenu Numeric11 Numeric12
    AudioDesc 3DMode NextFavorite StopRecord PauseRecord VOD Unmute FastReverse SlowReverse Data
    OnScreenKeyboard PrivacyScreenToggle SelectiveScreenshot Macro1 Macro2 Macro3 Macro4 Macro5 Macro6
    Macro7 Macro8 Macro9 Macro10 Macro11 Macro12 Macro13 Macro14 Macro15 Macro16 Macro17 Macro18 Macro19
    Macro20 Macro21 Macro22 Macro23 Macro24 Macro25 Macro26 Macro27 Macro28 Macro29 Macro30
    MacroRecordStart MacroRecordStop MacroPresetCycle MacroPreset1 MacroPreset2 MacroPreset3 KbdLcdMenu1
    KbdLcdMenu2 KbdLcdMenu3 KbdLcdMenu4 KbdLcdMenu5`,
  Sun: `FA_Grave FA_Circum FA_Tilde FA_Acute FA_Diaeresis FA_Cedilla F36 F37 Sys_Req Print_Screen Compose
    AltGraph PageUp PageDown Undo Again Find Stop Props Front Copy Open Paste Cut PowerSwitch
    AudioLowerVolume AudioMute AudioRaiseVolume VideoDegauss VideoLowerBrightness VideoRaiseBrightness
    PowerSwitchShift`,
  hp: `ClearLine InsertLine DeleteLine InsertChar DeleteChar BackTab KP_BackTab Modelock1 Modelock2 Reset
    System User mute_acute mute_grave mute_asciicircum mute_diaeresis mute_asciitilde lira guilder
    Ydiaeresis IO longminus block`,
  osf: `Copy Cut Paste BackTab BackSpace Clear Escape AddMode PrimaryPaste QuickPaste PageLeft PageUp
    PageDown PageRight Activate MenuBar Left Up Right Down EndLine BeginLine EndData BeginData PrevMenu
    NextMenu PrevField NextField Select Insert Undo Menu Cancel Help SelectAll DeselectAll Reselect
    Extend Restore Delete`,
};

let names: Set<string> | undefined;

export const keyNames = (): ReadonlySet<string> =>
  (names ??= new Set(
    Object.entries(BY_PREFIX).flatMap(([prefix, rests]) => rests.split(/\s+/).map((rest) => prefix + rest)),
  ));
