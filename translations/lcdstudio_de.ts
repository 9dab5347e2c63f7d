<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>lcd::AttributeTool</name>
    <message>
        <source>A screen cannot show both graphics and attributes. Paint anyway, and Problems offers two ways round that.</source>
        <translation>Eine Seite kann nicht Grafik und Attribute zugleich zeigen. Malen Sie trotzdem, bietet „Probleme“ zwei Auswege an.</translation>
    </message>
    <message>
        <source>Left paints cells, right makes them normal.</source>
        <translation>Links malt Zellen, rechts setzt sie auf normal.</translation>
    </message>
    <message>
        <source>Attribute</source>
        <translation>Attribut</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Invers</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Verborgen</translation>
    </message>
    <message>
        <source>Blinking</source>
        <translation>Blinkend</translation>
    </message>
    <message>
        <source>Attribute Br&amp;ush</source>
        <translation>Attrib&amp;utpinsel</translation>
    </message>
    <message>
        <source>Paint Attributes</source>
        <translation>Attribute malen</translation>
    </message>
</context>
<context>
    <name>lcd::Autosave</name>
    <message>
        <source>untitled</source>
        <translation>untitled</translation>
    </message>
    <message>
        <source>Your work cannot be kept safe from a crash, so save it often.</source>
        <translation>Ihre Arbeit kann nicht gegen Abstürze gesichert werden. Speichern Sie daher oft.</translation>
    </message>
</context>
<context>
    <name>lcd::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>lcd::BoardPanel</name>
    <message>
        <source>Holds the pin low for a moment. With Shift, it is a long press.</source>
        <translation>Hält den Pin kurz auf Low. Mit Umschalt ist es ein langer Druck.</translation>
    </message>
    <message>
        <source>Serial output</source>
        <translation>Serielle Ausgabe</translation>
    </message>
    <message>
        <source>The firmware has printed nothing.</source>
        <translation>Die Firmware hat nichts ausgegeben.</translation>
    </message>
    <message>
        <source>Press</source>
        <translation>Drücken</translation>
    </message>
    <message>
        <source>Encoder</source>
        <translation>Drehgeber</translation>
    </message>
    <message>
        <source>Analogue</source>
        <translation>Analog</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>Seriell</translation>
    </message>
    <message>
        <source>Run It Again without Input</source>
        <translation>Ohne Eingaben neu ausführen</translation>
    </message>
    <message>
        <source>The encoder&apos;s line A</source>
        <translation>Leitung A des Drehgebers</translation>
    </message>
    <message>
        <source>The encoder&apos;s line B</source>
        <translation>Leitung B des Drehgebers</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>The analogue pin</source>
        <translation>Der analoge Pin</translation>
    </message>
    <message>
        <source>Its level, from 0 to 1023</source>
        <translation>Sein Pegel, von 0 bis 1023</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Setzen</translation>
    </message>
    <message>
        <source>The open project has this key on %1.</source>
        <translation>Im geöffneten Projekt liegt diese Taste an %1.</translation>
    </message>
</context>
<context>
    <name>lcd::Canvas</name>
    <message>
        <source>Screen</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Off the glass</source>
        <translation>Außerhalb der Anzeige</translation>
    </message>
</context>
<context>
    <name>lcd::CharacterChooser</name>
    <message>
        <source>Characters</source>
        <translation>Zeichen</translation>
    </message>
    <message>
        <source>All; or 32-126, 0xB0, greek</source>
        <translation>Alle; oder 32-126, 0xB0, greek</translation>
    </message>
    <message>
        <source>Codes, ranges and scripts, with commas between them</source>
        <translation>Codes, Bereiche und Schriftsysteme, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>Those of this text, too</source>
        <translation>Auch die dieses Textes</translation>
    </message>
    <message>
        <source>Add a set of characters</source>
        <translation>Zeichengruppe hinzufügen</translation>
    </message>
    <message>
        <source>Those this project uses</source>
        <translation>Im Projekt verwendete</translation>
    </message>
    <message>
        <source>Digits</source>
        <translation>Ziffern</translation>
    </message>
    <message>
        <source>ASCII</source>
        <translation>ASCII</translation>
    </message>
    <message>
        <source>Latin-1</source>
        <translation>Latin-1</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Mitteleuropäisch</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Griechisch</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Kyrillisch</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>Hebräisch</translation>
    </message>
    <message>
        <source>Kana</source>
        <translation>Kana</translation>
    </message>
    <message>
        <source>Han</source>
        <translation>Han</translation>
    </message>
    <message>
        <source>Hangul</source>
        <translation>Hangul</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Pfeile</translation>
    </message>
    <message>
        <source>Boxes and blocks</source>
        <translation>Rahmen und Blöcke</translation>
    </message>
    <message>
        <source>From text</source>
        <translation>Aus Text</translation>
    </message>
</context>
<context>
    <name>lcd::CharacterTable</name>
    <message>
        <source>Not in the font. Draw it to add it.</source>
        <translation>Nicht in der Schrift. Zeichnen fügt es hinzu.</translation>
    </message>
    <message>
        <source>Characters of the font</source>
        <translation>Zeichen der Schrift</translation>
    </message>
</context>
<context>
    <name>lcd::CharactersPanel</name>
    <message>
        <source>é, U+20AC, cyrillic, arrow…</source>
        <translation>é, U+20AC, cyrillic, arrow…</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Characters, codes, ranges, a script, or words of a name.
What the font lacks gets an empty place to draw in.</source>
        <translation>Zeichen, Codes, Bereiche, ein Schriftsystem oder Wörter eines englischen Namens.
Was der Schrift fehlt, erhält eine leere Stelle zum Zeichnen.</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>Keine Treffer.</translation>
    </message>
    <message>
        <source>1 glyph</source>
        <translation>1 Glyphe</translation>
    </message>
    <message>
        <source>%L1 glyphs</source>
        <translation>%L1 Glyphen</translation>
    </message>
</context>
<context>
    <name>lcd::CodeView</name>
    <message>
        <source>%L1 bytes</source>
        <translation>%L1 Bytes</translation>
    </message>
    <message>
        <source>… The rest is in the file, and is copied too.</source>
        <translation>… Der Rest steht in der Datei und wird mitkopiert.</translation>
    </message>
    <message>
        <source>Generated code</source>
        <translation>Erzeugter Code</translation>
    </message>
</context>
<context>
    <name>lcd::CommandSearch</name>
    <message>
        <source>Find a Command</source>
        <translation>Befehl suchen</translation>
    </message>
    <message>
        <source>Type a part of its name</source>
        <translation>Teil des Namens eingeben</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>No command has those words.</source>
        <translation>Kein Befehl enthält diese Wörter.</translation>
    </message>
</context>
<context>
    <name>lcd::CropView</name>
    <message>
        <source>Crop</source>
        <translation>Ausschnitt</translation>
    </message>
</context>
<context>
    <name>lcd::Device</name>
    <message>
        <source>the simulated bridge</source>
        <translation>Bridge (simuliert)</translation>
    </message>
    <message>
        <source>This module cannot be shown on %1</source>
        <translation>Dieses Modul lässt sich auf %1 nicht anzeigen</translation>
    </message>
    <message>
        <source>Waiting for %1…</source>
        <translation>Warten auf %1…</translation>
    </message>
    <message>
        <source>Live on %1</source>
        <translation>Live auf %1</translation>
    </message>
    <message>
        <source>Connected to %1</source>
        <translation>Verbunden mit %1</translation>
    </message>
</context>
<context>
    <name>lcd::DeviceActions</name>
    <message>
        <source>&amp;Device Panel</source>
        <translation>&amp;Geräteleiste</translation>
    </message>
    <message>
        <source>&amp;Connect</source>
        <translation>&amp;Verbinden</translation>
    </message>
    <message>
        <source>&amp;Live</source>
        <translation>&amp;Live</translation>
    </message>
    <message>
        <source>&amp;Push</source>
        <translation>&amp;Senden</translation>
    </message>
    <message>
        <source>&amp;Test Pattern</source>
        <translation>&amp;Testbild</translation>
    </message>
    <message>
        <source>&amp;Verify</source>
        <translation>&amp;Prüfen</translation>
    </message>
    <message>
        <source>&amp;Wiring…</source>
        <translation>Ver&amp;drahtung…</translation>
    </message>
    <message>
        <source>&amp;Flash the Bridge…</source>
        <translation>Bridge &amp;flashen…</translation>
    </message>
    <message>
        <source>Mirror each edit on the display (F6)</source>
        <translation>Jede Änderung auf dem Display spiegeln (F6)</translation>
    </message>
    <message>
        <source>Send the whole screen anew (F7)</source>
        <translation>Die ganze Seite neu senden (F7)</translation>
    </message>
    <message>
        <source>Show a pattern that tells a wrong size or a loose wire</source>
        <translation>Ein Muster zeigen, das eine falsche Größe oder eine lose Leitung verrät</translation>
    </message>
    <message>
        <source>How to wire this module to the bridge</source>
        <translation>So wird dieses Modul mit der Bridge verdrahtet</translation>
    </message>
    <message>
        <source>Turn an Arduino into the bridge</source>
        <translation>Einen Arduino zur Bridge machen</translation>
    </message>
    <message>
        <source>Dis&amp;connect</source>
        <translation>T&amp;rennen</translation>
    </message>
    <message>
        <source>Read the display back, and compare</source>
        <translation>Das Display zurücklesen und vergleichen</translation>
    </message>
</context>
<context>
    <name>lcd::DevicePanel</name>
    <message>
        <source>The simulated display</source>
        <translation>Das simulierte Display</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Nicht verbunden</translation>
    </message>
    <message>
        <source>Waiting for the device to start…</source>
        <translation>Warten auf den Start des Geräts…</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>%1 baud (usual)</source>
        <translation>%1 Baud (üblich)</translation>
    </message>
    <message>
        <source>%1 baud</source>
        <translation>%1 Baud</translation>
    </message>
    <message>
        <source>Start-up</source>
        <translation>Startzeit</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Opening the port restarts most boards. Nothing is sent for this long.</source>
        <translation>Die meisten Boards starten beim Öffnen des Ports neu. So lange wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Backlight</source>
        <translation>Beleuchtung</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Kontrast</translation>
    </message>
    <message>
        <source>Store the Size in the Backpack</source>
        <translation>Größe im Backpack speichern</translation>
    </message>
    <message>
        <source>Flash the New Bridge…</source>
        <translation>Neue Bridge flashen…</translation>
    </message>
</context>
<context>
    <name>lcd::DrawnFieldTool</name>
    <message>
        <source>Drag out a field that the firmware fills in. Set it under Properties.</source>
        <translation>Ein Feld aufziehen, das die Firmware füllt. Einstellen unter „Eigenschaften“.</translation>
    </message>
    <message>
        <source>Kind of field</source>
        <translation>Feldart</translation>
    </message>
    <message>
        <source>Dra&amp;wn Field</source>
        <translation>&amp;Grafikfeld</translation>
    </message>
    <message>
        <source>Place Field</source>
        <translation>Feld platzieren</translation>
    </message>
    <message>
        <source>Drag out a lamp, or drag round painted dots to make them its first picture.</source>
        <translation>Eine Lampe aufziehen oder gemalte Punkte umrahmen, die dann ihr erstes Bild werden.</translation>
    </message>
</context>
<context>
    <name>lcd::EditActions</name>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>A&amp;usschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>D&amp;eselect</source>
        <translation>Auswahl auf&amp;heben</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation>L&amp;inksbündig</translation>
    </message>
    <message>
        <source>Ce&amp;ntre</source>
        <translation>&amp;Zentrieren</translation>
    </message>
    <message>
        <source>Align Ri&amp;ght</source>
        <translation>Re&amp;chtsbündig</translation>
    </message>
    <message>
        <source>&amp;Insert</source>
        <translation>Ein&amp;fügemodus</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>The picture on the clipboard is damaged, or too large.</source>
        <translation>Das Bild in der Zwischenablage ist beschädigt oder zu groß.</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Ausrichten</translation>
    </message>
    <message>
        <source>There is no picture on the clipboard.</source>
        <translation>In der Zwischenablage ist kein Bild.</translation>
    </message>
    <message>
        <source>Inserting</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Overwriting</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>Whether typing overwrites a cell, or pushes the rest of the row along (Ins)</source>
        <translation>Ob Tippen eine Zelle überschreibt oder den Rest der Zeile weiterschiebt (Einfg)</translation>
    </message>
</context>
<context>
    <name>lcd::Editor</name>
    <message>
        <source>Off-Glass &amp;RAM</source>
        <translation>Verdecktes &amp;RAM</translation>
    </message>
    <message>
        <source>Show and edit the display RAM beyond the edge of the glass (Ctrl+Shift+O)</source>
        <translation>Das Display-RAM jenseits des Anzeigerands zeigen und bearbeiten (Strg+Umschalt+O)</translation>
    </message>
    <message>
        <source>&amp;Dot Grid</source>
        <translation>&amp;Punktraster</translation>
    </message>
    <message>
        <source>Cell &amp;Grid</source>
        <translation>&amp;Zellenraster</translation>
    </message>
    <message>
        <source>True Dot S&amp;hape</source>
        <translation>Ec&amp;hte Punktform</translation>
    </message>
    <message>
        <source>Whole &amp;Module</source>
        <translation>Ganzes &amp;Modul</translation>
    </message>
    <message>
        <source>Field Mar&amp;ks</source>
        <translation>Feldmar&amp;kierungen</translation>
    </message>
</context>
<context>
    <name>lcd::EditorPanels</name>
    <message>
        <source>Screens</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>Zeichen</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Ebenen</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Eigenschaften</translation>
    </message>
    <message>
        <source>Glyphs</source>
        <translation>Glyphen</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variablen</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>&amp;Next Panel</source>
        <translation>&amp;Nächste Leiste</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>La&amp;yout zurücksetzen</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Probleme (%1)</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Keine Probleme</translation>
    </message>
</context>
<context>
    <name>lcd::ElementProperties</name>
    <message>
        <source>Align</source>
        <translation>Ausrichten</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Shapes, labels, pictures and fields stay editable.

Draw one, or click one with the arrow (V), to set it here. Fields on the text layer are set here too.</source>
        <translation>Formen, Beschriftungen, Bilder und Felder bleiben bearbeitbar.

Zeichnen Sie ein Objekt oder klicken Sie es mit dem Pfeil (V) an, um es hier einzustellen. Auch Felder der Textebene werden hier eingestellt.</translation>
    </message>
    <message>
        <source>%1 at row %2, column %3</source>
        <translation>%1 in Zeile %2, Spalte %3</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Digits</source>
        <translation>Ziffern</translation>
    </message>
    <message>
        <source>2 rows</source>
        <translation>2 Zeilen</translation>
    </message>
    <message>
        <source>4 rows</source>
        <translation>4 Zeilen</translation>
    </message>
    <message>
        <source>Places</source>
        <translation>Stellen</translation>
    </message>
    <message>
        <source>How many characters it has, counting any sign and separator</source>
        <translation>Anzahl der Zeichen, samt Vorzeichen und Trennzeichen</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Lücke</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>This glass takes %1 ms to darken and %2 ms to clear. Play (F5) shows how that smears.</source>
        <translation>Diese Anzeige braucht %1 ms zum Abdunkeln und %2 ms zum Aufhellen. Abspielen (F5) zeigt, wie das verschmiert.</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>w</source>
        <translation>B</translation>
    </message>
    <message>
        <source>h</source>
        <translation>H</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Line width</source>
        <translation>Linienbreite</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>Arc from</source>
        <translation>Bogen ab</translation>
    </message>
    <message>
        <source>Clockwise from the top</source>
        <translation>Im Uhrzeigersinn von oben</translation>
    </message>
    <message>
        <source>Arc sweep</source>
        <translation>Bogenwinkel</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllung</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Grows upwards</source>
        <translation>Wächst nach oben</translation>
    </message>
    <message>
        <source>Border</source>
        <translation>Rahmen</translation>
    </message>
    <message>
        <source>Ink</source>
        <translation>Wirkung</translation>
    </message>
    <message>
        <source>Sets dots</source>
        <translation>Setzt Punkte</translation>
    </message>
    <message>
        <source>Clears dots</source>
        <translation>Löscht Punkte</translation>
    </message>
    <message>
        <source>Inverts dots</source>
        <translation>Invertiert Punkte</translation>
    </message>
    <message>
        <source>Hides what is behind it</source>
        <translation>Verdeckt den Hintergrund</translation>
    </message>
    <message>
        <source>Only in this frame</source>
        <translation>Nur in diesem Einzelbild</translation>
    </message>
    <message>
        <source>A field is a part of the screen that changes: a number, a text, a bar, an animation or a menu.

Choose the Field tool, and drag over cells to place one. Click a field to set it here.</source>
        <translation>Ein Feld ist ein Teil der Seite, der sich ändert: eine Zahl, ein Text, ein Balken, eine Animation oder ein Menü.

Wählen Sie das Feld-Werkzeug und ziehen Sie über Zellen, um eines anzulegen. Klicken Sie auf ein Feld, um es hier einzustellen.</translation>
    </message>
    <message>
        <source>%1 items are selected, and a change here applies to all. The Item menu lines them up and groups them.</source>
        <translation>%1 Objekte sind ausgewählt, und eine Änderung hier gilt für alle. Das Menü Objekt richtet sie aus und gruppiert sie.</translation>
    </message>
    <message>
        <source>Dashes</source>
        <translation>Striche</translation>
    </message>
    <message>
        <source>Has its own place in this language</source>
        <translation>Hat in dieser Sprache eine eigene Lage</translation>
    </message>
    <message>
        <source>Moving it or changing its size then leaves the other languages as they are.</source>
        <translation>Verschieben oder Größenänderung lässt die anderen Sprachen dann unverändert.</translation>
    </message>
</context>
<context>
    <name>lcd::EntryTree</name>
    <message>
        <source>The entries of the menu</source>
        <translation>Die Einträge des Menüs</translation>
    </message>
    <message>
        <source>Add an Entry</source>
        <translation>Eintrag hinzufügen</translation>
    </message>
    <message>
        <source>Add a Submenu</source>
        <translation>Untermenü hinzufügen</translation>
    </message>
    <message>
        <source>Move the Entry Up</source>
        <translation>Eintrag nach oben</translation>
    </message>
    <message>
        <source>Move the Entry Down</source>
        <translation>Eintrag nach unten</translation>
    </message>
    <message>
        <source>Delete the Entry</source>
        <translation>Eintrag löschen</translation>
    </message>
    <message>
        <source>Delete Entry</source>
        <translation>Eintrag löschen</translation>
    </message>
    <message>
        <source>Add Entry</source>
        <translation>Eintrag hinzufügen</translation>
    </message>
    <message>
        <source>Move Entry</source>
        <translation>Eintrag verschieben</translation>
    </message>
    <message>
        <source>Duplicate the Entry</source>
        <translation>Eintrag duplizieren</translation>
    </message>
</context>
<context>
    <name>lcd::ExchangeActions</name>
    <message>
        <source>P&amp;lace Picture…</source>
        <translation>Bild &amp;platzieren…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Export</translation>
    </message>
    <message>
        <source>Import Text Files or Pictures as Screens</source>
        <translation>Textdateien oder Bilder als Seiten importieren</translation>
    </message>
    <message>
        <source>&amp;Import Screens…</source>
        <translation>Seiten &amp;importieren…</translation>
    </message>
    <message>
        <source>E&amp;xport As…</source>
        <translation>E&amp;xportieren als…</translation>
    </message>
    <message>
        <source>Save Screen as &amp;Picture…</source>
        <translation>Seite &amp;als Bild speichern…</translation>
    </message>
    <message>
        <source>Import Screens</source>
        <translation>Seiten importieren</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Import läuft…</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
    <message>
        <source>The project was saved.</source>
        <translation>Das Projekt wurde gespeichert.</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Nach %1 exportiert</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Es wurde nichts exportiert.</translation>
    </message>
    <message>
        <source>Change Export Settings</source>
        <translation>Exporteinstellungen ändern</translation>
    </message>
    <message>
        <source>Plain, a pixel to a dot (*.png)</source>
        <translation>Schlicht, ein Pixel je Punkt (*.png)</translation>
    </message>
    <message>
        <source>Save Screen as Picture</source>
        <translation>Seite als Bild speichern</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Nothing was exported. To allow this folder, use File ▸ Export As.</source>
        <translation>Es wurde nichts exportiert. Um diesen Ordner zu erlauben, wählen Sie „Datei ▸ Exportieren als“.</translation>
    </message>
    <message>
        <source>Export &amp;Document…</source>
        <translation>&amp;Dokument exportieren…</translation>
    </message>
    <message>
        <source>Export Document</source>
        <translation>Dokument exportieren</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>One HTML file (*.html)</source>
        <translation>Eine HTML-Datei (*.html)</translation>
    </message>
    <message>
        <source>Writing the document…</source>
        <translation>Das Dokument wird geschrieben…</translation>
    </message>
    <message>
        <source>The whole module (*.png)</source>
        <translation>Das ganze Modul (*.png)</translation>
    </message>
    <message>
        <source>The glass alone (*.png)</source>
        <translation>Nur das Glas (*.png)</translation>
    </message>
</context>
<context>
    <name>lcd::ExportConsent</name>
    <message>
        <source>This project is set to export to the folder below. Allow that on this computer?</source>
        <translation>Dieses Projekt soll in den folgenden Ordner exportieren. Auf diesem Computer erlauben?</translation>
    </message>
    <message>
        <source>These files would be replaced:</source>
        <translation>Diese Dateien würden ersetzt:</translation>
    </message>
    <message>
        <source>These files were not exported from this project. Replace them?</source>
        <translation>Diese Dateien wurden nicht aus diesem Projekt exportiert. Ersetzen?</translation>
    </message>
</context>
<context>
    <name>lcd::ExportDialog</name>
    <message>
        <source>Generating the code…</source>
        <translation>Code wird erzeugt…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Export</translation>
    </message>
    <message>
        <source>Where to</source>
        <translation>Speicherort</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Choose Folder…</source>
        <translation>Ordner wählen…</translation>
    </message>
    <message>
        <source>Export whenever the project is saved</source>
        <translation>Bei jedem Speichern exportieren</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>Add both files to your firmware, and supply the port functions that the header lists. Then call %1_init() once, and %1_show() for each screen.</source>
        <translation>Fügen Sie beide Dateien Ihrer Firmware hinzu und stellen Sie die im Header genannten Portfunktionen bereit. Rufen Sie dann einmal %1_init() und für jede Seite %1_show() auf.</translation>
    </message>
    <message>
        <source>Open %1/%1.ino in the Arduino IDE. That file is yours to change: once you have, exporting replaces only the others.</source>
        <translation>Öffnen Sie %1/%1.ino in der Arduino IDE. Diese Datei dürfen Sie ändern: Danach ersetzt der Export nur noch die anderen.</translation>
    </message>
    <message>
        <source>Only the data. Fields are in it with the values that they have now.</source>
        <translation>Nur die Daten. Felder sind mit ihren jetzigen Werten enthalten.</translation>
    </message>
    <message>
        <source>Copy %1.py to the board, and make a %1.Display with a function that writes to the bus.</source>
        <translation>Kopieren Sie %1.py auf das Board und erzeugen Sie ein %1.Display mit einer Funktion, die auf den Bus schreibt.</translation>
    </message>
    <message>
        <source>Export To</source>
        <translation>Exportieren nach</translation>
    </message>
    <message>
        <source>Cancelled. Change a setting to generate the code again.</source>
        <translation>Abgebrochen. Ändern Sie eine Einstellung, um den Code neu zu erzeugen.</translation>
    </message>
    <message>
        <source>Cannot export</source>
        <translation>Export nicht möglich</translation>
    </message>
    <message>
        <source>%L1 bytes of data</source>
        <translation>%L1 Bytes Daten</translation>
    </message>
    <message>
        <source>Open the folder %1 in PlatformIO. Its src/main.cpp and platformio.ini are yours to change: once you have, exporting replaces only the others.</source>
        <translation>Öffnen Sie den Ordner %1 in PlatformIO. Dort gehören src/main.cpp und platformio.ini Ihnen: Sobald Sie sie geändert haben, ersetzt der Export nur noch die anderen Dateien.</translation>
    </message>
</context>
<context>
    <name>lcd::ExportForm</name>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>C, for any microcontroller</source>
        <translation>C, für jeden Mikrocontroller</translation>
    </message>
    <message>
        <source>Arduino sketch</source>
        <translation>Arduino-Sketch</translation>
    </message>
    <message>
        <source>Arrays, for your own driver</source>
        <translation>Arrays, für eigenen Treiber</translation>
    </message>
    <message>
        <source>MicroPython</source>
        <translation>MicroPython</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>Über</translation>
    </message>
    <message>
        <source>The board&apos;s own pins</source>
        <translation>Die Pins des Boards</translation>
    </message>
    <message>
        <source>A PCF8574 I2C backpack</source>
        <translation>Ein PCF8574-I2C-Backpack</translation>
    </message>
    <message>
        <source>Your LiquidCrystal object</source>
        <translation>Ihr LiquidCrystal-Objekt</translation>
    </message>
    <message>
        <source>Your LiquidCrystal_I2C object</source>
        <translation>Ihr LiquidCrystal_I2C-Objekt</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Bus</translation>
    </message>
    <message>
        <source>8 data wires</source>
        <translation>8 Datenleitungen</translation>
    </message>
    <message>
        <source>4 data wires</source>
        <translation>4 Datenleitungen</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>The board&apos;s pins</source>
        <translation>Pins des Boards</translation>
    </message>
    <message>
        <source>The backpack&apos;s bits</source>
        <translation>Bits des Backpacks</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Licht</translation>
    </message>
    <message>
        <source>XBM</source>
        <translation>XBM</translation>
    </message>
    <message>
        <source>Adafruit GFX</source>
        <translation>Adafruit GFX</translation>
    </message>
    <message>
        <source>u8g2</source>
        <translation>u8g2</translation>
    </message>
    <message>
        <source>Your own settings</source>
        <translation>Eigene Einstellungen</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>Anordnung</translation>
    </message>
    <message>
        <source>As the module has it</source>
        <translation>Wie im Modul</translation>
    </message>
    <message>
        <source>Draw the text into each screen&apos;s picture</source>
        <translation>Text in das Bild jeder Seite zeichnen</translation>
    </message>
    <message>
        <source>A dark dot is a 0</source>
        <translation>Dunkler Punkt ist 0</translation>
    </message>
    <message>
        <source>Binary files, in place of a header</source>
        <translation>Binärdateien statt Header</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Zahlen</translation>
    </message>
    <message>
        <source>Hexadecimal</source>
        <translation>Hexadezimal</translation>
    </message>
    <message>
        <source>Binary</source>
        <translation>Binär</translation>
    </message>
    <message>
        <source>Decimal</source>
        <translation>Dezimal</translation>
    </message>
    <message>
        <source>Bytes a line</source>
        <translation>Bytes je Zeile</translation>
    </message>
    <message>
        <source>Before name</source>
        <translation>Vor Name</translation>
    </message>
    <message>
        <source>After name</source>
        <translation>Nach Name</translation>
    </message>
    <message>
        <source>Use a template of your own</source>
        <translation>Eigene Vorlage verwenden</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Header</translation>
    </message>
    <message>
        <source>A 5 V module drives 5 V back when its status is read, so a 3.3 V board needs a level shifter on D0 to D7.</source>
        <translation>Ein 5-V-Modul treibt beim Lesen des Status 5 V zurück; ein 3,3-V-Board braucht daher Pegelwandler an D0 bis D7.</translation>
    </message>
    <message>
        <source>These are an Uno&apos;s. Until you change one, the code has others for an ESP8266 and a classic ESP32.</source>
        <translation>Dies sind die Pins eines Uno. Solange Sie keinen ändern, hat der Code andere für einen ESP8266 und einen klassischen ESP32.</translation>
    </message>
    <message>
        <source>A driver for the %1</source>
        <translation>Ein Treiber für den %1</translation>
    </message>
    <message>
        <source>An LCD keypad shield</source>
        <translation>Ein LCD Keypad Shield</translation>
    </message>
    <message>
        <source>Your own pins</source>
        <translation>Eigene Pins</translation>
    </message>
    <message>
        <source>The interface</source>
        <translation>Die Bedienung</translation>
    </message>
    <message>
        <source>Writes a tick</source>
        <translation>Bytes je Tick</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Unbegrenzt</translation>
    </message>
    <message>
        <source>With a limit, a large change takes several ticks, and none holds up your loop for long.</source>
        <translation>Mit einer Grenze braucht eine große Änderung mehrere Ticks, und keiner hält Ihre Schleife lange auf.</translation>
    </message>
    <message>
        <source>EEPROM from</source>
        <translation>EEPROM ab</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>Buttons</source>
        <translation>Taster</translation>
    </message>
    <message>
        <source>An encoder</source>
        <translation>Ein Drehgeber</translation>
    </message>
    <message>
        <source>A keypad shield&apos;s</source>
        <translation>Die eines Keypad Shields</translation>
    </message>
    <message>
        <source>Your own code reads them</source>
        <translation>Ihr eigener Code liest sie</translation>
    </message>
    <message>
        <source>Your own code sends each byte</source>
        <translation>Ihr eigener Code sendet jedes Byte</translation>
    </message>
    <message>
        <source>Your u8g2 object</source>
        <translation>Ihr u8g2-Objekt</translation>
    </message>
    <message>
        <source>Your Adafruit GFX object</source>
        <translation>Ihr Adafruit-GFX-Objekt</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Sprachen</translation>
    </message>
    <message>
        <source>The Arduino IDE</source>
        <translation>Die Arduino-IDE</translation>
    </message>
    <message>
        <source>Built by</source>
        <translation>Gebaut mit</translation>
    </message>
</context>
<context>
    <name>lcd::FieldTool</name>
    <message>
        <source>Drag over cells to place a field. Drag a field to move it, or its end to resize it.</source>
        <translation>Über Zellen ziehen platziert ein Feld. Ziehen am Feld verschiebt es, am Ende ändert es die Größe.</translation>
    </message>
    <message>
        <source>Kind of field</source>
        <translation>Feldart</translation>
    </message>
    <message>
        <source>Place Field</source>
        <translation>Feld platzieren</translation>
    </message>
    <message>
        <source>Move Field</source>
        <translation>Feld verschieben</translation>
    </message>
    <message>
        <source>Resize Field</source>
        <translation>Feldgröße ändern</translation>
    </message>
    <message>
        <source>Delete Field</source>
        <translation>Feld löschen</translation>
    </message>
    <message>
        <source>&amp;Field</source>
        <translation>&amp;Feld</translation>
    </message>
</context>
<context>
    <name>lcd::FigureTool</name>
    <message>
        <source>&amp;Line</source>
        <translation>&amp;Linie</translation>
    </message>
    <message>
        <source>&amp;Rectangle</source>
        <translation>&amp;Rechteck</translation>
    </message>
    <message>
        <source>Ell&amp;ipse</source>
        <translation>&amp;Ellipse</translation>
    </message>
    <message>
        <source>Left draws, right erases. Shift keeps it level, upright or diagonal.</source>
        <translation>Links zeichnet, rechts radiert. Umschalt: waagerecht, senkrecht oder diagonal.</translation>
    </message>
    <message>
        <source>Right erases. Shift makes it even; Ctrl draws from the middle.</source>
        <translation>Rechts radiert. Umschalt: gleichseitig; Strg: von der Mitte aus.</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Umriss</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>Keep the shape editable, rather than paint it into the dots</source>
        <translation>Die Form bearbeitbar lassen, statt sie in die Punkte zu malen</translation>
    </message>
</context>
<context>
    <name>lcd::FileClaim</name>
    <message>
        <source>process %1 on %2</source>
        <translation>Prozess %1 auf %2</translation>
    </message>
</context>
<context>
    <name>lcd::FillTool</name>
    <message>
        <source>Fill &amp;Area</source>
        <translation>Fl&amp;äche füllen</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllung</translation>
    </message>
    <message>
        <source>Left fills an area, right clears one.</source>
        <translation>Links füllt eine Fläche, rechts leert sie.</translation>
    </message>
    <message>
        <source>Left fills an area, right clears one. Dots and items bound it, but the text layer does not.</source>
        <translation>Links füllt eine Fläche, rechts leert sie. Punkte und Objekte begrenzen sie, die Textebene nicht.</translation>
    </message>
</context>
<context>
    <name>lcd::FindPanel</name>
    <message>
        <source>Find in all screens and languages</source>
        <translation>In allen Seiten und Sprachen suchen</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Groß/klein beachten</translation>
    </message>
    <message>
        <source>Whole words</source>
        <translation>Ganze Wörter</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>Alle ersetzen</translation>
    </message>
    <message>
        <source>What was found</source>
        <translation>Fundstellen</translation>
    </message>
    <message>
        <source>Write a glyph or a picture in braces, as in {flame}.</source>
        <translation>Schreiben Sie eine Glyphe oder ein Bild in geschweifte Klammern, etwa {flame}.</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Ersetzen durch</translation>
    </message>
    <message>
        <source>Nothing uses &quot;%1&quot;.</source>
        <translation>„%1“ wird nirgends verwendet.</translation>
    </message>
    <message>
        <source>Places that use &quot;%1&quot;: %2</source>
        <translation>Stellen, die „%1“ verwenden: %2</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>Keine Treffer.</translation>
    </message>
    <message>
        <source>The first %1 of %2 are listed.</source>
        <translation>Die ersten %1 von %2 sind aufgeführt.</translation>
    </message>
    <message>
        <source>Texts: %1.</source>
        <translation>Texte: %1.</translation>
    </message>
    <message>
        <source>Names and notes, which are not replaced: %1.</source>
        <translation>Namen und Notizen (werden nicht ersetzt): %1.</translation>
    </message>
    <message>
        <source>Texts that have changed: %1.</source>
        <translation>Geänderte Texte: %1.</translation>
    </message>
    <message>
        <source>The new words do not fit everywhere. Texts that were left alone: %1, the first at %2.</source>
        <translation>Die neuen Wörter passen nicht überall. Unverändert gebliebene Texte: %1, der erste bei %2.</translation>
    </message>
</context>
<context>
    <name>lcd::FindingsPanel</name>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Show Next</source>
        <translation>Nächsten zeigen</translation>
    </message>
</context>
<context>
    <name>lcd::FlashDialog</name>
    <message>
        <source>Flash the Bridge</source>
        <translation>Bridge flashen</translation>
    </message>
    <message>
        <source>The bridge lets the studio drive any of its modules through an Arduino. It takes the place of the sketch that is on the board now.</source>
        <translation>Mit der Bridge steuert das Studio jedes seiner Module über einen Arduino an. Sie ersetzt den Sketch, der jetzt auf dem Board ist.</translation>
    </message>
    <message>
        <source>&amp;Save the Sketch…</source>
        <translation>Sketch &amp;speichern…</translation>
    </message>
    <message>
        <source>&amp;Flash</source>
        <translation>&amp;Flashen</translation>
    </message>
    <message>
        <source>Flashing…</source>
        <translation>Wird geflasht…</translation>
    </message>
    <message>
        <source>The bridge is on the board. Wire the module as Device ▸ Wiring shows, and switch Live on.</source>
        <translation>Die Bridge ist auf dem Board. Schließen Sie das Modul wie unter Gerät ▸ Verdrahtung gezeigt an und schalten Sie Live ein.</translation>
    </message>
    <message>
        <source>Save the Sketch In</source>
        <translation>Sketch speichern in</translation>
    </message>
    <message>
        <source>Open %1 in the Arduino IDE, and upload it.</source>
        <translation>Öffnen Sie %1 in der Arduino IDE und laden Sie den Sketch hoch.</translation>
    </message>
    <message>
        <source>Stop flashing? The board will have no working sketch until it is flashed again.</source>
        <translation>Flashen abbrechen? Bis zum nächsten Flashen hat das Board keinen lauffähigen Sketch.</translation>
    </message>
</context>
<context>
    <name>lcd::FlowView</name>
    <message>
        <source>The screens and the ways between them</source>
        <translation>Die Seiten und die Wege zwischen ihnen</translation>
    </message>
    <message>
        <source>%1 (now %2)</source>
        <translation>%1 (jetzt %2)</translation>
    </message>
    <message>
        <source>A new entry of its menu</source>
        <translation>Ein neuer Eintrag ihres Menüs</translation>
    </message>
    <message>
        <source>Timeout</source>
        <translation>Zeitablauf</translation>
    </message>
    <message>
        <source>Connect Screens</source>
        <translation>Seiten verbinden</translation>
    </message>
    <message>
        <source>Disconnect Screens</source>
        <translation>Seiten trennen</translation>
    </message>
</context>
<context>
    <name>lcd::FlowWorkspace</name>
    <message>
        <source>Drag from one screen to another to connect them. Click an arrow&apos;s label and press Del to part them. Double-click a screen to edit it.</source>
        <translation>Ziehen Sie von einer Seite zur anderen, um sie zu verbinden. Entf auf der Beschriftung eines Pfeils trennt sie. Ein Doppelklick öffnet eine Seite.</translation>
    </message>
    <message>
        <source>The keys of &quot;%1&quot;</source>
        <translation>Die Tasten von „%1“</translation>
    </message>
</context>
<context>
    <name>lcd::FontActions</name>
    <message>
        <source>&amp;Add Font…</source>
        <translation>Schrift &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>D&amp;uplicate Font</source>
        <translation>Schrift &amp;duplizieren</translation>
    </message>
    <message>
        <source>Duplicate Font</source>
        <translation>Schrift duplizieren</translation>
    </message>
    <message>
        <source>&amp;Delete Font</source>
        <translation>Schrift &amp;löschen</translation>
    </message>
    <message>
        <source>Em&amp;bolden</source>
        <translation>&amp;Fett machen</translation>
    </message>
    <message>
        <source>&amp;Outline</source>
        <translation>&amp;Umriss</translation>
    </message>
    <message>
        <source>&amp;Trim</source>
        <translation>&amp;Trimmen</translation>
    </message>
    <message>
        <source>&amp;Remove This Character</source>
        <translation>Dieses Zeichen &amp;entfernen</translation>
    </message>
    <message>
        <source>Remove Character</source>
        <translation>Zeichen entfernen</translation>
    </message>
    <message>
        <source>&amp;Keep Only What the Project Uses</source>
        <translation>Nur im Projekt Verwendetes &amp;behalten</translation>
    </message>
    <message>
        <source>Shift Font</source>
        <translation>Schrift verschieben</translation>
    </message>
    <message>
        <source>&amp;Left</source>
        <translation>Nach &amp;links</translation>
    </message>
    <message>
        <source>&amp;Right</source>
        <translation>Nach &amp;rechts</translation>
    </message>
    <message>
        <source>&amp;Up</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>&amp;Down</source>
        <translation>Nach &amp;unten</translation>
    </message>
    <message>
        <source>&amp;%1 Times</source>
        <translation>&amp;%1-fach</translation>
    </message>
    <message>
        <source>Scale Font</source>
        <translation>Schrift skalieren</translation>
    </message>
    <message>
        <source>Labels or fields that are set in &quot;%1&quot;: %2. They will need another font. Delete it?</source>
        <translation>Beschriftungen oder Felder in „%1“: %2. Sie brauchen dann eine andere Schrift. Löschen?</translation>
    </message>
    <message>
        <source>Delete Font</source>
        <translation>Schrift löschen</translation>
    </message>
    <message>
        <source>Nothing in the project is set in this font, so all its glyphs are kept.</source>
        <translation>Nichts im Projekt verwendet diese Schrift, daher bleiben alle ihre Glyphen erhalten.</translation>
    </message>
    <message>
        <source>Remove Characters</source>
        <translation>Zeichen entfernen</translation>
    </message>
    <message>
        <source>%1 of %2 glyphs are left.</source>
        <translation>%1 von %2 Glyphen bleiben übrig.</translation>
    </message>
    <message>
        <source>Labels or fields that are set in &quot;%1&quot;: %2. They will get the studio&apos;s own font of that name. Delete your copy?</source>
        <translation>Beschriftungen oder Felder in „%1“: %2. Sie erhalten die gleichnamige Schrift des Studios. Ihre Kopie löschen?</translation>
    </message>
    <message>
        <source>Ti&amp;ghten the Spacing</source>
        <translation>Abstände veren&amp;gen</translation>
    </message>
</context>
<context>
    <name>lcd::FontCosts</name>
    <message>
        <source>* Less the codes that it has no room for.</source>
        <translation>* Ohne die Codes, die nicht hineinpassen.</translation>
    </message>
    <message>
        <source>* %L1 bytes</source>
        <translation>* %L1 Bytes</translation>
    </message>
    <message>
        <source>%L1 bytes</source>
        <translation>%L1 Bytes</translation>
    </message>
    <message>
        <source>* Without the %1 glyphs whose codes are past %2.</source>
        <translation>* Ohne die %1 Glyphen mit Codes über %2.</translation>
    </message>
    <message>
        <source>does not fit</source>
        <translation>passt nicht</translation>
    </message>
    <message>
        <source>It does not fit: %1.</source>
        <translation>Passt nicht: %1.</translation>
    </message>
</context>
<context>
    <name>lcd::FontExportDialog</name>
    <message>
        <source>Export Font</source>
        <translation>Schrift exportieren</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Export</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>A binary file, in place of a header</source>
        <translation>Binärdatei statt Header</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>Präfix</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Choose Folder…</source>
        <translation>Ordner wählen…</translation>
    </message>
    <message>
        <source>Export To</source>
        <translation>Exportieren nach</translation>
    </message>
    <message>
        <source>It writes %1.</source>
        <translation>Geschrieben wird: %1.</translation>
    </message>
    <message>
        <source>The list leaves out the font&apos;s codes past %1, which this format lacks.</source>
        <translation>Die Liste lässt die Codes der Schrift über %1 aus, die dieses Format nicht kennt.</translation>
    </message>
</context>
<context>
    <name>lcd::FontImportDialog</name>
    <message>
        <source>Add Font</source>
        <translation>Schrift hinzufügen</translation>
    </message>
    <message>
        <source>Add a Font</source>
        <translation>Schrift hinzufügen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>A bundled font</source>
        <translation>Mitgelieferte Schrift</translation>
    </message>
    <message>
        <source>An installed font</source>
        <translation>Installierte Schrift</translation>
    </message>
    <message>
        <source>A file</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Pasted code</source>
        <translation>Eingefügter Code</translation>
    </message>
    <message>
        <source>A module&apos;s ROM</source>
        <translation>ROM eines Moduls</translation>
    </message>
    <message>
        <source>Nothing: start empty</source>
        <translation>Nichts: leer beginnen</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Schrift</translation>
    </message>
    <message>
        <source>Choose a File…</source>
        <translation>Datei wählen…</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source> dots to the em</source>
        <translation> Punkte je Geviert</translation>
    </message>
    <message>
        <source>Glyph width</source>
        <translation>Glyphenbreite</translation>
    </message>
    <message>
        <source>Glyph height</source>
        <translation>Glyphenhöhe</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>Anordnung</translation>
    </message>
    <message>
        <source>First code</source>
        <translation>Erster Code</translation>
    </message>
    <message>
        <source>Choose a Font</source>
        <translation>Schrift wählen</translation>
    </message>
    <message>
        <source>new font</source>
        <translation>new font</translation>
    </message>
    <message>
        <source>pasted font</source>
        <translation>pasted font</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>Wählen Sie eine Datei</translation>
    </message>
    <message>
        <source>No font is installed</source>
        <translation>Keine Schrift installiert</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 copy</translation>
    </message>
    <message>
        <source>%1 glyphs on a line of %2 dots.</source>
        <translation>%1 Glyphen bei einer Zeilenhöhe von %2 Punkten.</translation>
    </message>
    <message>
        <source>Each character is added as you draw it.</source>
        <translation>Jedes Zeichen wird beim Zeichnen hinzugefügt.</translation>
    </message>
    <message>
        <source>The first %1 are shown.</source>
        <translation>Die ersten %1 werden gezeigt.</translation>
    </message>
    <message>
        <source>It replaces the project&apos;s font of this name.</source>
        <translation>Sie ersetzt die gleichnamige Schrift des Projekts.</translation>
    </message>
    <message>
        <source>Reading the glyphs…</source>
        <translation>Glyphen werden gelesen…</translation>
    </message>
    <message>
        <source>TTF, OTF, BDF, PCF, PSF, .hex, .yaff, a picture of a grid of glyphs, or source code.</source>
        <translation>TTF, OTF, BDF, PCF, PSF, .hex, .yaff, ein Bild mit einem Raster von Glyphen oder Quelltext.</translation>
    </message>
    <message>
        <source>The font of a display library or a font tool, or a plain array</source>
        <translation>Die Schrift einer Display-Bibliothek oder eines Schriftwerkzeugs, oder ein einfaches Array</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Words of its name</source>
        <translation>Wörter ihres Namens</translation>
    </message>
    <message>
        <source>Installed fonts</source>
        <translation>Installierte Schriften</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source> dots to a line</source>
        <translation> Punkte je Zeile</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwellwert</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>A dot is dark where so much of it is covered. Less gives bolder letters.</source>
        <translation>Ein Punkt ist dunkel, wenn so viel von ihm bedeckt ist. Weniger ergibt fettere Buchstaben.</translation>
    </message>
    <message>
        <source>Hinting: fit the stems to the dots</source>
        <translation>Hinting: Striche an die Punkte anpassen</translation>
    </message>
    <message>
        <source>No installed font has those words in its name</source>
        <translation>Keine installierte Schrift hat diese Wörter im Namen</translation>
    </message>
</context>
<context>
    <name>lcd::FontProperties</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Rename Font</source>
        <translation>Schrift umbenennen</translation>
    </message>
    <message>
        <source>Flash</source>
        <translation>Flash</translation>
    </message>
    <message>
        <source>Change Metrics</source>
        <translation>Metrik ändern</translation>
    </message>
    <message>
        <source>Ascent</source>
        <translation>Oberlänge</translation>
    </message>
    <message>
        <source>Rows of a line above the baseline</source>
        <translation>Punktreihen einer Zeile über der Grundlinie</translation>
    </message>
    <message>
        <source>Descent</source>
        <translation>Unterlänge</translation>
    </message>
    <message>
        <source>Rows of a line below the baseline</source>
        <translation>Punktreihen einer Zeile unter der Grundlinie</translation>
    </message>
    <message>
        <source>Advance</source>
        <translation>Vorschub</translation>
    </message>
    <message>
        <source>How far this glyph moves the pen; in a fixed font, every glyph</source>
        <translation>Wie weit diese Glyphe die Schreibposition weiterrückt; bei fester Breite jede Glyphe</translation>
    </message>
    <message>
        <source>Fixed width</source>
        <translation>Feste Breite</translation>
    </message>
    <message>
        <source>Use on the text layer</source>
        <translation>Für die Textebene nutzen</translation>
    </message>
    <message>
        <source>Change the Text Layer&apos;s Font</source>
        <translation>Schrift der Textebene ändern</translation>
    </message>
    <message>
        <source>If it fits a cell, it then gives the characters that the ROM lacks.</source>
        <translation>Passt sie in eine Zelle, liefert sie die Zeichen, die dem ROM fehlen.</translation>
    </message>
    <message>
        <source>If it fits a cell, it is then the character set.</source>
        <translation>Passt sie in eine Zelle, ist sie der Zeichensatz.</translation>
    </message>
    <message>
        <source>It then gives what the ROM lacks; with 256 glyphs (Properties ▸ Memory), every character.</source>
        <translation>Sie liefert dann, was dem ROM fehlt; mit 256 Glyphen (Eigenschaften ▸ Speicher) jedes Zeichen.</translation>
    </message>
    <message>
        <source>Every glyph has the widest advance. To make a fixed font proportional, clear this, and choose Font ▸ Tighten the Spacing.</source>
        <translation>Jede Glyphe hat den größten Vorschub. Um eine feste Schrift proportional zu machen, dies abwählen und Schrift ▸ Abstände verengen wählen.</translation>
    </message>
    <message>
        <source>Falls back on</source>
        <translation>Ersatzschrift</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Change Fallback</source>
        <translation>Ersatzschrift ändern</translation>
    </message>
    <message>
        <source>That font gives labels and fields the characters that this one lacks.</source>
        <translation>Jene Schrift liefert Beschriftungen und Feldern die Zeichen, die dieser fehlen.</translation>
    </message>
</context>
<context>
    <name>lcd::FontSample</name>
    <message>
        <source>Sphinx of black quartz, judge my vow. 0123456789</source>
        <translation>Sphinx of black quartz, judge my vow. 0123456789</translation>
    </message>
    <message>
        <source>Sample text</source>
        <translation>Beispieltext</translation>
    </message>
    <message>
        <source>Type a sample text</source>
        <translation>Beispieltext eingeben</translation>
    </message>
</context>
<context>
    <name>lcd::FontWorkspace</name>
    <message>
        <source>Fonts</source>
        <translation>Schriften</translation>
    </message>
    <message>
        <source>This project has no fonts yet.
A font sets labels and fields on the graphic layer, can give the text layer its characters, and exports for Adafruit GFX and u8g2.</source>
        <translation>Dieses Projekt hat noch keine Schriften.
Eine Schrift dient für Beschriftungen und Felder der Grafikebene, kann der Textebene ihre Zeichen liefern und lässt sich für Adafruit GFX und u8g2 exportieren.</translation>
    </message>
    <message>
        <source>Start from a Bundled Font…</source>
        <translation>Mit mitgelieferter Schrift beginnen…</translation>
    </message>
    <message>
        <source>Convert an Installed Font…</source>
        <translation>Installierte Schrift umwandeln…</translation>
    </message>
    <message>
        <source>Import a File…</source>
        <translation>Datei importieren…</translation>
    </message>
    <message>
        <source>Paste Code…</source>
        <translation>Code einfügen…</translation>
    </message>
    <message>
        <source>Start Empty…</source>
        <translation>Leer beginnen…</translation>
    </message>
    <message>
        <source>&amp;Shift</source>
        <translation>Vers&amp;chieben</translation>
    </message>
    <message>
        <source>S&amp;cale</source>
        <translation>S&amp;kalieren</translation>
    </message>
    <message>
        <source>&amp;Previous Character</source>
        <translation>&amp;Voriges Zeichen</translation>
    </message>
    <message>
        <source>&amp;Next Character</source>
        <translation>&amp;Nächstes Zeichen</translation>
    </message>
    <message>
        <source>&amp;Find a Character</source>
        <translation>Zeichen &amp;suchen</translation>
    </message>
</context>
<context>
    <name>lcd::FootprintTable</name>
    <message>
        <source>This is the data alone. Install avr-gcc to see the code and the RAM too.</source>
        <translation>Dies sind nur die Daten. Installieren Sie avr-gcc, um auch Code und RAM zu sehen.</translation>
    </message>
    <message>
        <source>This is the data alone. The code is being compiled…</source>
        <translation>Dies sind nur die Daten. Der Code wird gerade übersetzt…</translation>
    </message>
    <message>
        <source>This is the data alone.</source>
        <translation>Dies sind nur die Daten.</translation>
    </message>
    <message>
        <source>Flash</source>
        <translation>Flash</translation>
    </message>
    <message>
        <source>RAM</source>
        <translation>RAM</translation>
    </message>
    <message>
        <source>Bytes on an ATmega328P, without the port functions, the Arduino core, libraries such as Wire, and the stack.</source>
        <translation>Bytes auf einem ATmega328P, ohne Portfunktionen, Arduino-Kern, Bibliotheken wie Wire und Stack.</translation>
    </message>
</context>
<context>
    <name>lcd::FrameBar</name>
    <message>
        <source>Frames</source>
        <translation>Einzelbilder</translation>
    </message>
    <message>
        <source>How long this frame shows</source>
        <translation>Wie lange dieses Einzelbild zu sehen ist</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Einzelbild</translation>
    </message>
    <message>
        <source>Change Frame Time</source>
        <translation>Einzelbilddauer ändern</translation>
    </message>
    <message>
        <source>&amp;New Frame</source>
        <translation>&amp;Neues Einzelbild</translation>
    </message>
    <message>
        <source>New &amp;Empty Frame</source>
        <translation>Neues l&amp;eeres Einzelbild</translation>
    </message>
    <message>
        <source>&amp;Delete Frame</source>
        <translation>Einzelbild &amp;löschen</translation>
    </message>
    <message>
        <source>Delete Frame</source>
        <translation>Einzelbild löschen</translation>
    </message>
    <message>
        <source>Move Frame E&amp;arlier</source>
        <translation>Einzelbild nach v&amp;orn</translation>
    </message>
    <message>
        <source>Move Frame &amp;Later</source>
        <translation>Einzelbild nach &amp;hinten</translation>
    </message>
    <message>
        <source>Give All Frames This &amp;Time</source>
        <translation>Diese &amp;Dauer für alle Einzelbilder</translation>
    </message>
    <message>
        <source>&amp;Previous Frame</source>
        <translation>&amp;Voriges Einzelbild</translation>
    </message>
    <message>
        <source>Ne&amp;xt Frame</source>
        <translation>Nä&amp;chstes Einzelbild</translation>
    </message>
    <message>
        <source>&amp;Onion Skin</source>
        <translation>&amp;Zwiebelhaut</translation>
    </message>
    <message>
        <source>New Frame</source>
        <translation>Neues Einzelbild</translation>
    </message>
    <message>
        <source>Move Frame</source>
        <translation>Einzelbild verschieben</translation>
    </message>
</context>
<context>
    <name>lcd::GeneralMenus</name>
    <message>
        <source>As the &amp;Desktop</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>Dar&amp;k</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Design</translation>
    </message>
    <message>
        <source>The language changes when LCD Studio next starts.</source>
        <translation>Die Sprache ändert sich beim nächsten Start von LCD Studio.</translation>
    </message>
    <message>
        <source>About LCD Studio</source>
        <translation>Über LCD Studio</translation>
    </message>
    <message>
        <source>&lt;h3&gt;LCD Studio %1&lt;/h3&gt;&lt;p&gt;Screens for HD44780 and T6963C displays.&lt;/p&gt;&lt;p&gt;The studio is free software under the GNU GPL, version 3 or later. The code that it generates and its bundled glyphs and fonts are under the 0BSD licence, so you may ship them in any product.&lt;/p&gt;&lt;p&gt;Its translations are model-translated.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;LCD Studio %1&lt;/h3&gt;&lt;p&gt;Seiten für HD44780- und T6963C-Displays.&lt;/p&gt;&lt;p&gt;Das Studio ist freie Software unter der GNU GPL, Version 3 oder später. Der erzeugte Code und die mitgelieferten Glyphen und Schriften stehen unter der 0BSD-Lizenz; Sie dürfen sie also in jedem Produkt ausliefern.&lt;/p&gt;&lt;p&gt;Die Übersetzungen stammen von einem Sprachmodell.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Find a Command…</source>
        <translation>&amp;Befehl suchen…</translation>
    </message>
    <message>
        <source>&amp;Keyboard Shortcuts</source>
        <translation>&amp;Tastenkürzel</translation>
    </message>
    <message>
        <source>&amp;About LCD Studio</source>
        <translation>Über &amp;LCD Studio</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>Spra&amp;che</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch (englisch)</translation>
    </message>
</context>
<context>
    <name>lcd::GlassRecorder</name>
    <message>
        <source>Record a GIF</source>
        <translation>GIF aufnehmen</translation>
    </message>
    <message>
        <source>Stop and Save</source>
        <translation>Beenden und speichern</translation>
    </message>
    <message>
        <source>Save the Recording</source>
        <translation>Aufnahme speichern</translation>
    </message>
    <message>
        <source>GIF (*.gif)</source>
        <translation>GIF (*.gif)</translation>
    </message>
    <message>
        <source>Writing the GIF…</source>
        <translation>Das GIF wird geschrieben…</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
</context>
<context>
    <name>lcd::GlyphCodeBox</name>
    <message>
        <source>Glyph code</source>
        <translation>Glyphencode</translation>
    </message>
    <message>
        <source>Copy the Code</source>
        <translation>Code kopieren</translation>
    </message>
    <message>
        <source>Library or language</source>
        <translation>Bibliothek oder Sprache</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>Kopiert.</translation>
    </message>
</context>
<context>
    <name>lcd::GlyphEditor</name>
    <message>
        <source>Onion Skin of the Glyph Before</source>
        <translation>Vorige Glyphe als Zwiebelhaut</translation>
    </message>
    <message>
        <source>Shift Left</source>
        <translation>Nach links schieben</translation>
    </message>
    <message>
        <source>Shift Right</source>
        <translation>Nach rechts schieben</translation>
    </message>
    <message>
        <source>Shift Up</source>
        <translation>Nach oben schieben</translation>
    </message>
    <message>
        <source>Shift Down</source>
        <translation>Nach unten schieben</translation>
    </message>
    <message>
        <source>Flip Horizontally</source>
        <translation>Waagerecht spiegeln</translation>
    </message>
    <message>
        <source>Flip Vertically</source>
        <translation>Senkrecht spiegeln</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Invertieren</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Rename Glyph</source>
        <translation>Glyphe umbenennen</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>Platz</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>Pin Glyph</source>
        <translation>Glyphe fixieren</translation>
    </message>
</context>
<context>
    <name>lcd::GlyphGrid</name>
    <message>
        <source>Glyph dots</source>
        <translation>Punkte der Glyphe</translation>
    </message>
    <message>
        <source>Left draws and right erases.
Arrows move, Space toggles, and Shift with an arrow draws.</source>
        <translation>Links zeichnet, rechts radiert.
Pfeiltasten bewegen, die Leertaste schaltet um, Umschalt mit Pfeiltaste zeichnet.</translation>
    </message>
    <message>
        <source>Draw Glyph</source>
        <translation>Glyphe zeichnen</translation>
    </message>
</context>
<context>
    <name>lcd::GlyphImportDialog</name>
    <message>
        <source>Import Glyphs</source>
        <translation>Glyphen importieren</translation>
    </message>
    <message>
        <source>Glyphs from Code</source>
        <translation>Glyphen aus Code</translation>
    </message>
    <message>
        <source>Source code</source>
        <translation>Quellcode</translation>
    </message>
    <message>
        <source>Paste an array or a whole sketch here: C, Arduino, Python, BASCOM or assembler.</source>
        <translation>Fügen Sie hier ein Array oder einen ganzen Sketch ein: C, Arduino, Python, BASCOM oder Assembler.</translation>
    </message>
    <message>
        <source>&amp;Add Glyphs</source>
        <translation>Glyphen &amp;hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Open File…</source>
        <translation>&amp;Datei öffnen…</translation>
    </message>
    <message>
        <source>Array</source>
        <translation>Array</translation>
    </message>
    <message>
        <source>Glyphs</source>
        <translation>Glyphen</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Lesen als</translation>
    </message>
    <message>
        <source>Open Source Code</source>
        <translation>Quellcode öffnen</translation>
    </message>
    <message>
        <source>glyph</source>
        <translation>glyph</translation>
    </message>
    <message>
        <source>Not glyphs</source>
        <translation>Keine Glyphen</translation>
    </message>
    <message>
        <source>Read as %1</source>
        <translation>Gelesen als %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: %3.</source>
        <translation>„%1“, Zeile %2: %3.</translation>
    </message>
    <message>
        <source>No arrays were found.</source>
        <translation>Keine Arrays gefunden.</translation>
    </message>
    <message>
        <source>Glyphs to add: %1.</source>
        <translation>Hinzuzufügende Glyphen: %1.</translation>
    </message>
</context>
<context>
    <name>lcd::GlyphsPanel</name>
    <message>
        <source>Shown for every %1</source>
        <translation>Wird für jedes %1 gezeigt</translation>
    </message>
    <message>
        <source>Cut from a drawing. Name it to keep it when no screen shows it.</source>
        <translation>Aus einer Zeichnung geschnitten. Mit einem Namen bleibt sie erhalten, auch wenn keine Seite sie zeigt.</translation>
    </message>
    <message>
        <source>Glyphs</source>
        <translation>Glyphen</translation>
    </message>
    <message>
        <source>&amp;New Glyph</source>
        <translation>&amp;Neue Glyphe</translation>
    </message>
    <message>
        <source>&amp;Duplicate Glyph</source>
        <translation>Glyphe &amp;duplizieren</translation>
    </message>
    <message>
        <source>De&amp;lete Glyph</source>
        <translation>Glyphe &amp;löschen</translation>
    </message>
    <message>
        <source>&amp;Place on Screen</source>
        <translation>Auf Seite &amp;platzieren</translation>
    </message>
    <message>
        <source>Browse &amp;Icons</source>
        <translation>&amp;Symbole durchsuchen</translation>
    </message>
    <message>
        <source>Glyphs from &amp;Code…</source>
        <translation>Glyphen aus &amp;Code…</translation>
    </message>
    <message>
        <source>&amp;Redraw the Character at the Caret</source>
        <translation>&amp;Zeichen an der Schreibmarke neu zeichnen</translation>
    </message>
    <message>
        <source>Glyphs are characters of your own. Draw one here, and it shows on the screen as you draw.</source>
        <translation>Glyphen sind Ihre eigenen Zeichen. Was Sie hier zeichnen, erscheint sofort auf der Seite.</translation>
    </message>
    <message>
        <source>Draw a Glyph</source>
        <translation>Glyphe zeichnen</translation>
    </message>
    <message>
        <source>Paste from Code…</source>
        <translation>Aus Code einfügen…</translation>
    </message>
    <message>
        <source>New Glyph</source>
        <translation>Neue Glyphe</translation>
    </message>
    <message>
        <source>glyph 1</source>
        <translation>glyph 1</translation>
    </message>
    <message>
        <source>Duplicate Glyph</source>
        <translation>Glyphe duplizieren</translation>
    </message>
    <message>
        <source>Delete Glyph</source>
        <translation>Glyphe löschen</translation>
    </message>
    <message>
        <source>The cells that showed &quot;%1&quot; are now blank. Undo brings it back.</source>
        <translation>Die Zellen, die „%1“ zeigten, sind jetzt leer. „Rückgängig“ holt die Glyphe zurück.</translation>
    </message>
</context>
<context>
    <name>lcd::GraphicTool</name>
    <message>
        <source>Pattern</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>Snap</source>
        <translation>Einrasten</translation>
    </message>
    <message>
        <source>Keep to the edges of text cells</source>
        <translation>An den Rändern der Textzellen einrasten</translation>
    </message>
</context>
<context>
    <name>lcd::InspectWorkspace</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Running %1</source>
        <translation>%1 wird ausgeführt</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 wird gelesen</translation>
    </message>
    <message>
        <source>Why is the display blank or garbled?</source>
        <translation>Warum ist das Display leer oder zeigt Unsinn?</translation>
    </message>
    <message>
        <source>See each step that firmware takes on the bus, what it does to the controller, and what is wrong with it.</source>
        <translation>Sehen Sie jeden Schritt der Firmware auf dem Bus, was er im Controller bewirkt und was daran falsch ist.</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Findings (%1)</source>
        <translation>Befunde (%1)</translation>
    </message>
    <message>
        <source>The board</source>
        <translation>Das Board</translation>
    </message>
</context>
<context>
    <name>lcd::InspectedGlass</name>
    <message>
        <source>The glass</source>
        <translation>Die Anzeige</translation>
    </message>
    <message>
        <source>Click a cell to go to the write that put it there</source>
        <translation>Ein Klick auf eine Zelle führt zum Schreibzugriff, der sie gefüllt hat</translation>
    </message>
</context>
<context>
    <name>lcd::Inspection</name>
    <message>
        <source>%1 at %2</source>
        <translation>%1 an %2</translation>
    </message>
    <message>
        <source>The plan of &quot;%1&quot;</source>
        <translation>Der Plan von „%1“</translation>
    </message>
    <message>
        <source>Nothing has been written there by this step.</source>
        <translation>Bis zu diesem Schritt wurde dort nichts geschrieben.</translation>
    </message>
</context>
<context>
    <name>lcd::ItemActions</name>
    <message>
        <source>Bring to &amp;Front</source>
        <translation>Ganz nach &amp;vorn</translation>
    </message>
    <message>
        <source>&amp;Raise</source>
        <translation>Nach v&amp;orn</translation>
    </message>
    <message>
        <source>Lo&amp;wer</source>
        <translation>Nach h&amp;inten</translation>
    </message>
    <message>
        <source>Send to &amp;Back</source>
        <translation>Ganz nach &amp;hinten</translation>
    </message>
    <message>
        <source>&amp;Merge into Dots</source>
        <translation>In &amp;Punkte umwandeln</translation>
    </message>
    <message>
        <source>Items under it were merged too, so that the picture stays the same.</source>
        <translation>Darunterliegende Objekte wurden mit umgewandelt, damit das Bild gleich bleibt.</translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation>L&amp;inksbündig</translation>
    </message>
    <message>
        <source>&amp;Centre Across</source>
        <translation>&amp;Waagerecht zentrieren</translation>
    </message>
    <message>
        <source>Align &amp;Right</source>
        <translation>&amp;Rechtsbündig</translation>
    </message>
    <message>
        <source>Align &amp;Top</source>
        <translation>&amp;Oben ausrichten</translation>
    </message>
    <message>
        <source>Centre &amp;Down</source>
        <translation>&amp;Senkrecht zentrieren</translation>
    </message>
    <message>
        <source>Align &amp;Bottom</source>
        <translation>&amp;Unten ausrichten</translation>
    </message>
    <message>
        <source>Space Evenly &amp;Across</source>
        <translation>Waagerecht &amp;verteilen</translation>
    </message>
    <message>
        <source>Space Evenly Do&amp;wn</source>
        <translation>Senkrecht ver&amp;teilen</translation>
    </message>
    <message>
        <source>&amp;Group</source>
        <translation>&amp;Gruppieren</translation>
    </message>
    <message>
        <source>&amp;Ungroup</source>
        <translation>Gr&amp;uppe auflösen</translation>
    </message>
    <message>
        <source>&amp;Hide or Show</source>
        <translation>Ausblen&amp;den oder zeigen</translation>
    </message>
    <message>
        <source>Loc&amp;k or Unlock</source>
        <translation>S&amp;perren oder entsperren</translation>
    </message>
    <message>
        <source>At most %1 guides run each way</source>
        <translation>Je Richtung gibt es höchstens %1 Hilfslinien</translation>
    </message>
    <message>
        <source>Add a &amp;Horizontal Guide</source>
        <translation>&amp;Waagerechte Hilfslinie hinzufügen</translation>
    </message>
    <message>
        <source>Add a &amp;Vertical Guide</source>
        <translation>&amp;Senkrechte Hilfslinie hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Remove All Guides</source>
        <translation>&amp;Alle Hilfslinien entfernen</translation>
    </message>
</context>
<context>
    <name>lcd::ItemList</name>
    <message>
        <source>Items</source>
        <translation>Objekte</translation>
    </message>
    <message>
        <source>%1 (frame %2)</source>
        <translation>%1 (Einzelbild %2)</translation>
    </message>
    <message>
        <source>Reorder Items</source>
        <translation>Objekte umordnen</translation>
    </message>
    <message>
        <source>Delete Items</source>
        <translation>Objekte löschen</translation>
    </message>
    <message>
        <source>Shapes, labels, pictures and drawn fields are listed here.</source>
        <translation>Hier stehen Formen, Beschriftungen, Bilder und Grafikfelder.</translation>
    </message>
    <message>
        <source>Rename Item</source>
        <translation>Objekt umbenennen</translation>
    </message>
    <message>
        <source>Change Item</source>
        <translation>Objekt ändern</translation>
    </message>
    <message>
        <source>%1×%2 at %3, %4</source>
        <translation>%1×%2 bei %3, %4</translation>
    </message>
</context>
<context>
    <name>lcd::ItemTool</name>
    <message>
        <source>Shapes, labels, pictures and drawn fields are items. This screen has none yet.</source>
        <translation>Formen, Beschriftungen, Bilder und Grafikfelder sind Objekte. Diese Seite hat noch keine.</translation>
    </message>
    <message>
        <source>Click an item, or drag round several. Shift adds.</source>
        <translation>Ein Objekt anklicken oder mehrere umrahmen. Umschalt fügt hinzu.</translation>
    </message>
    <message>
        <source>Drag or nudge it; Ctrl copies. Enter opens a label or picture.</source>
        <translation>Ziehen oder Pfeiltasten; Strg kopiert. Eingabe öffnet eine Beschriftung oder ein Bild.</translation>
    </message>
    <message>
        <source>Resize Item</source>
        <translation>Objektgröße ändern</translation>
    </message>
    <message>
        <source>Move Items</source>
        <translation>Objekte verschieben</translation>
    </message>
    <message>
        <source>Delete Items</source>
        <translation>Objekte löschen</translation>
    </message>
    <message>
        <source>&amp;Move Items</source>
        <translation>&amp;Objekte verschieben</translation>
    </message>
    <message>
        <source>Line up</source>
        <translation>Fluchten</translation>
    </message>
    <message>
        <source>Snap to guides, other items and the edges of the glass</source>
        <translation>An Hilfslinien, anderen Objekten und den Rändern des Glases einrasten</translation>
    </message>
    <message>
        <source>Move Guide</source>
        <translation>Hilfslinie verschieben</translation>
    </message>
</context>
<context>
    <name>lcd::KeyboardPointer</name>
    <message>
        <source>&amp;Keyboard Pointer</source>
        <translation>Tastatur&amp;zeiger</translation>
    </message>
    <message>
        <source>The arrows move the pointer, and further with Ctrl. Space clicks, Backspace is the right button, Enter begins and ends a drag, and Esc leaves.</source>
        <translation>Pfeiltasten bewegen den Zeiger, mit Strg weiter. Leertaste klickt, Rücktaste ist die rechte Taste, Eingabe beginnt und beendet das Ziehen, Esc verlässt den Modus.</translation>
    </message>
</context>
<context>
    <name>lcd::Keypad</name>
    <message>
        <source>Up</source>
        <translation>Auf</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Ab</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>The knob</source>
        <translation>Der Drehknopf</translation>
    </message>
    <message>
        <source>Drag its rim or roll the wheel to turn it. Click it for OK, and hold it for Back.</source>
        <translation>Ziehen Sie am Rand oder drehen Sie das Mausrad. Ein Klick ist OK, Halten ist Zurück.</translation>
    </message>
</context>
<context>
    <name>lcd::KeysForm</name>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Change Key</source>
        <translation>Taste ändern</translation>
    </message>
    <message>
        <source>Add a Key of Your Own…</source>
        <translation>Eigene Taste hinzufügen…</translation>
    </message>
    <message>
        <source>Take It off This Screen</source>
        <translation>Von dieser Seite entfernen</translation>
    </message>
    <message>
        <source>This screen is a pop-up</source>
        <translation>Diese Seite ist ein Pop-up</translation>
    </message>
    <message>
        <source>It covers only the box round what it shows, and the screen under it goes on changing.</source>
        <translation>Sie verdeckt nur das Rechteck um ihren Inhalt, und die Seite darunter läuft weiter.</translation>
    </message>
    <message>
        <source>The firmware opens it</source>
        <translation>Die Firmware öffnet sie</translation>
    </message>
    <message>
        <source>No key then needs to lead to it, or away from it.</source>
        <translation>Dann muss keine Taste zu ihr oder von ihr weg führen.</translation>
    </message>
    <message>
        <source>What each key does</source>
        <translation>Was jede Taste tut</translation>
    </message>
    <message>
        <source>as %1</source>
        <translation>wie %1</translation>
    </message>
    <message>
        <source>works the menu</source>
        <translation>bedient das Menü</translation>
    </message>
    <message>
        <source>edits the fields in turn</source>
        <translation>bearbeitet die Felder der Reihe nach</translation>
    </message>
    <message>
        <source>Timeout</source>
        <translation>Zeitablauf</translation>
    </message>
    <message>
        <source>Add a Key</source>
        <translation>Taste hinzufügen</translation>
    </message>
    <message>
        <source>The key&apos;s name:</source>
        <translation>Name der Taste:</translation>
    </message>
    <message>
        <source>Change Screen</source>
        <translation>Seite ändern</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Rand</translation>
    </message>
    <message>
        <source>It also blanks this many columns on each side.</source>
        <translation>Es leert zusätzlich so viele Spalten auf jeder Seite.</translation>
    </message>
    <message>
        <source>%1 (master)</source>
        <translation>%1 (Master)</translation>
    </message>
</context>
<context>
    <name>lcd::Knob</name>
    <message>
        <source>Knob</source>
        <translation>Drehknopf</translation>
    </message>
    <message>
        <source>Drag the rim or roll the wheel to turn the knob, and click its middle to push it</source>
        <translation>Ziehen Sie am Rand oder drehen Sie das Mausrad, und klicken Sie zum Drücken in die Mitte</translation>
    </message>
</context>
<context>
    <name>lcd::LabelTool</name>
    <message>
        <source>Type the label. Enter ends it, and Shift+Enter begins another line.</source>
        <translation>Beschriftung tippen. Eingabe beendet sie, Umschalt+Eingabe beginnt eine neue Zeile.</translation>
    </message>
    <message>
        <source>Click where a label should begin, or click a label to change it.</source>
        <translation>Klicken Sie, wo eine Beschriftung beginnen soll, oder auf eine vorhandene, um sie zu ändern.</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Schrift</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Maßstab</translation>
    </message>
    <message>
        <source>Change Item</source>
        <translation>Objekt ändern</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>La&amp;bel</source>
        <translation>&amp;Beschriftung</translation>
    </message>
</context>
<context>
    <name>lcd::LanguageActions</name>
    <message>
        <source>Choose a language, or type its name or its tag, such as de-CH:</source>
        <translation>Wählen Sie eine Sprache oder geben Sie Namen oder Kürzel ein, etwa de-CH:</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>&amp;Add a Language…</source>
        <translation>Sprache &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Remove This Language</source>
        <translation>Diese Sprache &amp;entfernen</translation>
    </message>
    <message>
        <source>Remove Language</source>
        <translation>Sprache entfernen</translation>
    </message>
    <message>
        <source>&amp;Send to Translators…</source>
        <translation>An Übersetzer &amp;senden…</translation>
    </message>
    <message>
        <source>&amp;Import Translations…</source>
        <translation>Übersetzungen &amp;importieren…</translation>
    </message>
    <message>
        <source>Import Translations</source>
        <translation>Übersetzungen importieren</translation>
    </message>
    <message>
        <source>Translations (*.csv *.tsv *.txt *.po *.xlf *.xliff)</source>
        <translation>Übersetzungen (*.csv *.tsv *.txt *.po *.xlf *.xliff)</translation>
    </message>
    <message>
        <source>Next Language of the Pro&amp;ject</source>
        <translation>Nächste Sprache des Pro&amp;jekts</translation>
    </message>
    <message>
        <source>Pseud&amp;o-Language</source>
        <translation>Pseud&amp;osprache</translation>
    </message>
    <message>
        <source>Add a &amp;Menu Entry for the Language</source>
        <translation>&amp;Menüeintrag für die Sprache hinzufügen</translation>
    </message>
    <message>
        <source>Add Entry</source>
        <translation>Eintrag hinzufügen</translation>
    </message>
    <message>
        <source>Remove &amp;Unused Translations</source>
        <translation>&amp;Unbenutzte Übersetzungen entfernen</translation>
    </message>
    <message>
        <source>Remove Translations</source>
        <translation>Übersetzungen entfernen</translation>
    </message>
    <message>
        <source>Texts that no screen shows, whose translations were removed: %1.</source>
        <translation>Texte, die keine Seite zeigt und deren Übersetzungen entfernt wurden: %1.</translation>
    </message>
    <message>
        <source>Add a Language</source>
        <translation>Sprache hinzufügen</translation>
    </message>
    <message>
        <source>Add Language</source>
        <translation>Sprache hinzufügen</translation>
    </message>
    <message>
        <source>A spreadsheet with every language (*.csv)</source>
        <translation>Tabelle mit allen Sprachen (*.csv)</translation>
    </message>
    <message>
        <source>Gettext, for %1 (*.po)</source>
        <translation>Gettext, für %1 (*.po)</translation>
    </message>
    <message>
        <source>XLIFF, for %1 (*.xlf)</source>
        <translation>XLIFF, für %1 (*.xlf)</translation>
    </message>
    <message>
        <source>Send to Translators</source>
        <translation>An Übersetzer senden</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>The Language of the Screens</source>
        <translation>Die Sprache der Seiten</translation>
    </message>
    <message>
        <source>Change Language</source>
        <translation>Sprache ändern</translation>
    </message>
    <message>
        <source>Translations that are new or changed: %1.</source>
        <translation>Neue oder geänderte Übersetzungen: %1.</translation>
    </message>
</context>
<context>
    <name>lcd::LanguageBox</name>
    <message>
        <source>Language on the glass</source>
        <translation>Sprache auf dem Display</translation>
    </message>
    <message>
        <source>The language that the glass shows, and that you type (Ctrl+T)</source>
        <translation>Die Sprache, die das Display zeigt und in der Sie tippen (Strg+T)</translation>
    </message>
</context>
<context>
    <name>lcd::LanguageForm</name>
    <message>
        <source>It is made up as you look at it, and is never saved or exported.</source>
        <translation>Sie entsteht beim Betrachten und wird nie gespeichert oder exportiert.</translation>
    </message>
    <message>
        <source>The screens are written in this language.</source>
        <translation>Die Seiten sind in dieser Sprache geschrieben.</translation>
    </message>
    <message>
        <source>In menus</source>
        <translation>In Menüs</translation>
    </message>
    <message>
        <source>A menu entry that chooses the language shows this name.</source>
        <translation>Ein Menüeintrag zur Sprachwahl zeigt diesen Namen.</translation>
    </message>
    <message>
        <source>Change Language</source>
        <translation>Sprache ändern</translation>
    </message>
    <message>
        <source>As each number has it</source>
        <translation>Wie bei jeder Zahl eingestellt</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>The project&apos;s</source>
        <translation>Wie im Projekt</translation>
    </message>
    <message>
        <source>ROM</source>
        <translation>ROM</translation>
    </message>
    <message>
        <source>Choose another if this language is sold with another module. It then gets its own firmware.</source>
        <translation>Wählen Sie ein anderes, wenn diese Sprache mit einem anderen Modul verkauft wird. Sie erhält dann eine eigene Firmware.</translation>
    </message>
    <message>
        <source>Font of cells</source>
        <translation>Schrift der Zellen</translation>
    </message>
    <message>
        <source>Change the First Language…</source>
        <translation>Erste Sprache ändern…</translation>
    </message>
    <message>
        <source>Replace font</source>
        <translation>Schrift ersetzen</translation>
    </message>
    <message>
        <source>Replace it with</source>
        <translation>Ersetzen durch</translation>
    </message>
</context>
<context>
    <name>lcd::LayersPanel</name>
    <message>
        <source>not in this mode</source>
        <translation>nicht in diesem Modus</translation>
    </message>
    <message>
        <source>off on the module</source>
        <translation>im Modul aus</translation>
    </message>
    <message>
        <source>Hide it while editing; the module still shows it</source>
        <translation>Beim Bearbeiten ausblenden; das Modul zeigt sie weiterhin</translation>
    </message>
    <message>
        <source>Show it</source>
        <translation>Einblenden</translation>
    </message>
    <message>
        <source>Lock it</source>
        <translation>Sperren</translation>
    </message>
    <message>
        <source>Unlock it</source>
        <translation>Entsperren</translation>
    </message>
    <message>
        <source>Hi&amp;ghlight Current Layer</source>
        <translation>Aktuelle Ebene &amp;hervorheben</translation>
    </message>
    <message>
        <source>&amp;Previous Layer</source>
        <translation>&amp;Vorige Ebene</translation>
    </message>
    <message>
        <source>&amp;Next Layer</source>
        <translation>&amp;Nächste Ebene</translation>
    </message>
    <message>
        <source>&amp;Hide Layer</source>
        <translation>Ebene &amp;ausblenden</translation>
    </message>
    <message>
        <source>&amp;Lock Layer</source>
        <translation>Ebene &amp;sperren</translation>
    </message>
</context>
<context>
    <name>lcd::MainWindow</name>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>There is unsaved work from a time when LCD Studio did not end properly.</source>
        <translation>Es gibt ungespeicherte Arbeit aus einer Sitzung, in der LCD Studio nicht richtig beendet wurde.</translation>
    </message>
    <message>
        <source>Show It</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>Another program has changed %1. Reloading it can be undone.</source>
        <translation>Ein anderes Programm hat %1 geändert. Das Neuladen lässt sich rückgängig machen.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>%1 has been deleted or moved.</source>
        <translation>%1 wurde gelöscht oder verschoben.</translation>
    </message>
    <message>
        <source>Save It Again</source>
        <translation>Erneut speichern</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>LCD Studio</source>
        <translation>LCD Studio</translation>
    </message>
    <message>
        <source>%1[*] – LCD Studio</source>
        <translation>%1[*] – LCD Studio</translation>
    </message>
    <message>
        <source>Your work is safe. Save it, and start LCD Studio again.</source>
        <translation>Ihre Arbeit ist gesichert. Speichern Sie sie, und starten Sie LCD Studio neu.</translation>
    </message>
    <message>
        <source>Save your work now, and start LCD Studio again.</source>
        <translation>Speichern Sie Ihre Arbeit jetzt, und starten Sie LCD Studio neu.</translation>
    </message>
    <message>
        <source>LCD Studio has met a fault of its own (%1).</source>
        <translation>In LCD Studio ist ein interner Fehler aufgetreten (%1).</translation>
    </message>
    <message>
        <source>&amp;New Project…</source>
        <translation>&amp;Neues Projekt…</translation>
    </message>
    <message>
        <source>Start Page and Exa&amp;mples</source>
        <translation>Startseite und &amp;Beispiele</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>untitled</translation>
    </message>
</context>
<context>
    <name>lcd::ManualView</name>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
</context>
<context>
    <name>lcd::ManualWindow</name>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch (englisch)</translation>
    </message>
    <message>
        <source>Enter goes to the next match</source>
        <translation>Die Eingabetaste geht zum nächsten Treffer</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>No page has these words.</source>
        <translation>Keine Seite enthält diese Wörter.</translation>
    </message>
</context>
<context>
    <name>lcd::MemoryChart</name>
    <message>
        <source>%1 of %2 bytes free</source>
        <translation>%1 von %2 Bytes frei</translation>
    </message>
</context>
<context>
    <name>lcd::MemoryProperties</name>
    <message>
        <source>Change Memory Map</source>
        <translation>Speicheraufteilung ändern</translation>
    </message>
    <message>
        <source>256 glyphs in place of the ROM</source>
        <translation>256 Glyphen statt ROM</translation>
    </message>
    <message>
        <source>External CG mode: every code comes from RAM. The ROM characters that a screen uses are loaded for you, and count among the 256.</source>
        <translation>Externer CG-Modus: Jeder Code kommt aus dem RAM. Die ROM-Zeichen einer Seite werden automatisch geladen und zählen zu den 256.</translation>
    </message>
    <message>
        <source>Second page</source>
        <translation>Zweite Speicherseite</translation>
    </message>
    <message>
        <source>A screen is drawn out of sight, and then shown at once by moving the home addresses.</source>
        <translation>Eine Seite wird unsichtbar aufgebaut und dann durch Umsetzen der Startadressen auf einmal gezeigt.</translation>
    </message>
    <message>
        <source>There is room for a second page, on which screens change unseen.</source>
        <translation>Das RAM reicht für eine zweite Speicherseite, auf der Seiten unsichtbar wechseln.</translation>
    </message>
    <message>
        <source>A second page would need %1 KB of RAM.</source>
        <translation>Eine zweite Speicherseite bräuchte %1 KB RAM.</translation>
    </message>
    <message>
        <source>Set the addresses by hand</source>
        <translation>Adressen von Hand setzen</translation>
    </message>
    <message>
        <source> bytes</source>
        <translation> Bytes</translation>
    </message>
    <message>
        <source>From one row to the next: what the datasheet calls the area</source>
        <translation>Von einer Zeile zur nächsten: im Datenblatt „Area“ genannt</translation>
    </message>
    <message>
        <source>Graphic home</source>
        <translation>Grafikstart</translation>
    </message>
    <message>
        <source>Graphic row</source>
        <translation>Grafikzeile</translation>
    </message>
    <message>
        <source>Text home</source>
        <translation>Textstart</translation>
    </message>
    <message>
        <source>Text row</source>
        <translation>Textzeile</translation>
    </message>
    <message>
        <source>CG offset</source>
        <translation>CG-Offset</translation>
    </message>
    <message>
        <source>Which 2 KB block holds the glyphs</source>
        <translation>Welcher 2-KB-Block die Glyphen enthält</translation>
    </message>
    <message>
        <source>Page size</source>
        <translation>Seitengröße</translation>
    </message>
    <message>
        <source> × 2 KB</source>
        <translation> × 2 KB</translation>
    </message>
</context>
<context>
    <name>lcd::MemoryView</name>
    <message>
        <source>Address %1. Click to go to its last write.</source>
        <translation>Adresse %1. Ein Klick führt zum letzten Schreibzugriff darauf.</translation>
    </message>
</context>
<context>
    <name>lcd::MetricsTool</name>
    <message>
        <source>Drag the baseline, the advance, or the line&apos;s top or bottom. Elsewhere, drag or nudge the glyph.</source>
        <translation>Grundlinie, Vorschub, Ober- oder Unterkante ziehen. Anderswo die Glyphe ziehen oder Pfeiltasten nutzen.</translation>
    </message>
    <message>
        <source>baseline</source>
        <translation>Grundlinie</translation>
    </message>
    <message>
        <source>advance %1</source>
        <translation>Vorschub %1</translation>
    </message>
    <message>
        <source>Move Glyph</source>
        <translation>Glyphe verschieben</translation>
    </message>
    <message>
        <source>Change Metrics</source>
        <translation>Metrik ändern</translation>
    </message>
    <message>
        <source>Metri&amp;cs</source>
        <translation>&amp;Metrik</translation>
    </message>
</context>
<context>
    <name>lcd::ModuleProperties</name>
    <message>
        <source>Module</source>
        <translation>Modul</translation>
    </message>
    <message>
        <source>Glass</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>ROM</source>
        <translation>ROM</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>%1 dots</source>
        <translation>%1 Punkte</translation>
    </message>
    <message>
        <source>RAM</source>
        <translation>RAM</translation>
    </message>
    <message>
        <source>%1 KB</source>
        <translation>%1 KB</translation>
    </message>
    <message>
        <source>The text layer takes characters from the font &quot;%1&quot;.</source>
        <translation>Die Textebene nimmt Zeichen aus der Schrift „%1“.</translation>
    </message>
    <message>
        <source>Change Module</source>
        <translation>Modul ändern</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Kontrast</translation>
    </message>
    <message>
        <source>The controller is set to this. Turn on Live to find the best value for your glass.</source>
        <translation>Der Controller wird auf diesen Wert gesetzt. Schalten Sie Live ein, um den besten für Ihre Anzeige zu finden.</translation>
    </message>
    <message>
        <source>Mounted upside down</source>
        <translation>Kopfüber eingebaut</translation>
    </message>
</context>
<context>
    <name>lcd::ModuleView</name>
    <message>
        <source>Zoom O&amp;ut</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>&amp;Zoom to Fit</source>
        <translation>&amp;Einpassen</translation>
    </message>
</context>
<context>
    <name>lcd::NewProjectDialog</name>
    <message>
        <source>New Project</source>
        <translation>Neues Projekt</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>C&amp;reate</source>
        <translation>&amp;Erstellen</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Display</translation>
    </message>
    <message>
        <source>Buttons</source>
        <translation>Taster</translation>
    </message>
    <message>
        <source>An encoder with a button</source>
        <translation>Ein Drehgeber mit Taster</translation>
    </message>
    <message>
        <source>An LCD keypad shield</source>
        <translation>Ein LCD Keypad Shield</translation>
    </message>
    <message>
        <source>None, or your own code reads them</source>
        <translation>Keine, oder Ihr Code liest sie</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>Start with</source>
        <translation>Beginnen mit</translation>
    </message>
    <message>
        <source>Type on it, or draw a glyph.</source>
        <translation>Tippen Sie darauf, oder zeichnen Sie eine Glyphe.</translation>
    </message>
    <message>
        <source>Readings that your firmware sets, each with one call.</source>
        <translation>Messwerte, die Ihre Firmware mit je einem Aufruf setzt.</translation>
    </message>
    <message>
        <source>A status screen, from which OK opens a menu. Its settings are kept over power-off. Press F5 to try it.</source>
        <translation>Eine Statusseite, von der OK ein Menü öffnet. Dessen Einstellungen überdauern das Ausschalten. Drücken Sie F5, um es auszuprobieren.</translation>
    </message>
    <message>
        <source>One reading with a scale, which your firmware sets with one call.</source>
        <translation>Ein Messwert mit Skala, den Ihre Firmware mit einem Aufruf setzt.</translation>
    </message>
    <message>
        <source>One reading with a bar. A graphic display would also have a gauge and a chart.</source>
        <translation>Ein Messwert mit Balken. Ein Grafikdisplay hätte auch ein Zeigerinstrument und ein Diagramm.</translation>
    </message>
    <message>
        <source>The display and the keys can be changed at any time.</source>
        <translation>Display und Tasten lassen sich jederzeit ändern.</translation>
    </message>
</context>
<context>
    <name>lcd::OverrideRows</name>
    <message>
        <source>Usually: %1</source>
        <translation>Sonst: %1</translation>
    </message>
</context>
<context>
    <name>lcd::OverviewWorkspace</name>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Double-click a screen to edit it. Ctrl and Shift select several, and a drag moves them.</source>
        <translation>Ein Doppelklick öffnet eine Seite. Strg und Umschalt wählen mehrere aus, und Ziehen verschiebt sie.</translation>
    </message>
</context>
<context>
    <name>lcd::PalettePanel</name>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>ROM</source>
        <translation>ROM</translation>
    </message>
    <message>
        <source>Built into the module, with their codes</source>
        <translation>Im Modul eingebaut, mit ihren Codes</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Weitere</translation>
    </message>
    <message>
        <source>Characters that this ROM lacks; most take a slot</source>
        <translation>Zeichen, die diesem ROM fehlen; die meisten belegen einen Platz</translation>
    </message>
    <message>
        <source>Icons</source>
        <translation>Symbole</translation>
    </message>
    <message>
        <source>These join the project&apos;s glyphs, and take a slot</source>
        <translation>Sie kommen zu den Glyphen des Projekts und belegen einen Platz</translation>
    </message>
    <message>
        <source>A character, a code, or a name such as &quot;arrow&quot; or &quot;battery&quot;</source>
        <translation>Zeichen, Code oder Name wie „arrow“ oder „battery“</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>Zeichen</translation>
    </message>
    <message>
        <source>Nothing matches. Try a character, a code, or a name in English.</source>
        <translation>Keine Treffer. Versuchen Sie ein Zeichen, einen Code oder einen englischen Namen.</translation>
    </message>
    <message>
        <source>Use Character</source>
        <translation>Zeichen verwenden</translation>
    </message>
    <message>
        <source>Place Icon</source>
        <translation>Symbol platzieren</translation>
    </message>
    <message>
        <source>Add Icon</source>
        <translation>Symbol hinzufügen</translation>
    </message>
    <message>
        <source>A label holds only characters. Take the Text tool to put this on the text layer.</source>
        <translation>Eine Beschriftung enthält nur Zeichen. Mit dem Text-Werkzeug setzen Sie dies auf die Textebene.</translation>
    </message>
    <message>
        <source>Basic</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>The cell font&apos;s own characters</source>
        <translation>Die eigenen Zeichen der Zellenschrift</translation>
    </message>
    <message>
        <source>Other scripts and signs</source>
        <translation>Andere Schriften und Zeichen</translation>
    </message>
    <message>
        <source>These join the project&apos;s glyphs</source>
        <translation>Diese kommen zu den Glyphen des Projekts</translation>
    </message>
</context>
<context>
    <name>lcd::PanelDock</name>
    <message>
        <source>Hide Panel</source>
        <translation>Leiste ausblenden</translation>
    </message>
</context>
<context>
    <name>lcd::PencilTool</name>
    <message>
        <source>&amp;Eraser</source>
        <translation>Ra&amp;dierer</translation>
    </message>
    <message>
        <source>&amp;Pencil</source>
        <translation>St&amp;ift</translation>
    </message>
    <message>
        <source>Left draws, right erases. Each cell that you draw in becomes a glyph.</source>
        <translation>Links zeichnet, rechts radiert. Jede Zelle, in die Sie zeichnen, wird zur Glyphe.</translation>
    </message>
    <message>
        <source>Left erases, right draws. A cell that you change becomes a glyph.</source>
        <translation>Links radiert, rechts zeichnet. Eine geänderte Zelle wird zur Glyphe.</translation>
    </message>
    <message>
        <source>Left draws, right erases. Shift and a click draws a line.</source>
        <translation>Links zeichnet, rechts radiert. Umschalt+Klick zeichnet eine Linie.</translation>
    </message>
    <message>
        <source>Left erases, right draws. Shift and a click erases a line.</source>
        <translation>Links radiert, rechts zeichnet. Umschalt+Klick radiert eine Linie.</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Zeichnen</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Radieren</translation>
    </message>
    <message>
        <source>Brush size</source>
        <translation>Pinselgröße</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
</context>
<context>
    <name>lcd::PhraseEditor</name>
    <message>
        <source>Insert Glyph…</source>
        <translation>Glyphe einfügen…</translation>
    </message>
    <message>
        <source>Texts, one to a line</source>
        <translation>Texte, einer je Zeile</translation>
    </message>
</context>
<context>
    <name>lcd::PictureDialog</name>
    <message>
        <source>%1 (%2 bytes)</source>
        <translation>%1 (%2 Bytes)</translation>
    </message>
    <message>
        <source>Unnamed</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Array</source>
        <translation>Array</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>Anordnung</translation>
    </message>
    <message>
        <source>Dots across</source>
        <translation>Punkte je Zeile</translation>
    </message>
    <message>
        <source>Skip bytes</source>
        <translation>Byte-Offset</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>w</source>
        <translation>B</translation>
    </message>
    <message>
        <source>h</source>
        <translation>H</translation>
    </message>
    <message>
        <source>%1 of the part that is used, in pixels</source>
        <translation>Verwendeter Ausschnitt: %1, in Pixeln</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Ausschnitt</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>A pixel to a dot</source>
        <translation>Ein Pixel je Punkt</translation>
    </message>
    <message>
        <source>Fit on the glass</source>
        <translation>In Anzeige einpassen</translation>
    </message>
    <message>
        <source>Fill the glass</source>
        <translation>Anzeige füllen</translation>
    </message>
    <message>
        <source>Stretch to the glass</source>
        <translation>Auf Anzeige strecken</translation>
    </message>
    <message>
        <source>As set below</source>
        <translation>Wie unten angegeben</translation>
    </message>
    <message>
        <source>Keep its shape</source>
        <translation>Proportionen erhalten</translation>
    </message>
    <message>
        <source>Correct for dots that are not square</source>
        <translation>Nicht quadratische Punkte ausgleichen</translation>
    </message>
    <message>
        <source>Tones</source>
        <translation>Tonwerte</translation>
    </message>
    <message>
        <source>Dither</source>
        <translation>Rasterung</translation>
    </message>
    <message>
        <source>None: a threshold</source>
        <translation>Keine: Schwellwert</translation>
    </message>
    <message>
        <source>Floyd-Steinberg</source>
        <translation>Floyd-Steinberg</translation>
    </message>
    <message>
        <source>Atkinson</source>
        <translation>Atkinson</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>Geordnet</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwellwert</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Helligkeit</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Kontrast</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Invertieren</translation>
    </message>
    <message>
        <source>Transparent parts are dots</source>
        <translation>Transparentes wird zu Punkten</translation>
    </message>
    <message>
        <source>Where it goes</source>
        <translation>Einfügen als</translation>
    </message>
    <message>
        <source>An item, which stays editable</source>
        <translation>Objekt, bleibt bearbeitbar</translation>
    </message>
    <message>
        <source>Painted dots</source>
        <translation>Gemalte Punkte</translation>
    </message>
    <message>
        <source>On a new screen</source>
        <translation>Auf neuer Seite</translation>
    </message>
    <message>
        <source>%1 pixels become %2 dots.</source>
        <translation>Aus %1 Pixeln werden %2 Punkte.</translation>
    </message>
    <message>
        <source>It has %1 frames.</source>
        <translation>Es hat %1 Einzelbilder.</translation>
    </message>
    <message>
        <source>Only its first frame is used.</source>
        <translation>Nur das erste Einzelbild wird verwendet.</translation>
    </message>
    <message>
        <source>The screen would need %1 slots, and has only %2: make it smaller.</source>
        <translation>Die Seite bräuchte %1 Plätze, hat aber nur %2: Verkleinern Sie das Bild.</translation>
    </message>
    <message>
        <source>The screen then uses %1 of its %2 slots.</source>
        <translation>Die Seite belegt dann %1 ihrer %2 Plätze.</translation>
    </message>
</context>
<context>
    <name>lcd::PictureWorkspace</name>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Add Icons</source>
        <translation>Symbole hinzufügen</translation>
    </message>
    <message>
        <source>D&amp;uplicate Picture</source>
        <translation>Bild d&amp;uplizieren</translation>
    </message>
    <message>
        <source>&amp;Delete Picture</source>
        <translation>Bild &amp;löschen</translation>
    </message>
    <message>
        <source>&amp;Place It on the Screen</source>
        <translation>Auf dem Bildschirm &amp;platzieren</translation>
    </message>
    <message>
        <source>&amp;New Picture</source>
        <translation>&amp;Neues Bild</translation>
    </message>
    <message>
        <source>Add &amp;Icons…</source>
        <translation>&amp;Symbole hinzufügen…</translation>
    </message>
    <message>
        <source>Import a &amp;File…</source>
        <translation>&amp;Datei importieren…</translation>
    </message>
    <message>
        <source>Resize Picture</source>
        <translation>Bildgröße ändern</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Rename Picture</source>
        <translation>Bild umbenennen</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>This project has no named pictures yet.
Screens, indicators, labels and menus link to them, so that a change shows everywhere.</source>
        <translation>Dieses Projekt hat noch keine benannten Bilder.
Bildschirme, Anzeigen, Beschriftungen und Menüs verweisen auf sie, sodass eine Änderung überall erscheint.</translation>
    </message>
</context>
<context>
    <name>lcd::PlayWorkspace</name>
    <message>
        <source>What the firmware hears</source>
        <translation>Was die Firmware erfährt</translation>
    </message>
    <message>
        <source>Actions and changed values appear here.</source>
        <translation>Aktionen und geänderte Werte erscheinen hier.</translation>
    </message>
    <message>
        <source>What the firmware sets</source>
        <translation>Was die Firmware setzt</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>R&amp;estart</source>
        <translation>N&amp;eu starten</translation>
    </message>
    <message>
        <source>The arrow keys, Enter and Esc are the device&apos;s keys, and the wheel turns its knob. The digits press your own keys.</source>
        <translation>Pfeiltasten, Eingabe und Esc sind die Tasten des Geräts, und das Mausrad dreht seinen Knopf. Die Ziffern drücken Ihre eigenen Tasten.</translation>
    </message>
    <message>
        <source>These languages have errors, and are left out: %1.</source>
        <translation>Diese Sprachen haben Fehler und werden ausgelassen: %1.</translation>
    </message>
</context>
<context>
    <name>lcd::PlayedGlass</name>
    <message>
        <source>The glass</source>
        <translation>Die Anzeige</translation>
    </message>
</context>
<context>
    <name>lcd::Player</name>
    <message>
        <source>P&amp;lay</source>
        <translation>&amp;Abspielen</translation>
    </message>
    <message>
        <source>Try the keys and menus, and run what moves, as slowly as the real glass turns (F5)</source>
        <translation>Tasten und Menüs ausprobieren und Bewegtes abspielen, so träge wie die echte Anzeige (F5)</translation>
    </message>
</context>
<context>
    <name>lcd::ProblemsPanel</name>
    <message>
        <source>No problems. Every screen can be exported.</source>
        <translation>Keine Probleme. Jede Seite lässt sich exportieren.</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Draw %1</source>
        <translation>%1 zeichnen</translation>
    </message>
    <message>
        <source>In %1 places: %2 %3</source>
        <translation>An %1 Stellen: %2 %3</translation>
    </message>
    <message>
        <source>In %1 places, such as: %2 %3</source>
        <translation>An %1 Stellen, zum Beispiel: %2 %3</translation>
    </message>
</context>
<context>
    <name>lcd::ProjectFiles</name>
    <message>
        <source>LCD Studio projects (*.lcdproj);;All files (*)</source>
        <translation>LCD-Studio-Projekte (*.lcdproj);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>%1 wird geöffnet…</translation>
    </message>
    <message>
        <source>%1 is open in another LCD Studio (%2). If both edit it, one will replace the other&apos;s changes.</source>
        <translation>%1 ist in einem anderen LCD Studio geöffnet (%2). Bearbeiten beide die Datei, überschreibt eines die Änderungen des anderen.</translation>
    </message>
    <message>
        <source>Open a &amp;Copy</source>
        <translation>&amp;Kopie öffnen</translation>
    </message>
    <message>
        <source>&amp;Edit It Anyway</source>
        <translation>&amp;Trotzdem bearbeiten</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 copy</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>untitled</translation>
    </message>
    <message>
        <source>LCD Studio did not end properly, and has kept your unsaved changes to &quot;%1&quot; from %2.</source>
        <translation>LCD Studio wurde nicht richtig beendet und hat Ihre ungespeicherten Änderungen an „%1“ aufbewahrt (Stand: %2).</translation>
    </message>
    <message>
        <source>&amp;Recover Them</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Discard Them</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Open Project</source>
        <translation>Projekt öffnen</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was opened or saved here. Replace those changes?

To keep both, answer No and use Save As.</source>
        <translation>Ein anderes Programm hat %1 geändert, seit die Datei hier geöffnet oder gespeichert wurde. Diese Änderungen überschreiben?

Um beides zu behalten, antworten Sie mit „Nein“ und wählen Sie „Speichern unter“.</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>%1 is open in another LCD Studio (%2). Replace it?</source>
        <translation>%1 ist in einem anderen LCD Studio geöffnet (%2). Ersetzen?</translation>
    </message>
    <message>
        <source>Saving %1…</source>
        <translation>%1 wird gespeichert…</translation>
    </message>
    <message>
        <source>Save the changes to &quot;%1&quot;?</source>
        <translation>Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>Add a Module</source>
        <translation>Modul hinzufügen</translation>
    </message>
    <message>
        <source>Module descriptors (*.json)</source>
        <translation>Modulbeschreibungen (*.json)</translation>
    </message>
    <message>
        <source>Change Export Settings</source>
        <translation>Exporteinstellungen ändern</translation>
    </message>
</context>
<context>
    <name>lcd::PropertiesTabs</name>
    <message>
        <source>Module</source>
        <translation>Modul</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
</context>
<context>
    <name>lcd::ReadingStrip</name>
    <message>
        <source>Ways of reading the array</source>
        <translation>Lesarten des Arrays</translation>
    </message>
    <message>
        <source>How its dots lie is a guess, but no other reading comes close.</source>
        <translation>Die Anordnung der Punkte ist geraten, aber keine andere Lesart kommt ihr nahe.</translation>
    </message>
    <message>
        <source>How its dots lie is a close call. Click the reading that looks right.</source>
        <translation>Die Anordnung der Punkte ist unsicher. Klicken Sie auf die Lesart, die richtig aussieht.</translation>
    </message>
    <message>
        <source>Every reading looks like noise. Click one, or give the size and packing yourself.</source>
        <translation>Jede Lesart sieht wie Rauschen aus. Klicken Sie auf eine, oder geben Sie Größe und Packung selbst an.</translation>
    </message>
</context>
<context>
    <name>lcd::ScreenActions</name>
    <message>
        <source>De&amp;lete Screen</source>
        <translation>Seite &amp;löschen</translation>
    </message>
    <message>
        <source>Put into a &amp;Group…</source>
        <translation>In eine &amp;Gruppe legen…</translation>
    </message>
    <message>
        <source>Take out o&amp;f the Group</source>
        <translation>Aus der Gruppe ent&amp;fernen</translation>
    </message>
    <message>
        <source>Move Screen &amp;Up</source>
        <translation>Seite nach &amp;oben</translation>
    </message>
    <message>
        <source>Move Screen Do&amp;wn</source>
        <translation>Seite nach un&amp;ten</translation>
    </message>
    <message>
        <source>&amp;Duplicate Screen</source>
        <translation>Seite &amp;duplizieren</translation>
    </message>
    <message>
        <source>&amp;New Screen</source>
        <translation>&amp;Neue Seite</translation>
    </message>
    <message>
        <source>&amp;Rename Screen</source>
        <translation>Seite &amp;umbenennen</translation>
    </message>
    <message>
        <source>&amp;Previous Screen</source>
        <translation>&amp;Vorige Seite</translation>
    </message>
    <message>
        <source>Ne&amp;xt Screen</source>
        <translation>Nä&amp;chste Seite</translation>
    </message>
    <message>
        <source>New Screen</source>
        <translation>Neue Seite</translation>
    </message>
    <message>
        <source>screen %1</source>
        <translation>screen %1</translation>
    </message>
    <message>
        <source>Put into a Group</source>
        <translation>In eine Gruppe legen</translation>
    </message>
    <message>
        <source>Choose a group, or type the name of a new one:</source>
        <translation>Wählen Sie eine Gruppe, oder tippen Sie den Namen einer neuen:</translation>
    </message>
</context>
<context>
    <name>lcd::ScreenListModel</name>
    <message>
        <source>Rename Screen</source>
        <translation>Seite umbenennen</translation>
    </message>
    <message>
        <source>Masters</source>
        <translation>Master</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>In no group</source>
        <translation>In keiner Gruppe</translation>
    </message>
    <message>
        <source>Rename Group</source>
        <translation>Gruppe umbenennen</translation>
    </message>
</context>
<context>
    <name>lcd::ScreenProperties</name>
    <message>
        <source>Layers</source>
        <translation>Ebenen</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Text OR graphics</source>
        <translation>Text OR Grafik</translation>
    </message>
    <message>
        <source>Text XOR graphics</source>
        <translation>Text XOR Grafik</translation>
    </message>
    <message>
        <source>Text AND graphics</source>
        <translation>Text AND Grafik</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Attribute</translation>
    </message>
    <message>
        <source>Change Mode</source>
        <translation>Modus ändern</translation>
    </message>
    <message>
        <source>Text layer on</source>
        <translation>Textebene an</translation>
    </message>
    <message>
        <source>Switch Layer</source>
        <translation>Ebene umschalten</translation>
    </message>
    <message>
        <source>Graphic layer on</source>
        <translation>Grafikebene an</translation>
    </message>
    <message>
        <source>Attribute layer on</source>
        <translation>Attributebene an</translation>
    </message>
    <message>
        <source>Attributes use the graphic area, so this screen shows no graphics. They are kept.</source>
        <translation>Attribute belegen den Grafikbereich, daher zeigt diese Seite keine Grafik. Sie bleibt erhalten.</translation>
    </message>
    <message>
        <source>Change Cursor</source>
        <translation>Cursor ändern</translation>
    </message>
    <message>
        <source>Underline</source>
        <translation>Unterstrich</translation>
    </message>
    <message>
        <source>Blinking block</source>
        <translation>Blinkender Block</translation>
    </message>
    <message>
        <source>Shown</source>
        <translation>Sichtbar</translation>
    </message>
    <message>
        <source>Blinking</source>
        <translation>Blinkend</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Move Cursor</source>
        <translation>Cursor verschieben</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Move to the Caret</source>
        <translation>Zur Schreibmarke</translation>
    </message>
    <message>
        <source>Cursor</source>
        <translation>Cursor</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Notes for the exported document</source>
        <translation>Notizen für das exportierte Dokument</translation>
    </message>
    <message>
        <source>Change Notes</source>
        <translation>Notizen ändern</translation>
    </message>
    <message>
        <source>Notes hold at most %1 characters</source>
        <translation>Notizen haben höchstens %1 Zeichen</translation>
    </message>
</context>
<context>
    <name>lcd::ScreenView</name>
    <message>
        <source>Filter the screens</source>
        <translation>Seiten filtern</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Reorder Screens</source>
        <translation>Seiten umordnen</translation>
    </message>
    <message>
        <source>No screen has that in its name, its group, its notes or its texts.</source>
        <translation>Keine Seite hat das in ihrem Namen, ihrer Gruppe, ihren Notizen oder ihren Texten.</translation>
    </message>
</context>
<context>
    <name>lcd::SelectTool</name>
    <message>
        <source>Flip Horizontally</source>
        <translation>Waagerecht spiegeln</translation>
    </message>
    <message>
        <source>Flip Vertically</source>
        <translation>Senkrecht spiegeln</translation>
    </message>
    <message>
        <source>Rotate Clockwise</source>
        <translation>Im Uhrzeigersinn drehen</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Invertieren</translation>
    </message>
    <message>
        <source>Drag to select dots.</source>
        <translation>Ziehen wählt Punkte aus.</translation>
    </message>
    <message>
        <source>Drag to select painted dots. Items are moved with the arrow (V).</source>
        <translation>Ziehen wählt gemalte Punkte aus. Objekte verschiebt der Pfeil (V).</translation>
    </message>
    <message>
        <source>Drag or nudge to move; Ctrl copies. From outside, Shift adds and Ctrl takes away.</source>
        <translation>Ziehen oder Pfeiltasten verschieben; Strg kopiert. Von außen fügt Umschalt hinzu, Strg nimmt weg.</translation>
    </message>
    <message>
        <source>Move Dots</source>
        <translation>Punkte verschieben</translation>
    </message>
    <message>
        <source>Delete Dots</source>
        <translation>Punkte löschen</translation>
    </message>
    <message>
        <source>Select &amp;Dots</source>
        <translation>&amp;Punkte auswählen</translation>
    </message>
</context>
<context>
    <name>lcd::SharedActions</name>
    <message>
        <source>Detach</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>New M&amp;aster</source>
        <translation>Neuer M&amp;aster</translation>
    </message>
    <message>
        <source>Move to the Master</source>
        <translation>Auf den Master verschieben</translation>
    </message>
    <message>
        <source>It is now on &quot;%1&quot;, at the end of the list of screens. Other screens take that under Properties ▸ Screen.</source>
        <translation>Es liegt jetzt auf „%1“, am Ende der Liste der Bildschirme. Andere Bildschirme wählen diesen unter Eigenschaften ▸ Bildschirm.</translation>
    </message>
    <message>
        <source>Make a Component</source>
        <translation>Komponente erstellen</translation>
    </message>
    <message>
        <source>Repeat as a Table</source>
        <translation>Als Tabelle wiederholen</translation>
    </message>
    <message>
        <source>New Master</source>
        <translation>Neuer Master</translation>
    </message>
    <message>
        <source>Place a C&amp;omponent</source>
        <translation>K&amp;omponente platzieren</translation>
    </message>
    <message>
        <source>Place Component</source>
        <translation>Komponente platzieren</translation>
    </message>
    <message>
        <source>Mo&amp;ve to the Master</source>
        <translation>Auf den &amp;Master verschieben</translation>
    </message>
    <message>
        <source>Mak&amp;e a Component</source>
        <translation>&amp;Komponente erstellen</translation>
    </message>
    <message>
        <source>Repeat as a Table…</source>
        <translation>Als Tabelle wiederholen…</translation>
    </message>
    <message>
        <source>Detach from Its Component</source>
        <translation>Von der Komponente lösen</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Each row gets the next index, and a label that ends in a number counts up.</source>
        <translation>Jede Zeile erhält den nächsten Index, und eine Beschriftung, die mit einer Zahl endet, zählt hoch.</translation>
    </message>
</context>
<context>
    <name>lcd::ShortcutSheet</name>
    <message>
        <source>On the canvas</source>
        <translation>Auf der Zeichenfläche</translation>
    </message>
    <message>
        <source>Move the caret, or nudge</source>
        <translation>Schreibmarke oder Auswahl bewegen</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Pfeile</translation>
    </message>
    <message>
        <source>Select text</source>
        <translation>Text auswählen</translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation>Umschalt+Pfeiltasten</translation>
    </message>
    <message>
        <source>Move the selected text</source>
        <translation>Ausgewählten Text verschieben</translation>
    </message>
    <message>
        <source>Alt+arrows</source>
        <translation>Alt+Pfeiltasten</translation>
    </message>
    <message>
        <source>Stop typing, or abandon a drag</source>
        <translation>Tippen beenden oder Ziehen abbrechen</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Strg+Mausrad</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Ansicht verschieben</translation>
    </message>
    <message>
        <source>Space+drag</source>
        <translation>Leertaste+Ziehen</translation>
    </message>
    <message>
        <source>Keyboard Shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
</context>
<context>
    <name>lcd::SlotMeter</name>
    <message>
        <source>Top</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Unten</translation>
    </message>
    <message>
        <source>%1 %2 of %3</source>
        <translation>%1 %2 von %3</translation>
    </message>
    <message>
        <source>Shapes that the ROM lacks take a slot each. They are handed out anew for every screen.</source>
        <translation>Formen, die dem ROM fehlen, belegen je einen Platz. Die Plätze werden für jede Seite neu vergeben.</translation>
    </message>
    <message>
        <source>Slot %1, code %2, pinned: %3</source>
        <translation>Platz %1, Code %2, fixiert: %3</translation>
    </message>
    <message>
        <source>Slot %1, code %2: %3</source>
        <translation>Platz %1, Code %2: %3</translation>
    </message>
    <message>
        <source>Kept for this field.</source>
        <translation>Für dieses Feld reserviert.</translation>
    </message>
    <message>
        <source>Click to redraw or pin it.</source>
        <translation>Zum Neuzeichnen oder Fixieren klicken.</translation>
    </message>
</context>
<context>
    <name>lcd::SourceActions</name>
    <message>
        <source>&amp;Open a Capture or Firmware…</source>
        <translation>&amp;Mitschnitt oder Firmware öffnen…</translation>
    </message>
    <message>
        <source>This Screen&apos;s P&amp;lan</source>
        <translation>&amp;Plan dieser Seite</translation>
    </message>
    <message>
        <source>Pose as a Serial &amp;Display…</source>
        <translation>Serielles &amp;Display emulieren…</translation>
    </message>
    <message>
        <source>Module and &amp;Wiring…</source>
        <translation>Modul und &amp;Verdrahtung…</translation>
    </message>
    <message>
        <source>&amp;Capture as Screen</source>
        <translation>Als &amp;Seite übernehmen</translation>
    </message>
    <message>
        <source>What the studio sends to show the current screen</source>
        <translation>Was das Studio sendet, um die aktuelle Seite zu zeigen</translation>
    </message>
    <message>
        <source>Let LCDproc or a similar program draw here</source>
        <translation>LCDproc oder ein ähnliches Programm hier zeichnen lassen</translation>
    </message>
    <message>
        <source>Make an editable screen of the glass as it is at this step (Ctrl+Return)</source>
        <translation>Aus der Anzeige bei diesem Schritt eine bearbeitbare Seite machen (Strg+Eingabe)</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>captured</source>
        <translation>captured</translation>
    </message>
    <message>
        <source>This is the glass of a %1, and the project is for a %2.</source>
        <translation>Diese Anzeige gehört zum Modul %1, das Projekt ist aber für %2.</translation>
    </message>
    <message>
        <source>Start a &amp;New Project</source>
        <translation>&amp;Neues Projekt beginnen</translation>
    </message>
    <message>
        <source>&amp;Add It Anyway</source>
        <translation>&amp;Trotzdem hinzufügen</translation>
    </message>
    <message>
        <source>Capture as Screen</source>
        <translation>Als Seite übernehmen</translation>
    </message>
    <message>
        <source>A VCD, CSV or sigrok file from a logic analyser, an .elf or .hex for an Arduino, or a .bus trace</source>
        <translation>Eine VCD-, CSV- oder sigrok-Datei eines Logikanalysators, eine .elf oder .hex für einen Arduino oder eine .bus-Aufzeichnung</translation>
    </message>
    <message>
        <source>Captures, firmware and traces (%1)</source>
        <translation>Mitschnitte, Firmware und Aufzeichnungen (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>lcd::SourceDialog</name>
    <message>
        <source>Still to choose: %1</source>
        <translation>Noch zu wählen: %1</translation>
    </message>
    <message>
        <source>&amp;Inspect</source>
        <translation>&amp;Analysieren</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>Modul</translation>
    </message>
    <message>
        <source>ROM</source>
        <translation>ROM</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>8×8 dots (FS low)</source>
        <translation>8×8 Punkte (FS low)</translation>
    </message>
    <message>
        <source>6×8 dots (FS high)</source>
        <translation>6×8 Punkte (FS high)</translation>
    </message>
    <message>
        <source>RAM</source>
        <translation>RAM</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>Whichever is used</source>
        <translation>Automatisch erkennen</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Bus</translation>
    </message>
    <message>
        <source>4 or 8 data wires</source>
        <translation>4 oder 8 Datenleitungen</translation>
    </message>
    <message>
        <source>I2C to a backpack</source>
        <translation>I2C zu einem Backpack</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>It begins at power-on</source>
        <translation>Beginnt beim Einschalten</translation>
    </message>
    <message>
        <source>Otherwise, a display whose start-up is not in the capture is taken to be running already.</source>
        <translation>Andernfalls gilt ein Display, dessen Initialisierung im Mitschnitt fehlt, als bereits laufend.</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Board</translation>
    </message>
    <message>
        <source>Uno or Nano</source>
        <translation>Uno oder Nano</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>Verdrahtung</translation>
    </message>
    <message>
        <source>Run for</source>
        <translation>Laufzeit</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>It runs again whenever the file changes. In the Arduino IDE, Sketch ▸ Export Compiled Binary makes one.</source>
        <translation>Läuft bei jeder Änderung der Datei erneut. In der Arduino IDE erzeugt Sketch ▸ Kompilierte Binärdatei exportieren eine solche Datei.</translation>
    </message>
    <message>
        <source>Pose as a Serial Display</source>
        <translation>Serielles Display emulieren</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>&amp;Empfangen</translation>
    </message>
    <message>
        <source>Pose as</source>
        <translation>Emulieren</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Give this path to LCDproc, or another program, as the display&apos;s device.</source>
        <translation>Geben Sie diesen Pfad in LCDproc oder einem anderen Programm als Gerät des Displays an.</translation>
    </message>
    <message>
        <source>Give the port a path.</source>
        <translation>Geben Sie einen Pfad für den Port an.</translation>
    </message>
</context>
<context>
    <name>lcd::StampTool</name>
    <message>
        <source>&amp;Stamp</source>
        <translation>&amp;Stempel</translation>
    </message>
    <message>
        <source>Left stamps. Right picks up a cell, or drag with it for a block.</source>
        <translation>Links stempelt. Rechts nimmt eine Zelle auf, mit Ziehen einen Block.</translation>
    </message>
    <message>
        <source>Stamp</source>
        <translation>Stempeln</translation>
    </message>
</context>
<context>
    <name>lcd::StartPage</name>
    <message>
        <source>Unsaved work to recover</source>
        <translation>Ungespeicherte Arbeit wiederherstellen</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Start with your module</source>
        <translation>Mit Ihrem Modul beginnen</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>LCD Studio</source>
        <translation>LCD Studio</translation>
    </message>
    <message>
        <source>Design on an emulated module, then export it or watch the real one follow.</source>
        <translation>Auf einem emulierten Modul entwerfen, dann exportieren oder das echte live folgen lassen.</translation>
    </message>
    <message>
        <source>Open Project…</source>
        <translation>Projekt öffnen…</translation>
    </message>
    <message>
        <source>Add a Module…</source>
        <translation>Modul hinzufügen…</translation>
    </message>
    <message>
        <source>Inspect Firmware</source>
        <translation>Firmware analysieren</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>Zurück zu %1</translation>
    </message>
    <message>
        <source>Find your module by size, controller or bus</source>
        <translation>Modul nach Größe, Controller oder Bus suchen</translation>
    </message>
    <message>
        <source>No module matches. &quot;Any display&quot; serves all that u8g2 or Adafruit GFX drive, and Add a Module takes a descriptor of your own.</source>
        <translation>Kein Modul passt. „Beliebiges Display“ dient für alles, was u8g2 oder Adafruit GFX ansteuern, und „Modul hinzufügen“ nimmt eine eigene Beschreibung an.</translation>
    </message>
    <message>
        <source>For any display and keys</source>
        <translation>Für alle Displays und Tasten</translation>
    </message>
    <message>
        <source>Or with an interface that works already</source>
        <translation>Oder mit einer Oberfläche, die schon funktioniert</translation>
    </message>
</context>
<context>
    <name>lcd::StatusLine</name>
    <message>
        <source>Screen pixels to a dot</source>
        <translation>Bildschirmpixel je Punkt</translation>
    </message>
    <message>
        <source>Zoom %1×</source>
        <translation>Zoom %1×</translation>
    </message>
    <message>
        <source>%1×%2 dots</source>
        <translation>%1×%2 Punkte</translation>
    </message>
    <message>
        <source>not in the font until it is drawn</source>
        <translation>erst nach dem Zeichnen in der Schrift</translation>
    </message>
    <message>
        <source>dot %1, %2 from the pen</source>
        <translation>Punkt %1, %2 ab Ursprung</translation>
    </message>
    <message>
        <source>Row %1, column %2</source>
        <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
        <source>dot %1, %2</source>
        <translation>Punkt %1, %2</translation>
    </message>
    <message>
        <source>address %1 of controller %2</source>
        <translation>Adresse %1 von Controller %2</translation>
    </message>
    <message>
        <source>address %1</source>
        <translation>Adresse %1</translation>
    </message>
    <message>
        <source>code %1</source>
        <translation>Code %1</translation>
    </message>
    <message>
        <source>field &quot;%1&quot;</source>
        <translation>Feld „%1“</translation>
    </message>
    <message>
        <source>glyph &quot;%1&quot;</source>
        <translation>Glyphe „%1“</translation>
    </message>
    <message>
        <source>%1×%2 selected</source>
        <translation>%1×%2 ausgewählt</translation>
    </message>
    <message>
        <source>%1×%2 dots selected at %3, %4</source>
        <translation>%1×%2 Punkte ausgewählt bei %3, %4</translation>
    </message>
    <message>
        <source>%1×%2 at %3, %4</source>
        <translation>%1×%2 bei %3, %4</translation>
    </message>
</context>
<context>
    <name>lcd::StepList</name>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Bus</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
</context>
<context>
    <name>lcd::TextForm</name>
    <message>
        <source>The translator has marked this one as doubtful.</source>
        <translation>Die Übersetzung wurde als unsicher markiert.</translation>
    </message>
    <message>
        <source>This translation was made for &quot;%1&quot;.</source>
        <translation>Diese Übersetzung wurde für „%1“ erstellt.</translation>
    </message>
    <message>
        <source>It Is Still Right</source>
        <translation>Sie stimmt noch</translation>
    </message>
    <message>
        <source>Confirm Translation</source>
        <translation>Übersetzung bestätigen</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Stelle</translation>
    </message>
    <message>
        <source>Go to Its Screen</source>
        <translation>Zur Seite gehen</translation>
    </message>
    <message>
        <source>Change Text</source>
        <translation>Text ändern</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Typed text takes the room beside it by itself. Setting this makes it a label, which is a field.</source>
        <translation>Getippter Text nimmt den Platz daneben von selbst. Mit dieser Angabe wird er zur Beschriftung, also zu einem Feld.</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Ausrichtung</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Context</source>
        <translation>Kontext</translation>
    </message>
    <message>
        <source>To tell it from equal texts</source>
        <translation>Unterscheidet gleiche Texte</translation>
    </message>
    <message>
        <source>Equal texts share a translation. With a context, such as &quot;verb&quot;, this place has its own.</source>
        <translation>Gleiche Texte teilen eine Übersetzung. Mit einem Kontext wie „Verb“ hat diese Stelle eine eigene.</translation>
    </message>
</context>
<context>
    <name>lcd::TextTable</name>
    <message>
        <source>Translation</source>
        <translation>Übersetzung</translation>
    </message>
    <message>
        <source>Texts</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>The words that you type on screens, in menus and in options appear here.</source>
        <translation>Hier erscheinen die Wörter, die Sie auf Seiten, in Menüs und in Optionen tippen.</translation>
    </message>
    <message>
        <source>No text is of that kind.</source>
        <translation>Kein Text ist von dieser Art.</translation>
    </message>
</context>
<context>
    <name>lcd::TextTableModel</name>
    <message>
        <source>%1 dots</source>
        <translation>%1 Punkte</translation>
    </message>
    <message>
        <source>%1 lines</source>
        <translation>%1 Zeilen</translation>
    </message>
    <message>
        <source>No translation</source>
        <translation>Keine Übersetzung</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Wo</translation>
    </message>
    <message>
        <source>Translate</source>
        <translation>Übersetzen</translation>
    </message>
    <message>
        <source>%1 (+%2 more)</source>
        <translation>%1 (+%2 weitere)</translation>
    </message>
</context>
<context>
    <name>lcd::TextTool</name>
    <message>
        <source>Click a cell or press Enter to type. Letters now choose tools.</source>
        <translation>Zum Tippen eine Zelle anklicken oder Eingabe drücken. Buchstaben wählen jetzt Werkzeuge.</translation>
    </message>
    <message>
        <source>This cell belongs to a field. Set it under Properties, or move it with the Field tool.</source>
        <translation>Diese Zelle gehört zu einem Feld. Unter „Eigenschaften“ einstellen oder mit dem Werkzeug „Feld“ verschieben.</translation>
    </message>
    <message>
        <source>Type onto the cells. Drag to select, and drag a selection to move it.</source>
        <translation>In die Zellen tippen. Ziehen wählt aus; Ziehen an der Auswahl verschiebt sie.</translation>
    </message>
    <message>
        <source>Move Cells</source>
        <translation>Zellen verschieben</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Delete Text</source>
        <translation>Text löschen</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Text</translation>
    </message>
    <message>
        <source>Type the entry&apos;s text. Enter adds an entry, and the right arrow goes into a submenu.</source>
        <translation>Tippen Sie den Text des Eintrags. Eingabe fügt einen hinzu, Pfeil rechts öffnet ein Untermenü.</translation>
    </message>
    <message>
        <source>This cell belongs to a menu. Click an entry, or press Enter, to type its text.</source>
        <translation>Diese Zelle gehört zu einem Menü. Klicken Sie auf einen Eintrag oder drücken Sie Eingabe, um zu tippen.</translation>
    </message>
    <message>
        <source>The row is full. Press Enter to go on in the next one, which has text already.</source>
        <translation>Die Zeile ist voll. Mit der Eingabetaste geht es in der nächsten weiter, die schon Text hat.</translation>
    </message>
    <message>
        <source>The row is full, and the next one has text, so this goes beyond the glass. Press Enter to go on in the next row.</source>
        <translation>Die Zeile ist voll und die nächste hat Text, daher ragt dies über das Glas hinaus. Mit der Eingabetaste geht es in der nächsten Zeile weiter.</translation>
    </message>
</context>
<context>
    <name>lcd::TextsWorkspace</name>
    <message>
        <source>The screen of this text</source>
        <translation>Die Seite dieses Textes</translation>
    </message>
    <message>
        <source>Search in every language</source>
        <translation>In allen Sprachen suchen</translation>
    </message>
    <message>
        <source>Which texts</source>
        <translation>Welche Texte</translation>
    </message>
    <message>
        <source>It looks at the language of the current column, or from the first column at all of them.</source>
        <translation>Gilt für die Sprache der aktuellen Spalte, in der ersten Spalte für alle.</translation>
    </message>
    <message>
        <source>All texts (%1)</source>
        <translation>Alle Texte (%1)</translation>
    </message>
    <message>
        <source>Missing (%1)</source>
        <translation>Fehlend (%1)</translation>
    </message>
    <message>
        <source>Too long (%1)</source>
        <translation>Zu lang (%1)</translation>
    </message>
    <message>
        <source>Out of date (%1)</source>
        <translation>Veraltet (%1)</translation>
    </message>
    <message>
        <source>The number beside a text is the room that is left.</source>
        <translation>Die Zahl neben einem Text ist der übrige Platz.</translation>
    </message>
    <message>
        <source>Add a language to translate these texts.</source>
        <translation>Fügen Sie eine Sprache hinzu, um diese Texte zu übersetzen.</translation>
    </message>
    <message>
        <source>The first language is typed on its screens. Press Go to Its Screen.</source>
        <translation>Die erste Sprache wird auf ihren Seiten getippt. Gehen Sie mit der Schaltfläche zur Seite.</translation>
    </message>
    <message>
        <source>Errors in %1: %2. Problems, under Screens, lists them.</source>
        <translation>Fehler in %1: %2. Sie stehen unter Seiten bei den Problemen.</translation>
    </message>
</context>
<context>
    <name>lcd::Tr</name>
    <message>
        <source>row %1 holds &quot;%2&quot;; dots are written as # and .</source>
        <translation>Zeile %1 enthält „%2“; Punkte schreibt man als # und .</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>%1 kann nicht gelesen werden: %2</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>es ist ein Ordner</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 MB</source>
        <translation>die Datei überschreitet die Grenze von %1 MB</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>%1 kann nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>%1 cannot be written to</source>
        <translation>%1 ist nicht beschreibbar</translation>
    </message>
    <message>
        <source>%1 is a file</source>
        <translation>%1 ist eine Datei</translation>
    </message>
    <message>
        <source>Cannot make the folder %1: %2</source>
        <translation>Der Ordner %1 kann nicht angelegt werden: %2</translation>
    </message>
    <message>
        <source>it unpacks to more than the limit of %1 MB</source>
        <translation>entpackt überschreitet die Datei die Grenze von %1 MB</translation>
    </message>
    <message>
        <source>the gzip file is damaged or cut short; get a whole copy of it</source>
        <translation>die gzip-Datei ist beschädigt oder unvollständig; besorgen Sie eine vollständige Kopie</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 values</source>
        <translation>die Grenze von %1 Werten ist überschritten</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>die Datei ist leer</translation>
    </message>
    <message>
        <source>line %1: not valid JSON (%2)</source>
        <translation>Zeile %1: kein gültiges JSON (%2)</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>ein Objekt</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>eine Liste</translation>
    </message>
    <message>
        <source>%1 entries are more than the limit of %2</source>
        <translation>%1 Einträge überschreiten die Grenze von %2</translation>
    </message>
    <message>
        <source>unknown key; expected one of %1</source>
        <translation>unbekannter Schlüssel; möglich sind %1</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>longer than the limit of %1 characters</source>
        <translation>länger als die Grenze von %1 Zeichen</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>eine Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>einer der Werte %1</translation>
    </message>
    <message>
        <source>expected %1</source>
        <translation>erwartet wird %1</translation>
    </message>
    <message>
        <source>missing; expected %1</source>
        <translation>fehlt; erwartet wird %1</translation>
    </message>
    <message>
        <source>this is not a text file</source>
        <translation>dies ist keine Textdatei</translation>
    </message>
    <message>
        <source>line %1 is longer than 1 MB</source>
        <translation>Zeile %1 ist länger als 1 MB</translation>
    </message>
    <message>
        <source>Rows, left dot in bit 7</source>
        <translation>Zeilen, linker Punkt in Bit 7</translation>
    </message>
    <message>
        <source>Rows, left dot in bit 0 (XBM)</source>
        <translation>Zeilen, linker Punkt in Bit 0 (XBM)</translation>
    </message>
    <message>
        <source>Rows, 6 dots to a byte</source>
        <translation>Zeilen, 6 Punkte je Byte</translation>
    </message>
    <message>
        <source>Pages, top dot in bit 0</source>
        <translation>Pages, oberster Punkt in Bit 0</translation>
    </message>
    <message>
        <source>Pages, top dot in bit 7</source>
        <translation>Pages, oberster Punkt in Bit 7</translation>
    </message>
    <message>
        <source>Whole columns, top dot in bit 0</source>
        <translation>Ganze Spalten, oberster Punkt in Bit 0</translation>
    </message>
    <message>
        <source>Rows without padding</source>
        <translation>Zeilen ohne Füllbits</translation>
    </message>
    <message>
        <source>the encoding &quot;%1&quot; is not known; give a name such as UTF-8 or Shift_JIS</source>
        <translation>die Kodierung „%1“ ist unbekannt; nennen Sie eine wie UTF-8 oder Shift_JIS</translation>
    </message>
    <message>
        <source>the text is not valid %1</source>
        <translation>der Text ist kein gültiges %1</translation>
    </message>
    <message>
        <source>it is not text: it holds the control code %1</source>
        <translation>dies ist kein Text: Die Datei enthält den Steuercode %1</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not %2</source>
        <translation>„%1“ ist ungültig; erwartet wird %2</translation>
    </message>
    <message>
        <source>a hex byte</source>
        <translation>ein Hex-Byte</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes one value</source>
        <translation>„%1“ erwartet einen Wert</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was already given another value</source>
        <translation>„%1“ hat bereits einen anderen Wert</translation>
    </message>
    <message>
        <source>a RAM size in KB, up to 64</source>
        <translation>eine RAM-Größe in KB, bis 64</translation>
    </message>
    <message>
        <source>unknown step &quot;%1&quot;; expected one of %2</source>
        <translation>unbekannter Schritt „%1“; möglich sind %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs at least one value</source>
        <translation>„%1“ braucht mindestens einen Wert</translation>
    </message>
    <message>
        <source>one hex digit</source>
        <translation>eine Hex-Ziffer</translation>
    </message>
    <message>
        <source>a whole number of microseconds</source>
        <translation>eine ganze Zahl von Mikrosekunden</translation>
    </message>
    <message>
        <source>a trace begins with &quot;module ID&quot;</source>
        <translation>ein Trace beginnt mit &quot;module ID&quot;</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>the trace is empty; it should begin with &quot;module ID&quot;</source>
        <translation>der Trace ist leer; er muss mit &quot;module ID&quot; beginnen</translation>
    </message>
    <message>
        <source>In font &quot;%1&quot;, %2 is too large for a cell of %3 dots.</source>
        <translation>In der Schrift „%1“ ist %2 zu groß für eine Zelle von %3 Punkten.</translation>
    </message>
    <message>
        <source>Redraw it, or choose another font for the text layer.</source>
        <translation>Zeichnen Sie es neu oder wählen Sie eine andere Schrift für die Textebene.</translation>
    </message>
    <message>
        <source>ROM %1 has no %2, and there is no glyph for it.</source>
        <translation>ROM %1 hat kein %2, und es gibt keine Glyphe dafür.</translation>
    </message>
    <message>
        <source>Draw one.</source>
        <translation>Zeichnen Sie eine.</translation>
    </message>
    <message>
        <source>There is no glyph named &quot;%1&quot;.</source>
        <translation>Es gibt keine Glyphe namens „%1“.</translation>
    </message>
    <message>
        <source>Add it, or take it off the screen.</source>
        <translation>Fügen Sie sie hinzu oder nehmen Sie sie von der Seite.</translation>
    </message>
    <message>
        <source>Glyph &quot;%1&quot; has dots outside this module&apos;s %2 cell.</source>
        <translation>Glyphe „%1“ hat Punkte außerhalb der %2-Zelle dieses Moduls.</translation>
    </message>
    <message>
        <source>They are kept, but not shown.</source>
        <translation>Sie bleiben erhalten, werden aber nicht gezeigt.</translation>
    </message>
    <message>
        <source>Glyph &quot;%1&quot; is pinned to slot %2, but this module has %3 slots.</source>
        <translation>Glyphe „%1“ ist auf Platz %2 fixiert, dieses Modul hat aber %3 Plätze.</translation>
    </message>
    <message>
        <source>It takes a free slot instead.</source>
        <translation>Sie belegt stattdessen einen freien Platz.</translation>
    </message>
    <message>
        <source>Code %1 shows slot %2, to which no glyph is pinned.</source>
        <translation>Code %1 zeigt Platz %2, auf dem keine Glyphe fixiert ist.</translation>
    </message>
    <message>
        <source>The slot is left blank for your firmware to fill.</source>
        <translation>Der Platz bleibt leer, damit Ihre Firmware ihn füllen kann.</translation>
    </message>
    <message>
        <source>The ROM&apos;s &quot;%1&quot; is near.</source>
        <translation>Das ROM-Zeichen „%1“ ist ähnlich.</translation>
    </message>
    <message>
        <source>A module with ROM %1 has it built in.</source>
        <translation>Ein Modul mit ROM %1 hat es eingebaut.</translation>
    </message>
    <message>
        <source>A %1 cannot be driven on 4 wires; it has no 4-bit interface</source>
        <translation>Ein %1 lässt sich nicht über 4 Leitungen ansteuern; er hat keine 4-Bit-Schnittstelle</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; does not fit on the glass.</source>
        <translation>Feld „%1“ passt nicht auf die Anzeige.</translation>
    </message>
    <message>
        <source>Move it, or make it smaller.</source>
        <translation>Verschieben oder verkleinern Sie es.</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; overlaps &quot;%2&quot;.</source>
        <translation>Feld „%1“ überlappt „%2“.</translation>
    </message>
    <message>
        <source>Move one of them.</source>
        <translation>Verschieben Sie eines davon.</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; hides text under it.</source>
        <translation>Feld „%1“ verdeckt Text.</translation>
    </message>
    <message>
        <source>Move the field, or delete that text.</source>
        <translation>Verschieben Sie das Feld oder löschen Sie den Text.</translation>
    </message>
    <message>
        <source>Bar &quot;%1&quot; has no range.</source>
        <translation>Balken „%1“ hat keinen Wertebereich.</translation>
    </message>
    <message>
        <source>Make its full value larger than its empty one.</source>
        <translation>Der Wert für „voll“ muss größer sein als der für „leer“.</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; is too narrow for any number in its format.</source>
        <translation>Feld „%1“ ist für jede Zahl in seinem Format zu schmal.</translation>
    </message>
    <message>
        <source>Widen it, or use fewer decimals.</source>
        <translation>Verbreitern Sie es oder verwenden Sie weniger Dezimalstellen.</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; has nothing to show.</source>
        <translation>Feld „%1“ hat keinen Inhalt.</translation>
    </message>
    <message>
        <source>Give it a text or a glyph.</source>
        <translation>Geben Sie ihm einen Text oder eine Glyphe.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit in field &quot;%2&quot;.</source>
        <translation>„%1“ passt nicht in das Feld „%2“.</translation>
    </message>
    <message>
        <source>A frame is one character or glyph.</source>
        <translation>Ein Einzelbild ist ein Zeichen oder eine Glyphe.</translation>
    </message>
    <message>
        <source>Shorten it, or widen the field.</source>
        <translation>Kürzen Sie den Text oder verbreitern Sie das Feld.</translation>
    </message>
    <message>
        <source>It is off the glass.</source>
        <translation>Es liegt außerhalb der Anzeige.</translation>
    </message>
    <message>
        <source>Move it, or delete it.</source>
        <translation>Verschieben oder löschen Sie es.</translation>
    </message>
    <message>
        <source>It does not fit on the glass.</source>
        <translation>Es passt nicht auf die Anzeige.</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; lies where the frames differ.</source>
        <translation>Feld „%1“ liegt dort, wo sich die Einzelbilder unterscheiden.</translation>
    </message>
    <message>
        <source>Move it, or make it opaque and put it in front.</source>
        <translation>Verschieben Sie es, oder machen Sie es deckend und holen Sie es nach vorn.</translation>
    </message>
    <message>
        <source>There is no font named &quot;%1&quot;.</source>
        <translation>Es gibt keine Schrift namens „%1“.</translation>
    </message>
    <message>
        <source>Choose another.</source>
        <translation>Wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>Font &quot;%1&quot; has no %2.</source>
        <translation>Die Schrift „%1“ hat kein %2.</translation>
    </message>
    <message>
        <source>Choose another font, or do without.</source>
        <translation>Wählen Sie eine andere Schrift oder verzichten Sie darauf.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit in its field.</source>
        <translation>„%1“ passt nicht in das Feld.</translation>
    </message>
    <message>
        <source>Bar &quot;%1&quot; has no room inside its border.</source>
        <translation>Balken „%1“ hat innerhalb seines Rahmens keinen Raum.</translation>
    </message>
    <message>
        <source>Make it larger, or take the border off.</source>
        <translation>Vergrößern Sie ihn oder entfernen Sie den Rahmen.</translation>
    </message>
    <message>
        <source>Give it a picture.</source>
        <translation>Geben Sie ihm ein Bild.</translation>
    </message>
    <message>
        <source>It is kept in the project; shorten it, or choose a larger module.</source>
        <translation>Der Text bleibt im Projekt; kürzen Sie ihn oder wählen Sie ein größeres Modul.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit on the glass.</source>
        <translation>„%1“ passt nicht auf die Anzeige.</translation>
    </message>
    <message>
        <source>It is in display RAM, and shows when the firmware shifts the display.</source>
        <translation>Der Text liegt im Display-RAM und erscheint, wenn die Firmware die Anzeige verschiebt.</translation>
    </message>
    <message>
        <source>The text has %1 rows, which do not fit on a glass of %2.</source>
        <translation>Der Text hat %1 Zeilen und passt nicht auf eine Anzeige mit %2.</translation>
    </message>
    <message>
        <source>They are kept in the project.</source>
        <translation>Der Inhalt bleibt im Projekt erhalten.</translation>
    </message>
    <message>
        <source>A character module cannot show graphics or attributes.</source>
        <translation>Ein Zeichenmodul kann weder Grafik noch Attribute zeigen.</translation>
    </message>
    <message>
        <source>Attributes use the graphic area, so the graphics are not shown.</source>
        <translation>Attribute belegen den Grafikbereich, daher wird die Grafik nicht gezeigt.</translation>
    </message>
    <message>
        <source>The graphics reach to %1 dots, and do not fit on a glass of %2.</source>
        <translation>Die Grafik reicht bis %1 Punkte und passt nicht auf eine Anzeige mit %2.</translation>
    </message>
    <message>
        <source>Graphics use the graphic area, so the attributes are not shown.</source>
        <translation>Die Grafik belegt den Grafikbereich, daher werden die Attribute nicht gezeigt.</translation>
    </message>
    <message>
        <source>Attributes show only in attribute mode.</source>
        <translation>Attribute sind nur im Attributmodus zu sehen.</translation>
    </message>
    <message>
        <source>The cursor is off the glass.</source>
        <translation>Der Cursor liegt außerhalb der Anzeige.</translation>
    </message>
    <message>
        <source>Move it, or switch it off.</source>
        <translation>Verschieben Sie ihn oder schalten Sie ihn aus.</translation>
    </message>
    <message>
        <source>As tiles, this screen would need %1 glyphs, and there is room for %2.</source>
        <translation>Als Kacheln bräuchte diese Seite %1 Glyphen; Platz ist für %2.</translation>
    </message>
    <message>
        <source>Without the ROM there is room for 256: see Properties ▸ Memory.</source>
        <translation>Ohne das ROM ist Platz für 256: siehe Eigenschaften ▸ Speicher.</translation>
    </message>
    <message>
        <source>This screen has no reverse cells.</source>
        <translation>Diese Seite hat keine inversen Zellen.</translation>
    </message>
    <message>
        <source>reverse</source>
        <translation>reverse</translation>
    </message>
    <message>
        <source>Blocks cannot blink or hide text. Those attributes are kept, but do not show.</source>
        <translation>Blöcke können Text weder blinken lassen noch verbergen. Diese Attribute bleiben erhalten, sind aber nicht zu sehen.</translation>
    </message>
    <message>
        <source>Tiles cannot play frames. Delete all but one frame first.</source>
        <translation>Kacheln können keine Einzelbilder abspielen. Löschen Sie zuerst alle bis auf eines.</translation>
    </message>
    <message>
        <source>Tiles cannot change, so they cannot show the drawn field &quot;%1&quot;. Delete the drawn fields first, or draw the reverse cells as blocks.</source>
        <translation>Kacheln sind unveränderlich und können daher das Grafikfeld „%1“ nicht zeigen. Löschen Sie zuerst die Grafikfelder oder zeichnen Sie die inversen Zellen als Blöcke.</translation>
    </message>
    <message>
        <source>Dots behind fields or off the glass cannot become tiles. They are kept, but do not show.</source>
        <translation>Punkte hinter Feldern oder außerhalb der Anzeige können nicht zu Kacheln werden. Sie bleiben erhalten, sind aber nicht zu sehen.</translation>
    </message>
    <message>
        <source>graphic area</source>
        <translation>Grafikbereich</translation>
    </message>
    <message>
        <source>attribute area</source>
        <translation>Attributbereich</translation>
    </message>
    <message>
        <source>text area</source>
        <translation>Textbereich</translation>
    </message>
    <message>
        <source>glyph area</source>
        <translation>Glyphenbereich</translation>
    </message>
    <message>
        <source>second %1</source>
        <translation>2. %1</translation>
    </message>
    <message>
        <source>Move it, or let the map be laid out automatically.</source>
        <translation>Verschieben Sie ihn oder lassen Sie den Speicher automatisch aufteilen.</translation>
    </message>
    <message>
        <source>Check the RAM size; this glass needs more.</source>
        <translation>Prüfen Sie die RAM-Größe; diese Anzeige braucht mehr.</translation>
    </message>
    <message>
        <source>Check the RAM size, or use one page.</source>
        <translation>Prüfen Sie die RAM-Größe oder verwenden Sie nur eine Speicherseite.</translation>
    </message>
    <message>
        <source>The %1 does not fit in %2 KB of RAM.</source>
        <translation>Der %1 passt nicht in %2 KB RAM.</translation>
    </message>
    <message>
        <source>The %1 overlaps the %2.</source>
        <translation>Der %1 überlappt den %2.</translation>
    </message>
    <message>
        <source>Graphic rows are %1 bytes apart, so they overlap.</source>
        <translation>Die Grafikzeilen liegen %1 Bytes auseinander und überlappen sich daher.</translation>
    </message>
    <message>
        <source>Text rows are %1 bytes apart, so they overlap.</source>
        <translation>Die Textzeilen liegen %1 Bytes auseinander und überlappen sich daher.</translation>
    </message>
    <message>
        <source>With %1 cells, a row takes %2 bytes.</source>
        <translation>Mit %1-Zellen belegt eine Zeile %2 Bytes.</translation>
    </message>
    <message>
        <source>The datasheet describes attributes only for rows of equal length.</source>
        <translation>Das Datenblatt beschreibt Attribute nur für gleich lange Zeilen.</translation>
    </message>
    <message>
        <source>Give text and graphics the same bytes to a row.</source>
        <translation>Geben Sie Text und Grafik gleich viele Bytes je Zeile.</translation>
    </message>
    <message>
        <source>The module scans %1 columns, which do not fill its glass.</source>
        <translation>Das Modul steuert %1 Spalten an, die seine Anzeige nicht füllen.</translation>
    </message>
    <message>
        <source>Use 8x8 cells.</source>
        <translation>Verwenden Sie 8x8-Zellen.</translation>
    </message>
    <message>
        <source>project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>screen &quot;%1&quot;</source>
        <translation>Seite „%1“</translation>
    </message>
    <message>
        <source>error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Slots that field &quot;%1&quot; needs for all its values: %2.</source>
        <translation>Plätze, die Feld „%1“ für alle seine Werte braucht: %2.</translation>
    </message>
    <message>
        <source>It is in field &quot;%1&quot;.</source>
        <translation>Es steht im Feld „%1“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are both pinned to slot %3.</source>
        <translation>„%1“ und „%2“ sind beide auf Platz %3 fixiert.</translation>
    </message>
    <message>
        <source>Unpin one of them.</source>
        <translation>Lösen Sie eine der Fixierungen.</translation>
    </message>
    <message>
        <source>Use fewer different shapes on this screen.</source>
        <translation>Verwenden Sie auf dieser Seite weniger verschiedene Formen.</translation>
    </message>
    <message>
        <source>field &quot;%1&quot;</source>
        <translation>Feld „%1“</translation>
    </message>
    <message>
        <source>glyph &quot;%1&quot;</source>
        <translation>Glyphe „%1“</translation>
    </message>
    <message>
        <source>the text has %1 lines; a screen holds at most %2</source>
        <translation>der Text hat %1 Zeilen; eine Seite fasst höchstens %2</translation>
    </message>
    <message>
        <source>line %1 has %2 characters; a row holds at most %3</source>
        <translation>Zeile %1 hat %2 Zeichen; eine Zeile fasst höchstens %3</translation>
    </message>
    <message>
        <source>A screen holds at most %1 cells</source>
        <translation>Eine Seite fasst höchstens %1 Zellen</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;; it is one of %3</source>
        <translation>%1 kann nicht „%2“ sein; möglich sind %3</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;; it is a number from %3 to %4</source>
        <translation>%1 kann nicht „%2“ sein; erwartet wird eine Zahl von %3 bis %4</translation>
    </message>
    <message>
        <source>pins cannot hold &quot;%1&quot;; write them as rs=12,e=11</source>
        <translation>pins kann „%1“ nicht enthalten; schreiben Sie etwa rs=12,e=11</translation>
    </message>
    <message>
        <source>there is no setting &quot;%1&quot;</source>
        <translation>es gibt keine Einstellung „%1“</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>A screen holds at most %1 fields</source>
        <translation>Eine Seite fasst höchstens %1 Felder</translation>
    </message>
    <message>
        <source>A field holds at most %1 texts of %2 characters</source>
        <translation>Ein Feld fasst höchstens %1 Texte mit je %2 Zeichen</translation>
    </message>
    <message>
        <source>expected 2 or 4</source>
        <translation>erwartet wird 2 oder 4</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Voll</translation>
    </message>
    <message>
        <source>Dense</source>
        <translation>Dicht</translation>
    </message>
    <message>
        <source>Chequer</source>
        <translation>Schachbrett</translation>
    </message>
    <message>
        <source>Sparse</source>
        <translation>Locker</translation>
    </message>
    <message>
        <source>Faint</source>
        <translation>Schwach</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Diagonal</source>
        <translation>Diagonal</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>Gitter</translation>
    </message>
    <message>
        <source>Bricks</source>
        <translation>Ziegel</translation>
    </message>
    <message>
        <source>A line of a font reaches at most %1 dots from its baseline</source>
        <translation>Eine Schriftzeile reicht höchstens %1 Punkte von ihrer Grundlinie weg</translation>
    </message>
    <message>
        <source>The glyph of %1 would reach past the limit of %2 dots</source>
        <translation>Die Glyphe für %1 würde die Grenze von %2 Punkten überschreiten</translation>
    </message>
    <message>
        <source>Font &quot;%1&quot; does not fit this module&apos;s cell of %2 dots: its %3 is %4; choose a smaller font</source>
        <translation>Die Schrift „%1“ passt nicht in die Zelle dieses Moduls (%2 Punkte): %3 misst %4; wählen Sie eine kleinere Schrift</translation>
    </message>
    <message>
        <source>larger than the limit of %1 dots</source>
        <translation>größer als die Grenze von %1 Punkten</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is used twice</source>
        <translation>„%1“ wird doppelt verwendet</translation>
    </message>
    <message>
        <source>A screen holds at most %1 frames</source>
        <translation>Eine Seite fasst höchstens %1 Einzelbilder</translation>
    </message>
    <message>
        <source>A screen holds at most %1 items</source>
        <translation>Eine Seite fasst höchstens %1 Objekte</translation>
    </message>
    <message>
        <source>A text holds at most %1 characters</source>
        <translation>Ein Text fasst höchstens %1 Zeichen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a field, so it cannot become fixed dots</source>
        <translation>„%1“ ist ein Feld und kann daher nicht zu festen Punkten werden</translation>
    </message>
    <message>
        <source>expected a PNG in Base64</source>
        <translation>erwartet wird ein PNG in Base64</translation>
    </message>
    <message>
        <source>expected either &quot;glyph&quot; or &quot;code&quot;</source>
        <translation>erwartet wird entweder &quot;glyph&quot; oder &quot;code&quot;</translation>
    </message>
    <message>
        <source>expected a name of 1 to %1 characters</source>
        <translation>erwartet wird ein Name mit 1 bis %1 Zeichen</translation>
    </message>
    <message>
        <source>expected one character</source>
        <translation>erwartet wird genau ein Zeichen</translation>
    </message>
    <message>
        <source>the project has more than the limit of %1 dots</source>
        <translation>das Projekt überschreitet die Grenze von %1 Punkten</translation>
    </message>
    <message>
        <source>the project has more than the limit of %1 cells</source>
        <translation>das Projekt überschreitet die Grenze von %1 Zellen</translation>
    </message>
    <message>
        <source>row %1 is longer than the limit of %2 cells</source>
        <translation>Zeile %1 überschreitet die Grenze von %2 Zellen</translation>
    </message>
    <message>
        <source>row %1 holds &quot;%2&quot;; expected one of %3</source>
        <translation>Zeile %1 enthält „%2“; möglich sind %3</translation>
    </message>
    <message>
        <source>There is no screen &quot;%1&quot;; the project has %2</source>
        <translation>Es gibt keine Seite „%1“; das Projekt hat %2</translation>
    </message>
    <message>
        <source>A project holds at most %1 screens</source>
        <translation>Ein Projekt fasst höchstens %1 Seiten</translation>
    </message>
    <message>
        <source>A project holds at most %1 glyphs</source>
        <translation>Ein Projekt fasst höchstens %1 Glyphen</translation>
    </message>
    <message>
        <source>A project holds at most %1 fonts</source>
        <translation>Ein Projekt fasst höchstens %1 Schriften</translation>
    </message>
    <message>
        <source>expected either &quot;dots&quot; or &quot;frames&quot;</source>
        <translation>erwartet wird entweder &quot;dots&quot; oder &quot;frames&quot;</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in a frame that the screen does not have</source>
        <translation>„%1“ liegt in einem Einzelbild, das die Seite nicht hat</translation>
    </message>
    <message>
        <source>this is not an LCD Studio project; open a .lcdproj file, or import this one into a project</source>
        <translation>dies ist kein LCD-Studio-Projekt; öffnen Sie eine .lcdproj-Datei, oder importieren Sie diese in ein Projekt</translation>
    </message>
    <message>
        <source>it needs LCD Studio %1 or later, and this is %2</source>
        <translation>die Datei erfordert LCD Studio %1 oder neuer; dies ist %2</translation>
    </message>
    <message>
        <source>it needs an LCD Studio that reads format version %1; this one reads up to %2</source>
        <translation>die Datei erfordert ein LCD Studio, das Formatversion %1 liest; dieses liest bis %2</translation>
    </message>
    <message>
        <source>there is no font &quot;%1&quot;</source>
        <translation>es gibt keine Schrift „%1“</translation>
    </message>
    <message>
        <source>a project has at least one screen</source>
        <translation>ein Projekt hat mindestens eine Seite</translation>
    </message>
    <message>
        <source>a project file holds at most %1 MB</source>
        <translation>eine Projektdatei fasst höchstens %1 MB</translation>
    </message>
    <message>
        <source>A library&apos;s object has its own pins; give them where your sketch makes it</source>
        <translation>Das Objekt einer Bibliothek hat eigene Pins; geben Sie diese dort an, wo Ihr Sketch es erzeugt</translation>
    </message>
    <message>
        <source>%1 cannot be on &quot;%2&quot;; a backpack has the bits 0 to 7</source>
        <translation>%1 kann nicht auf „%2“ liegen; ein Backpack hat die Bits 0 bis 7</translation>
    </message>
    <message>
        <source>%1 cannot be on &quot;%2&quot;; a pin is a number, or a name such as A0</source>
        <translation>%1 kann nicht auf „%2“ liegen; ein Pin ist eine Zahl oder ein Name wie A0</translation>
    </message>
    <message>
        <source>%1 and %2 are both on pin %3; give one of them another</source>
        <translation>%1 und %2 liegen beide auf Pin %3; geben Sie einem davon einen anderen</translation>
    </message>
    <message>
        <source>This wiring has no signal &quot;%1&quot;; it has %2</source>
        <translation>Diese Verdrahtung hat kein Signal „%1“; sie hat %2</translation>
    </message>
    <message>
        <source>The driver &quot;%1&quot; works one HD44780, and not %2; use &quot;parallel&quot;</source>
        <translation>Der Treiber „%1“ steuert einen einzelnen HD44780 an, nicht %2; verwenden Sie &quot;parallel&quot;</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be the name of the library&apos;s object; use letters, digits and underscores</source>
        <translation>„%1“ ist als Name des Bibliotheksobjekts nicht möglich; verwenden Sie Buchstaben, Ziffern und Unterstriche</translation>
    </message>
    <message>
        <source>Nothing was exported, because the project has errors:</source>
        <translation>Es wurde nichts exportiert, weil das Projekt Fehler hat:</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; means something else to that language; choose another</source>
        <translation>Der Name „%1“ hat in dieser Sprache eine andere Bedeutung; wählen Sie einen anderen</translation>
    </message>
    <message>
        <source>a drawn field&apos;s glyphs and pictures may reach up to 255 dots each way</source>
        <translation>Glyphen und Bilder eines Grafikfelds dürfen in jeder Richtung bis zu 255 Punkte messen</translation>
    </message>
    <message>
        <source>Font &quot;%1&quot;</source>
        <translation>Schrift „%1“</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot;</source>
        <translation>Feld „%1“</translation>
    </message>
    <message>
        <source>it has none of those characters</source>
        <translation>die Schrift hat keines dieser Zeichen</translation>
    </message>
    <message>
        <source>it has no glyphs</source>
        <translation>die Schrift hat keine Glyphen</translation>
    </message>
    <message>
        <source>The project has no fonts; add one first</source>
        <translation>Das Projekt hat keine Schriften; fügen Sie zuerst eine hinzu</translation>
    </message>
    <message>
        <source>There is no font &quot;%1&quot;; the project has %2</source>
        <translation>Es gibt keine Schrift „%1“; das Projekt hat %2</translation>
    </message>
    <message>
        <source>Adafruit GFX</source>
        <translation>Adafruit GFX</translation>
    </message>
    <message>
        <source>u8g2</source>
        <translation>u8g2</translation>
    </message>
    <message>
        <source>BDF</source>
        <translation>BDF</translation>
    </message>
    <message>
        <source>T6963C CG RAM</source>
        <translation>T6963C CG RAM</translation>
    </message>
    <message>
        <source>Array by rows</source>
        <translation>Array, zeilenweise</translation>
    </message>
    <message>
        <source>Array by columns</source>
        <translation>Array, spaltenweise</translation>
    </message>
    <message>
        <source>BDF is text, and has no binary form</source>
        <translation>BDF ist Text und hat keine Binärform</translation>
    </message>
    <message>
        <source>Font &quot;%1&quot; was not exported</source>
        <translation>Die Schrift „%1“ wurde nicht exportiert</translation>
    </message>
    <message>
        <source>C, binary</source>
        <translation>C, binär</translation>
    </message>
    <message>
        <source>C, hex</source>
        <translation>C, hex</translation>
    </message>
    <message>
        <source>Python</source>
        <translation>Python</translation>
    </message>
    <message>
        <source>BASCOM</source>
        <translation>BASCOM</translation>
    </message>
    <message>
        <source>Assembler</source>
        <translation>Assembler</translation>
    </message>
    <message>
        <source>The template</source>
        <translation>Die Vorlage</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a code, a rising range such as 32-126, or a script such as cyrillic</source>
        <translation>„%1“ ist weder ein Code noch ein aufsteigender Bereich wie 32-126 noch ein Schriftsystem wie cyrillic</translation>
    </message>
    <message>
        <source>it has %1 glyphs, and CG RAM holds %2; leave some characters out</source>
        <translation>die Schrift hat %1 Glyphen, das CG RAM fasst %2; lassen Sie Zeichen weg</translation>
    </message>
    <message>
        <source>the glyph of %1 is %2 dots, and a cell is %3</source>
        <translation>die Glyphe für %1 misst %2 Punkte, eine Zelle aber %3</translation>
    </message>
    <message>
        <source>the glyph of %1 has %2 %3, and %4 allows %5 to %6</source>
        <translation>die Glyphe für %1 hat %2 %3, %4 erlaubt aber %5 bis %6</translation>
    </message>
    <message>
        <source>it has %1, and %2 has no codes past %3; leave those characters out</source>
        <translation>die Schrift enthält %1, %2 kennt aber keine Codes über %3; lassen Sie diese Zeichen weg</translation>
    </message>
    <message>
        <source>a width of</source>
        <translation>eine Breite von</translation>
    </message>
    <message>
        <source>a height of</source>
        <translation>eine Höhe von</translation>
    </message>
    <message>
        <source>an advance of</source>
        <translation>einen Vorschub von</translation>
    </message>
    <message>
        <source>an xOffset of</source>
        <translation>einen xOffset von</translation>
    </message>
    <message>
        <source>a yOffset of</source>
        <translation>einen yOffset von</translation>
    </message>
    <message>
        <source>with the glyph of %1 its dots take %2 bytes, past GFX&apos;s limit of 64 KiB (%3)</source>
        <translation>mit der Glyphe für %1 belegen die Punkte %2 Bytes und überschreiten die GFX-Grenze von 64 KiB (%3)</translation>
    </message>
    <message>
        <source>its line is %1 dots tall, and GFX allows a yAdvance up to 255; make the font smaller, or choose another format</source>
        <translation>die Zeile ist %1 Punkte hoch, GFX erlaubt aber einen yAdvance bis 255; verkleinern Sie die Schrift, oder wählen Sie ein anderes Format</translation>
    </message>
    <message>
        <source>the entry for %1 points outside the font&apos;s bitmaps</source>
        <translation>der Eintrag für %1 verweist auf eine Stelle außerhalb der Bitmaps der Schrift</translation>
    </message>
    <message>
        <source>its left edge at</source>
        <translation>ihren linken Rand bei</translation>
    </message>
    <message>
        <source>its bottom edge at</source>
        <translation>ihren unteren Rand bei</translation>
    </message>
    <message>
        <source>the glyph of %1 packs into %2 bytes, and u8g2 allows up to %3; make the font smaller, or choose another format</source>
        <translation>die Glyphe für %1 belegt gepackt %2 Bytes, u8g2 erlaubt aber höchstens %3; verkleinern Sie die Schrift, oder wählen Sie ein anderes Format</translation>
    </message>
    <message>
        <source>its glyphs together span %1 dots, and u8g2 allows 255 each way; make the font smaller, or choose another format</source>
        <translation>die Glyphen umspannen zusammen %1 Punkte, u8g2 erlaubt aber 255 je Richtung; verkleinern Sie die Schrift, oder wählen Sie ein anderes Format</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 glyphs</source>
        <translation>die Grenze von %1 Glyphen ist überschritten</translation>
    </message>
    <message>
        <source>its size must be that of one glyph, such as 6x8</source>
        <translation>die Größe muss die einer Glyphe sein, etwa 6x8</translation>
    </message>
    <message>
        <source>a grid of glyphs is at most %1 pixels each way</source>
        <translation>ein Glyphenraster misst in jeder Richtung höchstens %1 Pixel</translation>
    </message>
    <message>
        <source>a picture of %1 is no usual grid; give the size of one glyph within it</source>
        <translation>ein Bild von %1 ist kein übliches Raster; geben Sie die Größe einer Glyphe darin an</translation>
    </message>
    <message>
        <source>a picture of %1 does not divide into whole glyphs of %2</source>
        <translation>ein Bild von %1 lässt sich nicht in ganze Glyphen von %2 teilen</translation>
    </message>
    <message>
        <source>No font &quot;%1&quot; is installed; give the path of its file</source>
        <translation>Es ist keine Schrift „%1“ installiert; geben Sie den Pfad ihrer Datei an</translation>
    </message>
    <message>
        <source>; there is %1</source>
        <translation>; es gibt %1</translation>
    </message>
    <message>
        <source>There is no font %1:%2; there is %3</source>
        <translation>Es gibt keine Schrift %1:%2; es gibt %3</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>der Inhalt ist leer</translation>
    </message>
    <message>
        <source>it is no font that is known; for a bare table of glyphs, give their size</source>
        <translation>dies ist kein bekanntes Schriftformat; geben Sie bei einer reinen Glyphentabelle die Glyphengröße an</translation>
    </message>
    <message>
        <source>no glyphs were found, or none was asked for</source>
        <translation>es wurden keine Glyphen gefunden oder keine angefordert</translation>
    </message>
    <message>
        <source>it has no %1</source>
        <translation>nicht enthalten: %1</translation>
    </message>
    <message>
        <source>it replaces the font &quot;%1&quot;, which had %2 glyphs</source>
        <translation>ersetzt die Schrift „%1“, die %2 Glyphen hatte</translation>
    </message>
    <message>
        <source>the font is damaged (%1)</source>
        <translation>die Schrift ist beschädigt (%1)</translation>
    </message>
    <message>
        <source>no size was given, so it was drawn at %1 dots to the em</source>
        <translation>ohne Größenangabe wurde mit %1 Punkten je Geviert gezeichnet</translation>
    </message>
    <message>
        <source>it is a bitmap font %1 dots tall, which was not resized</source>
        <translation>dies ist eine %1 Punkte hohe Bitmap-Schrift; sie wurde nicht skaliert</translation>
    </message>
    <message>
        <source>its codes are not known to be Unicode, and were kept as they are</source>
        <translation>die Codes sind nicht als Unicode ausgewiesen und wurden unverändert übernommen</translation>
    </message>
    <message>
        <source>it is a colour picture</source>
        <translation>es ist ein Farbbild</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 dots</source>
        <translation>die Grenze von %1 Punkten ist überschritten</translation>
    </message>
    <message>
        <source>the header of the PSF font is damaged; get a whole copy of it</source>
        <translation>der Header der PSF-Schrift ist beschädigt; besorgen Sie eine vollständige Kopie</translation>
    </message>
    <message>
        <source>the PSF font is cut short; get a whole copy of it</source>
        <translation>die PSF-Schrift ist unvollständig; besorgen Sie eine vollständige Kopie</translation>
    </message>
    <message>
        <source>its GFXfont should list two arrays and three numbers</source>
        <translation>der GFXfont muss zwei Arrays und drei Zahlen nennen</translation>
    </message>
    <message>
        <source>its GFXfont points to &quot;%1&quot;, which is not there</source>
        <translation>der GFXfont verweist auf „%1“, das nicht vorhanden ist</translation>
    </message>
    <message>
        <source>it is cut short: an array is never closed; get a whole copy of it</source>
        <translation>der Code ist unvollständig: Ein Array wird nie geschlossen; besorgen Sie eine vollständige Kopie</translation>
    </message>
    <message>
        <source>it is no font that is known, and has no array of bytes</source>
        <translation>dies ist kein bekanntes Schriftformat und enthält kein Byte-Array</translation>
    </message>
    <message>
        <source>it has no array &quot;%1&quot;</source>
        <translation>es gibt kein Array „%1“</translation>
    </message>
    <message>
        <source>it has GFX glyphs, but its GFXfont is damaged or cut short; get a whole copy of it</source>
        <translation>GFX-Glyphen sind vorhanden, aber der GFXfont ist beschädigt oder unvollständig; besorgen Sie eine vollständige Kopie</translation>
    </message>
    <message>
        <source>%1 columns a glyph, top dot in bit 0</source>
        <translation>%1 Spalten je Glyphe, oberster Punkt in Bit 0</translation>
    </message>
    <message>
        <source>XBM</source>
        <translation>XBM</translation>
    </message>
    <message>
        <source>%1 rows a glyph</source>
        <translation>%1 Zeilen je Glyphe</translation>
    </message>
    <message>
        <source>%1, left dot in bit 7</source>
        <translation>%1, linker Punkt in Bit 7</translation>
    </message>
    <message>
        <source>its last byte was taken for an end marker</source>
        <translation>das letzte Byte wurde als Endmarke gewertet</translation>
    </message>
    <message>
        <source>its numbers are not bytes</source>
        <translation>die Zahlen sind keine Bytes</translation>
    </message>
    <message>
        <source>its dots are %1, and a cell is %2</source>
        <translation>die Punkte messen %1, eine Zelle aber %2</translation>
    </message>
    <message>
        <source>its %1 numbers do not divide into whole glyphs</source>
        <translation>die %1 Zahlen lassen sich nicht in ganze Glyphen teilen</translation>
    </message>
    <message>
        <source>its rows are wider than %1 dots</source>
        <translation>die Zeilen sind breiter als %1 Punkte</translation>
    </message>
    <message>
        <source>its name suggests other data</source>
        <translation>der Name deutet auf andere Daten hin</translation>
    </message>
    <message>
        <source>it is not written as bytes</source>
        <translation>es ist nicht als Bytes geschrieben</translation>
    </message>
    <message>
        <source>its numbers count in steps of one, as pins do</source>
        <translation>die Zahlen steigen in Einerschritten, wie bei Pins</translation>
    </message>
    <message>
        <source>it is all zeros</source>
        <translation>es enthält nur Nullen</translation>
    </message>
    <message>
        <source>the program loads other arrays as glyphs, but not this one</source>
        <translation>das Programm lädt andere Arrays als Glyphen, dieses aber nicht</translation>
    </message>
    <message>
        <source>its numbers are too large for rows of dots</source>
        <translation>die Zahlen sind zu groß für Punktreihen</translation>
    </message>
    <message>
        <source>its %1 numbers do not divide into whole glyphs, so the last %2 are left out</source>
        <translation>die %1 Zahlen lassen sich nicht in ganze Glyphen teilen, daher entfallen die letzten %2</translation>
    </message>
    <message>
        <source>it looks like a glyph, but the program never loads it</source>
        <translation>es sieht wie eine Glyphe aus, wird vom Programm aber nie geladen</translation>
    </message>
    <message>
        <source>it was read as %1, but could also be %2</source>
        <translation>gelesen als %1, möglich wäre auch %2</translation>
    </message>
    <message>
        <source>nothing says how its dots are laid out; it was read as %1</source>
        <translation>die Anordnung der Punkte ist nicht erkennbar; gelesen als %1</translation>
    </message>
    <message>
        <source>a sheet of glyphs is at most %1 dots</source>
        <translation>ein Glyphenbogen misst höchstens %1 Punkte</translation>
    </message>
    <message>
        <source>line %1: check &quot;%2&quot;: %3</source>
        <translation>Zeile %1: Prüfen Sie „%2“: %3</translation>
    </message>
    <message>
        <source>line %1: &quot;%2&quot; was passed over: %3</source>
        <translation>Zeile %1: „%2“ wurde übergangen: %3</translation>
    </message>
    <message>
        <source>no glyphs were found; give source code with arrays of rows, or a picture</source>
        <translation>es wurden keine Glyphen gefunden; geben Sie Quelltext mit Arrays von Zeilen oder ein Bild an</translation>
    </message>
    <message>
        <source>%1: the glyph &quot;%2&quot; was replaced</source>
        <translation>%1: Die Glyphe „%2“ wurde ersetzt</translation>
    </message>
    <message>
        <source>the animation has %1 frames, more than the limit of %2</source>
        <translation>die Animation hat %1 Einzelbilder und überschreitet die Grenze von %2</translation>
    </message>
    <message>
        <source>the picture is %1 pixels, more than the limit of %2 million</source>
        <translation>das Bild hat %1 Pixel und überschreitet die Grenze von %2 Millionen</translation>
    </message>
    <message>
        <source>the animation has %1 frames of %2 pixels, more than the limit of %3 million in all</source>
        <translation>die Animation hat %1 Einzelbilder mit je %2 Pixeln und überschreitet die Grenze von insgesamt %3 Millionen</translation>
    </message>
    <message>
        <source>the %1 picture is damaged (%2)</source>
        <translation>das %1-Bild ist beschädigt (%2)</translation>
    </message>
    <message>
        <source>it is not a picture in a known format; save it as PNG</source>
        <translation>dies ist kein Bild in einem bekannten Format; speichern Sie es als PNG</translation>
    </message>
    <message>
        <source>it has no array of bytes that could be a picture; for glyphs, use --as glyphs</source>
        <translation>es gibt kein Byte-Array, das ein Bild sein könnte; verwenden Sie für Glyphen --as glyphs</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is the largest of %2 arrays; --array names another</source>
        <translation>„%1“ ist das größte von %2 Arrays; --array wählt ein anderes</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 bytes, and that size takes %3</source>
        <translation>„%1“ hat %2 Bytes, diese Größe braucht aber %3</translation>
    </message>
    <message>
        <source>it is %1 pixels, and was scaled down to fit %2 dots</source>
        <translation>das Bild hat %1 Pixel und wurde passend für %2 Punkte verkleinert</translation>
    </message>
    <message>
        <source>a character module takes only its first frame</source>
        <translation>ein Zeichenmodul übernimmt nur das erste Einzelbild</translation>
    </message>
    <message>
        <source>none of it is dark enough to be a dot; --invert takes the light parts</source>
        <translation>nichts ist dunkel genug für einen Punkt; --invert nimmt die hellen Teile</translation>
    </message>
    <message>
        <source>it gives the same screen name, &quot;%1&quot;, as %2; rename one of the files</source>
        <translation>die Datei ergibt denselben Seitennamen „%1“ wie %2; benennen Sie eine der Dateien um</translation>
    </message>
    <message>
        <source>it was read as Windows-1252. If it looks wrong, save it as UTF-8, or name its encoding with --encoding</source>
        <translation>als Windows-1252 gelesen. Sieht der Text falsch aus, speichern Sie ihn als UTF-8 oder nennen Sie die Kodierung mit --encoding</translation>
    </message>
    <message>
        <source>line %1: brackets are nested more than %2 deep</source>
        <translation>Zeile %1: Klammern sind mehr als %2 Stufen tief verschachtelt</translation>
    </message>
    <message>
        <source>line %1: what is handed to %2 could not be traced to an array</source>
        <translation>Zeile %1: Was an %2 übergeben wird, ließ sich keinem Array zuordnen</translation>
    </message>
    <message>
        <source>its bare numbers were read as hex, as MPASM does</source>
        <translation>Zahlen ohne Präfix wurden wie bei MPASM als Hex gelesen</translation>
    </message>
    <message>
        <source>the code is longer than the limit of %1 characters</source>
        <translation>der Code überschreitet die Grenze von %1 Zeichen</translation>
    </message>
    <message>
        <source>line %1: the comment ends in a backslash, which hides the next line from a compiler; that line was read all the same</source>
        <translation>Zeile %1: Der Kommentar endet mit einem Backslash, der die nächste Zeile vor dem Compiler verbirgt; sie wurde trotzdem gelesen</translation>
    </message>
    <message>
        <source>there are more than %1 channels</source>
        <translation>es gibt mehr als %1 Kanäle</translation>
    </message>
    <message>
        <source>the time is out of range</source>
        <translation>die Zeit liegt außerhalb des gültigen Bereichs</translation>
    </message>
    <message>
        <source>the time goes backwards</source>
        <translation>die Zeit läuft rückwärts</translation>
    </message>
    <message>
        <source>the capture has no start-up, so a usual one is put before it</source>
        <translation>dem Mitschnitt fehlt die Initialisierung, daher wird eine übliche vorangestellt</translation>
    </message>
    <message>
        <source>Text and glyphs that were written earlier are missing. If the capture does begin at power-on, say so.</source>
        <translation>Früher geschriebene Texte und Glyphen fehlen. Falls der Mitschnitt doch beim Einschalten beginnt, geben Sie das an.</translation>
    </message>
    <message>
        <source>the channels are named for another controller than that of %1; choose the module that was captured</source>
        <translation>die Kanäle sind für einen anderen Controller benannt als den von %1; wählen Sie das aufgezeichnete Modul</translation>
    </message>
    <message>
        <source>no channel is known to be %1; the channels are %2</source>
        <translation>kein Kanal ist als %1 bekannt; die Kanäle sind %2</translation>
    </message>
    <message>
        <source>it counts samples, and does not say at what rate; give the sample rate</source>
        <translation>die Datei zählt Abtastwerte, nennt aber keine Rate; geben Sie die Abtastrate an</translation>
    </message>
    <message>
        <source>an I2C backpack has one E line, and %1 needs two</source>
        <translation>ein I2C-Backpack hat eine E-Leitung, %1 braucht aber zwei</translation>
    </message>
    <message>
        <source>nothing answers at I2C address %1</source>
        <translation>an der I2C-Adresse %1 antwortet nichts</translation>
    </message>
    <message>
        <source>A backpack with no jumper closed is at 27, or at 3F with a PCF8574A.</source>
        <translation>Ein Backpack ohne geschlossenen Jumper liegt auf 27, mit einem PCF8574A auf 3F.</translation>
    </message>
    <message>
        <source>the capture has no write to the display</source>
        <translation>der Mitschnitt enthält keinen Schreibzugriff auf das Display</translation>
    </message>
    <message>
        <source>There is traffic for the I2C address %1.</source>
        <translation>Es gibt Datenverkehr für die I2C-Adresse %1.</translation>
    </message>
    <message>
        <source>Check which channel is SDA and which is SCL.</source>
        <translation>Prüfen Sie, welcher Kanal SDA und welcher SCL ist.</translation>
    </message>
    <message>
        <source>Check which channel is on which pin, and that R/W is low.</source>
        <translation>Prüfen Sie, welcher Kanal an welchem Pin liegt und ob R/W low ist.</translation>
    </message>
    <message>
        <source>some strobes, or the rests between them, last a single sample of %1, so the analyser may have missed others</source>
        <translation>manche Strobes oder die Pausen dazwischen dauern nur einen Abtastwert von %1, der Analysator könnte also andere verpasst haben</translation>
    </message>
    <message>
        <source>Capture at a higher rate before believing the faults.</source>
        <translation>Schneiden Sie mit höherer Rate mit, bevor Sie den Fehlern trauen.</translation>
    </message>
    <message>
        <source>the driver is for a backpack with DB4-DB7 on P0-P3, and E, R/W and RS on P4-P6</source>
        <translation>der Treiber ist für ein Backpack mit DB4-DB7 an P0-P3 und E, R/W und RS an P4-P6</translation>
    </message>
    <message>
        <source>It is read that way. Most backpacks have the data on P4-P7, and need another driver.</source>
        <translation>Es wird so gelesen. Die meisten Backpacks haben die Daten an P4-P7 und brauchen einen anderen Treiber.</translation>
    </message>
    <message>
        <source>it has no samples</source>
        <translation>es gibt keine Abtastwerte</translation>
    </message>
    <message>
        <source>There is no channel &quot;%1&quot;; there are %2</source>
        <translation>Es gibt keinen Kanal „%1“; vorhanden: %2</translation>
    </message>
    <message>
        <source>%1 and %2 are both on channel %3; give one of them another</source>
        <translation>%1 und %2 liegen beide auf Kanal %3; geben Sie einem davon einen anderen</translation>
    </message>
    <message>
        <source>there are headings, but no rows of levels</source>
        <translation>es gibt Überschriften, aber keine Zeilen mit Pegeln</translation>
    </message>
    <message>
        <source>this is neither a bus trace, a VCD file, nor a CSV table of levels</source>
        <translation>dies ist weder ein Bus-Trace noch eine VCD-Datei noch eine CSV-Tabelle mit Pegeln</translation>
    </message>
    <message>
        <source>the table has no row of headings</source>
        <translation>die Tabelle hat keine Kopfzeile</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time</source>
        <translation>„%1“ ist keine Zeit</translation>
    </message>
    <message>
        <source>it has %1 values, and the headings have %2</source>
        <translation>die Zeile hat %1 Werte, die Kopfzeile aber %2</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, which is neither 0 nor 1</source>
        <translation>%1 ist „%2“, also weder 0 noch 1</translation>
    </message>
    <message>
        <source>the file ends before $end</source>
        <translation>die Datei endet vor $end</translation>
    </message>
    <message>
        <source>the file ends before $enddefinitions</source>
        <translation>die Datei endet vor $enddefinitions</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not expected in the header</source>
        <translation>„%1“ wurde im Header nicht erwartet</translation>
    </message>
    <message>
        <source>the header has no $timescale</source>
        <translation>der Header hat kein $timescale</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a timescale, such as 10 ns</source>
        <translation>„%1“ ist keine Zeitbasis wie 10 ns</translation>
    </message>
    <message>
        <source>$var takes a type, a width, a code and a name</source>
        <translation>$var erwartet Typ, Breite, Code und Namen</translation>
    </message>
    <message>
        <source>no $var has the code &quot;%1&quot;</source>
        <translation>kein $var hat den Code „%1“</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a time nor a value</source>
        <translation>„%1“ ist weder eine Zeit noch ein Wert</translation>
    </message>
    <message>
        <source>8 bits</source>
        <translation>8 Bit</translation>
    </message>
    <message>
        <source>4 bits</source>
        <translation>4 Bit</translation>
    </message>
    <message>
        <source>2 lines</source>
        <translation>2 Zeilen</translation>
    </message>
    <message>
        <source>1 line</source>
        <translation>1 Zeile</translation>
    </message>
    <message>
        <source>left to right</source>
        <translation>von links nach rechts</translation>
    </message>
    <message>
        <source>right to left</source>
        <translation>von rechts nach links</translation>
    </message>
    <message>
        <source>%1, shifting the display</source>
        <translation>%1, mit Verschieben der Anzeige</translation>
    </message>
    <message>
        <source>glyph %1, row %2</source>
        <translation>Glyphe %1, Zeile %2</translation>
    </message>
    <message>
        <source>there is no such address</source>
        <translation>diese Adresse gibt es nicht</translation>
    </message>
    <message>
        <source>off the glass</source>
        <translation>außerhalb der Anzeige</translation>
    </message>
    <message>
        <source>Set DDRAM address %1: %2</source>
        <translation>DDRAM-Adresse %1 setzen: %2</translation>
    </message>
    <message>
        <source>Set CGRAM address %1: %2</source>
        <translation>CGRAM-Adresse %1 setzen: %2</translation>
    </message>
    <message>
        <source>Function set: %1</source>
        <translation>Function Set: %1</translation>
    </message>
    <message>
        <source>Shift the display right</source>
        <translation>Anzeige nach rechts schieben</translation>
    </message>
    <message>
        <source>Shift the display left</source>
        <translation>Anzeige nach links schieben</translation>
    </message>
    <message>
        <source>Move the cursor right</source>
        <translation>Cursor nach rechts</translation>
    </message>
    <message>
        <source>Move the cursor left</source>
        <translation>Cursor nach links</translation>
    </message>
    <message>
        <source>Display %1, cursor %2, blink %3</source>
        <translation>Display %1, Cursor %2, Blinken %3</translation>
    </message>
    <message>
        <source>Entry mode: %1</source>
        <translation>Eingabemodus: %1</translation>
    </message>
    <message>
        <source>Return home</source>
        <translation>Zurück zum Anfang (Home)</translation>
    </message>
    <message>
        <source>Clear the display</source>
        <translation>Display löschen</translation>
    </message>
    <message>
        <source>No instruction</source>
        <translation>Kein Befehl</translation>
    </message>
    <message>
        <source>Status: busy, address %1</source>
        <translation>Status: beschäftigt, Adresse %1</translation>
    </message>
    <message>
        <source>Status: ready, address %1</source>
        <translation>Status: bereit, Adresse %1</translation>
    </message>
    <message>
        <source>Write %1 to CGRAM %2: %3</source>
        <translation>%1 in CGRAM %2 schreiben: %3</translation>
    </message>
    <message>
        <source>Read %1 from CGRAM %2: %3</source>
        <translation>%1 aus CGRAM %2 lesen: %3</translation>
    </message>
    <message>
        <source>glyph %1</source>
        <translation>Glyphe %1</translation>
    </message>
    <message>
        <source>Write %1 to DDRAM %2: %3</source>
        <translation>%1 in DDRAM %2 schreiben: %3</translation>
    </message>
    <message>
        <source>Read %1 from DDRAM %2: %3</source>
        <translation>%1 aus DDRAM %2 lesen: %3</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Display</translation>
    </message>
    <message>
        <source>%1, cursor %2, blink %3</source>
        <translation>%1, Cursor %2, Blinken %3</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>%1 to the left</source>
        <translation>%1 nach links</translation>
    </message>
    <message>
        <source>Wait 40 ms after power-on. Send 30 three times, or the nibble 3 on four wires, with 4.1 ms after the first and 100 µs after the second. Then send the nibble 2 on four wires, and the Function Set.</source>
        <translation>Warten Sie nach dem Einschalten 40 ms. Senden Sie dreimal 30, bei vier Leitungen das Nibble 3, mit 4,1 ms Pause nach dem ersten und 100 µs nach dem zweiten Mal. Senden Sie dann bei vier Leitungen das Nibble 2 und danach Function Set.</translation>
    </message>
    <message>
        <source>data is written before any Function Set</source>
        <translation>Daten werden vor dem ersten Function Set geschrieben</translation>
    </message>
    <message>
        <source>4-bit mode is entered without the reset by instruction, so a reset of the microcontroller alone can leave the nibbles out of step</source>
        <translation>der 4-Bit-Modus wird ohne Reset per Befehl aktiviert, daher kann ein Reset nur des Mikrocontrollers die Nibbles aus dem Takt bringen</translation>
    </message>
    <message>
        <source>the second reset comes %1 after the first; the datasheet asks for 4.1 ms</source>
        <translation>der zweite Reset kommt %1 nach dem ersten; das Datenblatt verlangt 4,1 ms</translation>
    </message>
    <message>
        <source>the line end 0D 0A is written as text, and shows as two glyphs</source>
        <translation>das Zeilenende 0D 0A wird als Text geschrieben und erscheint als zwei Glyphen</translation>
    </message>
    <message>
        <source>Use print() and set the cursor, in place of println().</source>
        <translation>Verwenden Sie print() statt println() und setzen Sie den Cursor.</translation>
    </message>
    <message>
        <source>%1 %2 looks like the UTF-8 of &quot;%3&quot;, and shows as two other characters</source>
        <translation>%1 %2 sieht aus wie „%3“ in UTF-8 und erscheint als zwei andere Zeichen</translation>
    </message>
    <message>
        <source>Write the ROM&apos;s own code. The studio&apos;s palette shows it.</source>
        <translation>Schreiben Sie den Code des ROMs. Die Palette des Studios zeigt ihn.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; went into CGRAM, where it spoils the glyphs</source>
        <translation>„%1“ ist im CGRAM gelandet und zerstört dort die Glyphen</translation>
    </message>
    <message>
        <source>After a CGRAM address (40-7F), data goes there until a DDRAM address is set. Set the cursor after defining glyphs.</source>
        <translation>Nach einer CGRAM-Adresse (40-7F) gehen Daten dorthin, bis eine DDRAM-Adresse gesetzt wird. Setzen Sie nach dem Definieren von Glyphen den Cursor.</translation>
    </message>
    <message>
        <source>text goes to DDRAM address %1, which this glass does not show</source>
        <translation>Text geht an die DDRAM-Adresse %1, die diese Anzeige nicht zeigt</translation>
    </message>
    <message>
        <source>The two halves of this glass show %1. Set the address where the second begins.</source>
        <translation>Die beiden Hälften dieser Anzeige zeigen %1. Setzen Sie die Adresse dort, wo die zweite beginnt.</translation>
    </message>
    <message>
        <source>Its rows show %1. Text does not wrap to the next row by itself.</source>
        <translation>Ihre Zeilen zeigen %1. Text bricht nicht von selbst in die nächste Zeile um.</translation>
    </message>
    <message>
        <source>%1 was written %2 after power-on, while the controller was busy for its first 10 ms, and is lost</source>
        <translation>%1 wurde %2 nach dem Einschalten geschrieben, während der Controller in seinen ersten 10 ms beschäftigt war, und geht verloren</translation>
    </message>
    <message>
        <source>It came %1 too early.</source>
        <translation>Der Zugriff kam %1 zu früh.</translation>
    </message>
    <message>
        <source>the controller is left with half a byte</source>
        <translation>im Controller bleibt ein halbes Byte zurück</translation>
    </message>
    <message>
        <source>only DB4-DB7 carry data, but the controller is in 8-bit mode and takes each strobe for a byte</source>
        <translation>nur DB4-DB7 führen Daten, aber der Controller ist im 8-Bit-Modus und wertet jeden Strobe als Byte</translation>
    </message>
    <message>
        <source>On eight wires, DB0-DB3 are missing from what is inspected. On four, send the nibbles 3, 3, 3, 2, and then Function Set 28.</source>
        <translation>Bei acht Leitungen fehlen DB0-DB3 in den analysierten Daten. Bei vier senden Sie die Nibbles 3, 3, 3, 2 und dann Function Set 28.</translation>
    </message>
    <message>
        <source>It is off at power-on. Send 0C.</source>
        <translation>Nach dem Einschalten ist es aus. Senden Sie 0C.</translation>
    </message>
    <message>
        <source>text is written, but no Display Control switches the display on</source>
        <translation>Text wird geschrieben, aber kein Display Control schaltet das Display ein</translation>
    </message>
    <message>
        <source>the last Display Control switches the display off</source>
        <translation>das letzte Display Control schaltet das Display aus</translation>
    </message>
    <message>
        <source>Send 0C to see the text.</source>
        <translation>Senden Sie 0C, um den Text zu sehen.</translation>
    </message>
    <message>
        <source>the controller is in 1-line mode, so the right half of the glass stays blank</source>
        <translation>der Controller ist im 1-Zeilen-Modus, daher bleibt die rechte Hälfte der Anzeige leer</translation>
    </message>
    <message>
        <source>the controller is in 1-line mode, so every second row stays blank</source>
        <translation>der Controller ist im 1-Zeilen-Modus, daher bleibt jede zweite Zeile leer</translation>
    </message>
    <message>
        <source>This glass is wired as two lines of %1. Use Function Set 28 or 38, and address 40 for its right half.</source>
        <translation>Diese Anzeige ist als zwei Zeilen zu je %1 verdrahtet. Verwenden Sie Function Set 28 oder 38 und für die rechte Hälfte die Adresse 40.</translation>
    </message>
    <message>
        <source>Use Function Set 28 on four wires, or 38 on eight.</source>
        <translation>Verwenden Sie Function Set 28 bei vier Leitungen oder 38 bei acht.</translation>
    </message>
    <message>
        <source>the lower rows are addressed as on a 20x4, so they begin in column 5 and lose their ends</source>
        <translation>die unteren Zeilen werden wie bei einem 20x4 adressiert, beginnen daher in Spalte 5 und verlieren ihr Ende</translation>
    </message>
    <message>
        <source>On a 16x4, rows 3 and 4 begin at 10 and 50, not at 14 and 54.</source>
        <translation>Bei einem 16x4 beginnen die Zeilen 3 und 4 bei 10 und 50, nicht bei 14 und 54.</translation>
    </message>
    <message>
        <source>attributes</source>
        <translation>Attribute</translation>
    </message>
    <message>
        <source>%1, all characters from RAM</source>
        <translation>%1, alle Zeichen aus dem RAM</translation>
    </message>
    <message>
        <source>%1, characters from ROM</source>
        <translation>%1, Zeichen aus dem ROM</translation>
    </message>
    <message>
        <source>blinking</source>
        <translation>blinkend</translation>
    </message>
    <message>
        <source>text %1, graphics %2, cursor %3</source>
        <translation>Text %1, Grafik %2, Cursor %3</translation>
    </message>
    <message>
        <source>text %1</source>
        <translation>Text %1</translation>
    </message>
    <message>
        <source>attribute of %1</source>
        <translation>Attribut von %1</translation>
    </message>
    <message>
        <source>dots from %1, %2</source>
        <translation>Punkte ab %1, %2</translation>
    </message>
    <message>
        <source>Write %1 to %2</source>
        <translation>%1 nach %2 schreiben</translation>
    </message>
    <message>
        <source>End auto mode</source>
        <translation>Auto-Modus beenden</translation>
    </message>
    <message>
        <source>Ignored in auto mode</source>
        <translation>Im Auto-Modus ignoriert</translation>
    </message>
    <message>
        <source>Put the cursor at %1</source>
        <translation>Cursor auf %1 setzen</translation>
    </message>
    <message>
        <source>Set the CG RAM offset %1: glyphs from %2</source>
        <translation>CG-RAM-Offset %1 setzen: Glyphen ab %2</translation>
    </message>
    <message>
        <source>Set the address pointer to %1</source>
        <translation>Adresszeiger auf %1 setzen</translation>
    </message>
    <message>
        <source>Set the text home to %1</source>
        <translation>Textstart auf %1 setzen</translation>
    </message>
    <message>
        <source>Set the text area: %1 bytes to a row</source>
        <translation>Textbereich setzen: %1 Bytes je Zeile</translation>
    </message>
    <message>
        <source>Set the graphic home to %1</source>
        <translation>Grafikstart auf %1 setzen</translation>
    </message>
    <message>
        <source>Set the graphic area: %1 bytes to a row</source>
        <translation>Grafikbereich setzen: %1 Bytes je Zeile</translation>
    </message>
    <message>
        <source>Begin auto write at %1</source>
        <translation>Auto-Schreiben bei %1 beginnen</translation>
    </message>
    <message>
        <source>Begin auto read at %1</source>
        <translation>Auto-Lesen bei %1 beginnen</translation>
    </message>
    <message>
        <source>Peek at the screen at %1</source>
        <translation>Anzeige bei %1 auslesen (Screen Peek)</translation>
    </message>
    <message>
        <source>Copy a row of the screen to %1</source>
        <translation>Eine Zeile der Anzeige nach %1 kopieren</translation>
    </message>
    <message>
        <source>Mode: %1</source>
        <translation>Modus: %1</translation>
    </message>
    <message>
        <source>Display: %1</source>
        <translation>Display: %1</translation>
    </message>
    <message>
        <source>Cursor height: %1</source>
        <translation>Cursorhöhe: %1</translation>
    </message>
    <message>
        <source>Fetch the byte at %1</source>
        <translation>Byte bei %1 holen</translation>
    </message>
    <message>
        <source>Set bit %1 of %2</source>
        <translation>Bit %1 von %2 setzen</translation>
    </message>
    <message>
        <source>Clear bit %1 of %2</source>
        <translation>Bit %1 von %2 löschen</translation>
    </message>
    <message>
        <source>No such command</source>
        <translation>Unbekannter Befehl</translation>
    </message>
    <message>
        <source>Status: ready</source>
        <translation>Status: bereit</translation>
    </message>
    <message>
        <source>Status: busy</source>
        <translation>Status: beschäftigt</translation>
    </message>
    <message>
        <source>Read %1 from %2</source>
        <translation>%1 aus %2 lesen</translation>
    </message>
    <message>
        <source>Read the fetched byte, %1</source>
        <translation>Geholtes Byte lesen: %1</translation>
    </message>
    <message>
        <source>Argument %1</source>
        <translation>Argument %1</translation>
    </message>
    <message>
        <source>%1, %2 bytes to a row</source>
        <translation>%1, %2 Bytes je Zeile</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>write</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>read</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Graphics</source>
        <translation>Grafik</translation>
    </message>
    <message>
        <source>CG RAM</source>
        <translation>CG RAM</translation>
    </message>
    <message>
        <source>Cursor</source>
        <translation>Cursor</translation>
    </message>
    <message>
        <source>Pointer</source>
        <translation>Zeiger</translation>
    </message>
    <message>
        <source>Auto mode</source>
        <translation>Auto-Modus</translation>
    </message>
    <message>
        <source>RAM is written, but no Display Mode switches a layer on</source>
        <translation>das RAM wird beschrieben, aber kein Display Mode schaltet eine Ebene ein</translation>
    </message>
    <message>
        <source>Both are off after a reset. Send 94 for text, 98 for graphics, or 9C for both.</source>
        <translation>Nach einem Reset sind beide aus. Senden Sie 94 für Text, 98 für Grafik oder 9C für beides.</translation>
    </message>
    <message>
        <source>both layers are off at the end</source>
        <translation>am Ende sind beide Ebenen aus</translation>
    </message>
    <message>
        <source>Send 94 for text, 98 for graphics, or 9C for both.</source>
        <translation>Senden Sie 94 für Text, 98 für Grafik oder 9C für beides.</translation>
    </message>
    <message>
        <source>the %1&apos;s home (%2)</source>
        <translation>Startadresse für den %1 (%2)</translation>
    </message>
    <message>
        <source>the %1&apos;s stride (%2)</source>
        <translation>Zeilenlänge für den %1 (%2)</translation>
    </message>
    <message>
        <source>the mode (80)</source>
        <translation>Modus (80)</translation>
    </message>
    <message>
        <source>these are never set: %1</source>
        <translation>nie gesetzt: %1</translation>
    </message>
    <message>
        <source>The registers are undefined at power-on, and a reset does not clear them. Set each before switching its layer on.</source>
        <translation>Die Register sind beim Einschalten undefiniert, und ein Reset löscht sie nicht. Setzen Sie jedes, bevor Sie seine Ebene einschalten.</translation>
    </message>
    <message>
        <source>the %1 has %2 bytes to a row, but %3 dots take %4 with cells %5 dots wide, so %6</source>
        <translation>der %1 hat %2 Bytes je Zeile, aber %3 Punkte brauchen %4 bei %5 Punkte breiten Zellen, daher %6</translation>
    </message>
    <message>
        <source>Give command %1 the stride %2.</source>
        <translation>Geben Sie dem Befehl %1 die Zeilenlänge %2.</translation>
    </message>
    <message>
        <source>the next row shows again at the right</source>
        <translation>erscheint rechts schon die nächste Zeile</translation>
    </message>
    <message>
        <source>Or tie FS low, for the 8-dot cells that this driver expects.</source>
        <translation>Oder legen Sie FS auf low, für die 8-Punkt-Zellen, die dieser Treiber erwartet.</translation>
    </message>
    <message>
        <source>the right of the picture is beyond the glass</source>
        <translation>liegt der rechte Teil des Bildes außerhalb der Anzeige</translation>
    </message>
    <message>
        <source>Or tie FS high, for the 6-dot cells that this driver expects.</source>
        <translation>Oder legen Sie FS auf high, für die 6-Punkt-Zellen, die dieser Treiber erwartet.</translation>
    </message>
    <message>
        <source>the %1 and the %2 share RAM, from %3</source>
        <translation>der %1 und der %2 teilen sich RAM ab %3</translation>
    </message>
    <message>
        <source>Each shows what is written to the other. Move the %1; the module has %2 KB.</source>
        <translation>Jeder zeigt, was in den anderen geschrieben wird. Verschieben Sie den %1; das Modul hat %2 KB.</translation>
    </message>
    <message>
        <source>the picture cannot be read</source>
        <translation>das Bild kann nicht gelesen werden</translation>
    </message>
    <message>
        <source>the picture is %1, and the glass has %2 dots</source>
        <translation>das Bild misst %1, die Anzeige hat aber %2 Punkte</translation>
    </message>
    <message>
        <source>it has %1 dots, and the glass has %2</source>
        <translation>die Datei hat %1 Punkte, die Anzeige aber %2</translation>
    </message>
    <message>
        <source>it has more than the glass&apos;s %1 cells</source>
        <translation>die Datei hat mehr als die %1 Zellen der Anzeige</translation>
    </message>
    <message>
        <source>From dot %1, %2; + is dark and should be clear, and - is clear and should be dark:</source>
        <translation>Ab Punkt %1, %2; + ist dunkel und sollte hell sein, - ist hell und sollte dunkel sein:</translation>
    </message>
    <message>
        <source>Row %1:</source>
        <translation>Zeile %1:</translation>
    </message>
    <message>
        <source>expected</source>
        <translation>erwartet</translation>
    </message>
    <message>
        <source>shown</source>
        <translation>gezeigt</translation>
    </message>
    <message>
        <source>A byte keeps it busy for %1 and a command for %2. Read the status before each.</source>
        <translation>Ein Byte beschäftigt ihn %1 lang, ein Befehl %2. Lesen Sie vorher jeweils den Status.</translation>
    </message>
    <message>
        <source>The datasheet gives %1 for a write, and %2 for Clear and Home. Wait half as long again, for a slow oscillator, or read the busy flag.</source>
        <translation>Das Datenblatt nennt %1 für einen Schreibzugriff und %2 für Clear und Home. Warten Sie wegen langsamer Oszillatoren anderthalbmal so lange oder lesen Sie das Busy-Flag.</translation>
    </message>
    <message>
        <source>Wait between the strobe&apos;s two edges.</source>
        <translation>Warten Sie zwischen den beiden Flanken des Strobes.</translation>
    </message>
    <message>
        <source>Wait after each strobe, between the nibbles of a byte too.</source>
        <translation>Warten Sie nach jedem Strobe, auch zwischen den Nibbles eines Bytes.</translation>
    </message>
    <message>
        <source>Choose the register first, and begin the strobe in a later write to the port.</source>
        <translation>Wählen Sie erst das Register und beginnen Sie den Strobe mit einem späteren Portzugriff.</translation>
    </message>
    <message>
        <source>Put the data on the bus before the strobe begins.</source>
        <translation>Legen Sie die Daten auf den Bus, bevor der Strobe beginnt.</translation>
    </message>
    <message>
        <source>End the strobe first, and change the other lines in a later write to the port.</source>
        <translation>Beenden Sie erst den Strobe und ändern Sie die anderen Leitungen mit einem späteren Portzugriff.</translation>
    </message>
    <message>
        <source>Wait between beginning the strobe and reading the pins.</source>
        <translation>Warten Sie zwischen dem Beginn des Strobes und dem Lesen der Pins.</translation>
    </message>
    <message>
        <source>Make the data pins inputs before a read, or keep R/W low.</source>
        <translation>Schalten Sie die Datenpins vor dem Lesen auf Eingang oder halten Sie R/W auf low.</translation>
    </message>
    <message>
        <source>In 4-bit mode every byte takes two strobes, a status read too. One too many or too few spoils all that follows; the nibbles 3, 3, 3, 2 bring it back into step.</source>
        <translation>Im 4-Bit-Modus braucht jedes Byte zwei Strobes, auch das Lesen des Status. Einer zu viel oder zu wenig verdirbt alles Folgende; die Nibbles 3, 3, 3, 2 stellen den Takt wieder her.</translation>
    </message>
    <message>
        <source>It works where the module mirrors its RAM. If yours has more, give the RAM size.</source>
        <translation>Das funktioniert, wenn das Modul sein RAM spiegelt. Hat Ihres mehr, geben Sie die RAM-Größe an.</translation>
    </message>
    <message>
        <source>With two lines the addresses are 00-27 and 40-67, and with one they are 00-4F.</source>
        <translation>Bei zwei Zeilen lauten die Adressen 00-27 und 40-67, bei einer 00-4F.</translation>
    </message>
    <message>
        <source>Write the glyph&apos;s rows before showing its code.</source>
        <translation>Schreiben Sie die Zeilen der Glyphe, bevor Sie ihren Code anzeigen.</translation>
    </message>
    <message>
        <source>RAM is random at power-on. Clear each area that is switched on.</source>
        <translation>Der RAM-Inhalt ist beim Einschalten zufällig. Löschen Sie jeden eingeschalteten Bereich.</translation>
    </message>
    <message>
        <source>Send the low byte, the high byte, and then the command.</source>
        <translation>Senden Sie das Low-Byte, das High-Byte und dann den Befehl.</translation>
    </message>
    <message>
        <source>Written while busy</source>
        <translation>Schreiben trotz Busy</translation>
    </message>
    <message>
        <source>Strobe too short</source>
        <translation>Strobe zu kurz</translation>
    </message>
    <message>
        <source>Set-up time too short</source>
        <translation>Setup-Zeit zu kurz</translation>
    </message>
    <message>
        <source>Hold time too short</source>
        <translation>Haltezeit zu kurz</translation>
    </message>
    <message>
        <source>Bad read</source>
        <translation>Fehlerhaftes Lesen</translation>
    </message>
    <message>
        <source>Nibbles out of step</source>
        <translation>Nibbles aus dem Takt</translation>
    </message>
    <message>
        <source>No proper start-up</source>
        <translation>Keine korrekte Initialisierung</translation>
    </message>
    <message>
        <source>Start-up that may fail</source>
        <translation>Unsichere Initialisierung</translation>
    </message>
    <message>
        <source>Display never switched on</source>
        <translation>Display nie eingeschaltet</translation>
    </message>
    <message>
        <source>Display left switched off</source>
        <translation>Display bleibt ausgeschaltet</translation>
    </message>
    <message>
        <source>Text written into CGRAM</source>
        <translation>Text ins CGRAM geschrieben</translation>
    </message>
    <message>
        <source>Address off the glass</source>
        <translation>Adresse außerhalb der Anzeige</translation>
    </message>
    <message>
        <source>Text runs off the glass</source>
        <translation>Text läuft aus der Anzeige</translation>
    </message>
    <message>
        <source>1-line mode on two-line glass</source>
        <translation>1-Zeilen-Modus bei zweizeiliger Anzeige</translation>
    </message>
    <message>
        <source>Areas overlap</source>
        <translation>Bereiche überlappen</translation>
    </message>
    <message>
        <source>Stride does not match the cell width</source>
        <translation>Zeilenlänge passt nicht zur Zellenbreite</translation>
    </message>
    <message>
        <source>Command misused</source>
        <translation>Befehl falsch verwendet</translation>
    </message>
    <message>
        <source>Unwritten memory on show</source>
        <translation>Unbeschriebener Speicher sichtbar</translation>
    </message>
    <message>
        <source>Text in the wrong codes</source>
        <translation>Text in falschen Codes</translation>
    </message>
    <message>
        <source>Backlight never switched on</source>
        <translation>Beleuchtung nie eingeschaltet</translation>
    </message>
    <message>
        <source>Blank glass</source>
        <translation>Leere Anzeige</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>Verdrahtung</translation>
    </message>
    <message>
        <source>Nothing reaches the display</source>
        <translation>Nichts erreicht das Display</translation>
    </message>
    <message>
        <source>About the source</source>
        <translation>Zur Quelle</translation>
    </message>
    <message>
        <source>%1 (and %2 more of this kind)</source>
        <translation>%1 (und %2 weitere dieser Art)</translation>
    </message>
    <message>
        <source>the backpack&apos;s backlight bit is never set</source>
        <translation>das Beleuchtungsbit des Backpacks wird nie gesetzt</translation>
    </message>
    <message>
        <source>Blue and black glass shows almost nothing without it. Call backlight().</source>
        <translation>Blaue und schwarze Anzeigen zeigen ohne Beleuchtung fast nichts. Rufen Sie backlight() auf.</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
        <source>on</source>
        <translation>an</translation>
    </message>
    <message>
        <source>The first half of a byte, and no second</source>
        <translation>Die erste Hälfte eines Bytes, ohne die zweite</translation>
    </message>
    <message>
        <source>Reset: the display goes blank</source>
        <translation>Reset: Das Display wird leer</translation>
    </message>
    <message>
        <source>FS selects cells %1 dots wide</source>
        <translation>FS wählt %1 Punkte breite Zellen</translation>
    </message>
    <message>
        <source>%1, after %2 reads</source>
        <translation>%1, nach %2 Lesezugriffen</translation>
    </message>
    <message>
        <source>Lost: %1</source>
        <translation>Verloren: %1</translation>
    </message>
    <message>
        <source>the glass is blank at the end</source>
        <translation>die Anzeige ist am Ende leer</translation>
    </message>
    <message>
        <source>It may just have been cleared. Look at an earlier step.</source>
        <translation>Vielleicht wurde sie gerade gelöscht. Sehen Sie sich einen früheren Schritt an.</translation>
    </message>
    <message>
        <source>nothing has been written to the screen&apos;s RAM</source>
        <translation>in das Display-RAM wurde nichts geschrieben</translation>
    </message>
    <message>
        <source>See where the data goes in the steps. On four wires, the upper half of each byte must come first.</source>
        <translation>Sehen Sie in den Schritten nach, wohin die Daten gehen. Bei vier Leitungen muss die obere Hälfte jedes Bytes zuerst kommen.</translation>
    </message>
    <message>
        <source>Start the program that is to draw here, and give it this port.</source>
        <translation>Starten Sie das Programm, das hier zeichnen soll, und nennen Sie ihm diesen Port.</translation>
    </message>
    <message>
        <source>only the first %1 steps are kept</source>
        <translation>nur die ersten %1 Schritte werden behalten</translation>
    </message>
    <message>
        <source>at the end</source>
        <translation>am Ende</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>bei %1</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>Schritt %1</translation>
    </message>
    <message>
        <source>It does show something with the wiring &quot;%1&quot; (%2).</source>
        <translation>Mit der Verdrahtung „%1“ (%2) wird etwas angezeigt.</translation>
    </message>
    <message>
        <source>the pins of %1 are inputs during a write, so only their pull-ups are switched</source>
        <translation>die Pins von %1 sind beim Schreiben Eingänge, daher werden nur ihre Pull-ups geschaltet</translation>
    </message>
    <message>
        <source>Make them outputs, with pinMode() or in DDR.</source>
        <translation>Schalten Sie sie mit pinMode() oder im DDR auf Ausgang.</translation>
    </message>
    <message>
        <source>a trace may be up to 64 MB</source>
        <translation>ein Trace darf bis zu 64 MB groß sein</translation>
    </message>
    <message>
        <source>Check that it was built for this board. A stray pointer or a full stack does this too.</source>
        <translation>Prüfen Sie, ob sie für dieses Board gebaut wurde. Auch ein ungültiger Zeiger oder ein voller Stack führt dazu.</translation>
    </message>
    <message>
        <source>It calls I2C address %1, where nothing answers. Use the wiring &quot;i2c&quot; with that address.</source>
        <translation>Sie spricht die I2C-Adresse %1 an, wo nichts antwortet. Verwenden Sie die Verdrahtung &quot;i2c&quot; mit dieser Adresse.</translation>
    </message>
    <message>
        <source>Give the pins that the firmware uses. If it waits before it starts, run it for longer.</source>
        <translation>Geben Sie die Pins an, die die Firmware verwendet. Wartet sie vor dem Start, lassen Sie sie länger laufen.</translation>
    </message>
    <message>
        <source>the firmware never writes to the display on these pins</source>
        <translation>die Firmware schreibt über diese Pins nie auf das Display</translation>
    </message>
    <message>
        <source>the firmware seems to be made for other pins</source>
        <translation>die Firmware scheint für andere Pins gemacht zu sein</translation>
    </message>
    <message>
        <source>command FE %1 is not emulated</source>
        <translation>der Befehl FE %1 wird nicht emuliert</translation>
    </message>
    <message>
        <source>%1 cannot run at %2 baud; choose another speed</source>
        <translation>%1 kann nicht mit %2 Baud laufen; wählen Sie eine andere Baudrate</translation>
    </message>
    <message>
        <source>%1 at %2 baud</source>
        <translation>%1 mit %2 Baud</translation>
    </message>
    <message>
        <source>The display does not answer at %1 baud. If it shows junk or nothing, choose the baud rate that it is set to</source>
        <translation>Das Display antwortet nicht bei %1 Baud. Zeigt es Unsinn oder nichts, wählen Sie die Baudrate, auf die es eingestellt ist</translation>
    </message>
    <message>
        <source>%1 keeps glyphs in its EEPROM, so new ones go only with a push</source>
        <translation>%1 hält Glyphen im EEPROM, daher werden neue nur mit „Senden“ übertragen</translation>
    </message>
    <message>
        <source>%1 cannot send %2, and no CGRAM slot is free to stand in, so it is left blank</source>
        <translation>%1 kann %2 nicht senden, und kein CGRAM-Platz ist als Ersatz frei; die Zelle bleibt leer</translation>
    </message>
    <message>
        <source>Nano with the old boot loader</source>
        <translation>Nano mit altem Bootloader</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pin; a pin is a number, or a name such as A0</source>
        <translation>„%1“ ist kein Pin; ein Pin ist eine Zahl oder ein Name wie A0</translation>
    </message>
    <message>
        <source>The bridge on %1 has stopped answering. Press its reset button, or plug it in again</source>
        <translation>Die Bridge an %1 antwortet nicht mehr. Drücken Sie ihre Reset-Taste oder stecken Sie sie neu ein</translation>
    </message>
    <message>
        <source>%1 answers, but not as the bridge does: it runs other firmware, or at another baud rate than 115200. Flash the bridge firmware, or choose the device&apos;s own protocol</source>
        <translation>%1 antwortet, aber nicht wie die Bridge: Dort läuft eine andere Firmware oder eine andere Baudrate als 115200. Flashen Sie die Bridge-Firmware oder wählen Sie das eigene Protokoll des Geräts</translation>
    </message>
    <message>
        <source>No bridge firmware answers on %1. Flash it, or choose the device&apos;s own protocol</source>
        <translation>An %1 antwortet keine Bridge-Firmware. Flashen Sie sie oder wählen Sie das eigene Protokoll des Geräts</translation>
    </message>
    <message>
        <source>The bridge does not answer at %1 baud</source>
        <translation>Die Bridge antwortet nicht bei %1 Baud</translation>
    </message>
    <message>
        <source>%1, so the link runs at %2</source>
        <translation>%1, daher läuft die Verbindung mit %2</translation>
    </message>
    <message>
        <source>Too much is lost at %1 baud</source>
        <translation>Bei %1 Baud geht zu viel verloren</translation>
    </message>
    <message>
        <source>The bridge cannot run at %1 baud</source>
        <translation>Die Bridge kann nicht mit %1 Baud laufen</translation>
    </message>
    <message>
        <source>The port cannot run at %1 baud</source>
        <translation>Der Port kann nicht mit %1 Baud laufen</translation>
    </message>
    <message>
        <source>This program was built without avr-gcc, so it has the bridge only as a sketch</source>
        <translation>Dieses Programm wurde ohne avr-gcc gebaut und enthält die Bridge daher nur als Sketch</translation>
    </message>
    <message>
        <source>The bridge finds no display. Check its supply, and the wires to /RD and /CE</source>
        <translation>Die Bridge findet kein Display. Prüfen Sie dessen Versorgung und die Leitungen zu /RD und /CE</translation>
    </message>
    <message>
        <source>The bridge finds no display. Check its supply and wires; if R/W goes to ground, set it so</source>
        <translation>Die Bridge findet kein Display. Prüfen Sie Versorgung und Leitungen; liegt R/W an Masse, stellen Sie das so ein</translation>
    </message>
    <message>
        <source>The display stays busy. Check its supply and its control wires</source>
        <translation>Das Display bleibt beschäftigt. Prüfen Sie Versorgung und Steuerleitungen</translation>
    </message>
    <message>
        <source>The display gives back other bytes than it was sent. Check its data wires, and RS or C/D</source>
        <translation>Das Display liefert andere Bytes zurück als gesendet. Prüfen Sie die Datenleitungen sowie RS oder C/D</translation>
    </message>
    <message>
        <source>Bridge on %1 at %2 baud</source>
        <translation>Bridge an %1 mit %2 Baud</translation>
    </message>
    <message>
        <source>avrdude is not installed. Install it, or save the sketch and upload that with the Arduino IDE</source>
        <translation>avrdude ist nicht installiert. Installieren Sie es, oder speichern Sie den Sketch und laden Sie ihn mit der Arduino IDE hoch</translation>
    </message>
    <message>
        <source>Cannot write a temporary file: %1</source>
        <translation>Eine temporäre Datei kann nicht geschrieben werden: %1</translation>
    </message>
    <message>
        <source>avrdude did not start: %1</source>
        <translation>avrdude wurde nicht gestartet: %1</translation>
    </message>
    <message>
        <source>No boot loader answers on %1. Check the choice of board; many Nanos have the old boot loader (nano-old)</source>
        <translation>An %1 antwortet kein Bootloader. Prüfen Sie die Wahl des Boards; viele Nanos haben den alten Bootloader (nano-old)</translation>
    </message>
    <message>
        <source>The board on %1 does not have the processor of the %2</source>
        <translation>Das Board an %1 hat nicht den Prozessor des %2</translation>
    </message>
    <message>
        <source>Flashing failed: %1</source>
        <translation>Flashen fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>The display holds all %1 bytes as they were sent.</source>
        <translation>Das Display enthält alle %1 Bytes wie gesendet.</translation>
    </message>
    <message>
        <source>%1 of controller %2</source>
        <translation>%1 von Controller %2</translation>
    </message>
    <message>
        <source>If it happens again, check the wires, the supply and the RAM size.</source>
        <translation>Passiert das erneut, prüfen Sie Leitungen, Versorgung und RAM-Größe.</translation>
    </message>
    <message>
        <source>If it happens again, check the wires and the supply.</source>
        <translation>Passiert das erneut, prüfen Sie Leitungen und Versorgung.</translation>
    </message>
    <message>
        <source>%1 of %2 bytes differ, and are sent again. The first is at %3: %4 in place of %5. %6</source>
        <translation>%1 von %2 Bytes weichen ab und werden neu gesendet. Das erste liegt bei %3: %4 statt %5. %6</translation>
    </message>
    <message>
        <source>leave open</source>
        <translation>offen lassen</translation>
    </message>
    <message>
        <source>10 kΩ pot, from 5V to VEE</source>
        <translation>10-kΩ-Poti, von 5V nach VEE</translation>
    </message>
    <message>
        <source>10 kΩ pot, from 5V to GND</source>
        <translation>10-kΩ-Poti, von 5V nach GND</translation>
    </message>
    <message>
        <source>negative supply</source>
        <translation>negative Versorgung</translation>
    </message>
    <message>
        <source>see the datasheet</source>
        <translation>siehe Datenblatt</translation>
    </message>
    <message>
        <source>A backpack is made for the usual order, so do not solder it straight on.</source>
        <translation>Ein Backpack ist für die übliche Belegung gemacht; löten Sie es also nicht direkt an.</translation>
    </message>
    <message>
        <source>The connector has no pin for the backlight&apos;s plus; look for a pad marked A.</source>
        <translation>Der Anschluss hat keinen Pin für Plus der Beleuchtung; suchen Sie ein mit A markiertes Pad.</translation>
    </message>
    <message>
        <source>220 Ω is safe for any backlight, and may leave it dim. The datasheet gives the current for full brightness.</source>
        <translation>220 Ω sind für jede Beleuchtung sicher, lassen sie aber womöglich dunkel. Den Strom für volle Helligkeit nennt das Datenblatt.</translation>
    </message>
    <message>
        <source>This is the usual order of pins. Compare it with your module&apos;s datasheet.</source>
        <translation>Dies ist die übliche Pinbelegung. Vergleichen Sie sie mit dem Datenblatt Ihres Moduls.</translation>
    </message>
    <message>
        <source>WARNING: %1</source>
        <translation>WARNUNG: %1</translation>
    </message>
    <message>
        <source>%1, through %2</source>
        <translation>%1, über %2</translation>
    </message>
    <message>
        <source>The backpack&apos;s %1 goes to %2.</source>
        <translation>%1 des Backpacks geht an %2.</translation>
    </message>
    <message>
        <source>CH340 adapter or Arduino clone</source>
        <translation>CH340-Adapter oder Arduino-Klon</translation>
    </message>
    <message>
        <source>there is no such device; check the cable and the name</source>
        <translation>dieses Gerät gibt es nicht; prüfen Sie Kabel und Namen</translation>
    </message>
    <message>
        <source>permission denied; join the group &quot;%1&quot; and log in again</source>
        <translation>Zugriff verweigert; treten Sie der Gruppe „%1“ bei und melden Sie sich neu an</translation>
    </message>
    <message>
        <source>it is not a serial port</source>
        <translation>dies ist kein serieller Port</translation>
    </message>
    <message>
        <source>another program is using it; close any serial monitor</source>
        <translation>ein anderes Programm verwendet den Port; schließen Sie alle seriellen Monitore</translation>
    </message>
    <message>
        <source>No USB serial port was found. Some cables carry only power.</source>
        <translation>Kein serieller USB-Port gefunden. Manche Kabel führen nur Strom.</translation>
    </message>
    <message>
        <source>An old brltty takes some adapters for braille displays; exclude yours in its udev rules.</source>
        <translation>Ein altes brltty hält manche Adapter für Braillezeilen; schließen Sie Ihren in dessen udev-Regeln aus.</translation>
    </message>
    <message>
        <source>Cannot open %1: %2</source>
        <translation>%1 kann nicht geöffnet werden: %2</translation>
    </message>
    <message>
        <source>4 data wires</source>
        <translation>4 Datenleitungen</translation>
    </message>
    <message>
        <source>8 data wires</source>
        <translation>8 Datenleitungen</translation>
    </message>
    <message>
        <source>I2C backpack</source>
        <translation>I2C-Backpack</translation>
    </message>
    <message>
        <source>LCD Studio bridge</source>
        <translation>LCD Studio Bridge</translation>
    </message>
    <message>
        <source>There is no protocol &quot;%1&quot;; there are %2</source>
        <translation>Es gibt kein Protokoll „%1“; möglich sind %2</translation>
    </message>
    <message>
        <source>An I2C backpack has one E line, and %1 needs two; use 4 or 8 data wires</source>
        <translation>Ein I2C-Backpack hat eine E-Leitung, %1 braucht aber zwei; verwenden Sie 4 oder 8 Datenleitungen</translation>
    </message>
    <message>
        <source>%1 drives a single HD44780, so it cannot drive %2 (%3); the bridge can</source>
        <translation>%1 steuert einen einzelnen HD44780 an und daher nicht %2 (%3); die Bridge kann es</translation>
    </message>
    <message>
        <source>%1 has no 5x10 font; the bridge has</source>
        <translation>%1 hat keine 5x10-Schrift; die Bridge schon</translation>
    </message>
    <message>
        <source>%1 cannot reach all the cells of %2 (%3); the bridge can</source>
        <translation>%1 erreicht nicht alle Zellen von %2 (%3); die Bridge schon</translation>
    </message>
    <message>
        <source>%1 cannot read the display back; the bridge can</source>
        <translation>%1 kann das Display nicht zurücklesen; die Bridge schon</translation>
    </message>
    <message>
        <source>Reading the display back needs its R/W wired, and set as wired</source>
        <translation>Zum Zurücklesen des Displays muss R/W verdrahtet und so eingestellt sein</translation>
    </message>
    <message>
        <source>%1 has no contrast setting; turn the trimmer</source>
        <translation>%1 hat keine Kontrasteinstellung; drehen Sie am Trimmer</translation>
    </message>
    <message>
        <source>%1 does not store the display&apos;s size</source>
        <translation>%1 speichert die Größe des Displays nicht</translation>
    </message>
    <message>
        <source>The connection to %1 was lost. Check the cable; the link comes back by itself</source>
        <translation>Die Verbindung zu %1 ist abgebrochen. Prüfen Sie das Kabel; die Verbindung kommt von selbst wieder</translation>
    </message>
    <message>
        <source>%1 has stopped taking data. Unplug it, and plug it in again</source>
        <translation>%1 nimmt keine Daten mehr an. Stecken Sie das Gerät aus und wieder ein</translation>
    </message>
    <message>
        <source>another module already has the id &quot;%1&quot;; change &quot;id&quot; in the descriptor</source>
        <translation>ein anderes Modul hat bereits die ID „%1“; ändern Sie „id“ in der Beschreibung</translation>
    </message>
    <message>
        <source>There is no module &quot;%1&quot;; &quot;lcdstudio-cli modules&quot; lists them</source>
        <translation>Es gibt kein Modul „%1“; &quot;lcdstudio-cli modules&quot; listet alle auf</translation>
    </message>
    <message>
        <source>%1; the datasheet asks for %2 ns</source>
        <translation>%1; das Datenblatt verlangt %2 ns</translation>
    </message>
    <message>
        <source>%1 was written while the controller was busy, and is lost</source>
        <translation>%1 wurde geschrieben, während der Controller beschäftigt war, und geht verloren</translation>
    </message>
    <message>
        <source>data was read while the controller was busy</source>
        <translation>Daten wurden gelesen, während der Controller beschäftigt war</translation>
    </message>
    <message>
        <source>address %1 is out of range for the display RAM</source>
        <translation>Adresse %1 liegt außerhalb des Display-RAMs</translation>
    </message>
    <message>
        <source>command %1 is undefined, and is ignored</source>
        <translation>Befehl %1 ist undefiniert und wird ignoriert</translation>
    </message>
    <message>
        <source>command %1 has too few arguments, so older bytes are used</source>
        <translation>Befehl %1 hat zu wenige Argumente, daher werden ältere Bytes verwendet</translation>
    </message>
    <message>
        <source>a read gave the stale byte %1; set the address before reading</source>
        <translation>ein Lesezugriff lieferte das veraltete Byte %1; setzen Sie vor dem Lesen die Adresse</translation>
    </message>
    <message>
        <source>RS or R/W changed between the two nibbles of %1</source>
        <translation>RS oder R/W wechselte zwischen den beiden Nibbles von %1</translation>
    </message>
    <message>
        <source>command %1 came in auto mode, and is ignored; send B2 first</source>
        <translation>Befehl %1 kam im Auto-Modus und wird ignoriert; senden Sie zuerst B2</translation>
    </message>
    <message>
        <source>data was read in auto write mode, or written in auto read mode</source>
        <translation>Daten wurden im Auto-Schreibmodus gelesen oder im Auto-Lesemodus geschrieben</translation>
    </message>
    <message>
        <source>data was read with no read command before it</source>
        <translation>Daten wurden ohne vorherigen Lesebefehl gelesen</translation>
    </message>
    <message>
        <source>screen peek or copy at %1 is outside the graphic area</source>
        <translation>Screen Peek oder Screen Copy bei %1 liegt außerhalb des Grafikbereichs</translation>
    </message>
    <message>
        <source>screen peek and copy need text and graphic areas of %1 columns</source>
        <translation>Screen Peek und Screen Copy brauchen Text- und Grafikbereiche mit %1 Spalten</translation>
    </message>
    <message>
        <source>screen copy does not work in attribute mode</source>
        <translation>Screen Copy funktioniert im Attributmodus nicht</translation>
    </message>
    <message>
        <source>custom glyph %1 is on show but was never written</source>
        <translation>die eigene Glyphe %1 ist sichtbar, wurde aber nie geschrieben</translation>
    </message>
    <message>
        <source>RAM at %1 is on show but was never written; a real module shows noise</source>
        <translation>das RAM bei %1 ist sichtbar, wurde aber nie beschrieben; ein echtes Modul zeigt Rauschen</translation>
    </message>
    <message>
        <source>attribute %1 is on show but is undefined</source>
        <translation>Attribut %1 ist sichtbar, aber undefiniert</translation>
    </message>
    <message>
        <source>a read gave %1 where %2 was expected</source>
        <translation>ein Lesezugriff lieferte %1, erwartet war %2</translation>
    </message>
    <message>
        <source>a nibble was written, but this controller has no 4-bit interface</source>
        <translation>ein Nibble wurde geschrieben, dieser Controller hat aber keine 4-Bit-Schnittstelle</translation>
    </message>
    <message>
        <source>a strobe lasted %1 ns</source>
        <translation>ein Strobe dauerte %1 ns</translation>
    </message>
    <message>
        <source>a strobe began %1 ns after the one before</source>
        <translation>ein Strobe begann %1 ns nach dem vorigen</translation>
    </message>
    <message>
        <source>the register was chosen %1 ns before the strobe</source>
        <translation>das Register wurde %1 ns vor dem Strobe gewählt</translation>
    </message>
    <message>
        <source>the choice of register was held for %1 ns after the strobe</source>
        <translation>die Registerwahl wurde nach dem Strobe %1 ns gehalten</translation>
    </message>
    <message>
        <source>the data was steady for %1 ns before the strobe ended</source>
        <translation>die Daten waren vor dem Ende des Strobes %1 ns stabil</translation>
    </message>
    <message>
        <source>the data was held for %1 ns after the strobe</source>
        <translation>die Daten wurden nach dem Strobe %1 ns gehalten</translation>
    </message>
    <message>
        <source>the data lines were read %1 ns into the strobe</source>
        <translation>die Datenleitungen wurden %1 ns nach Beginn des Strobes gelesen</translation>
    </message>
    <message>
        <source>the data lines were driven during a read, against the controller</source>
        <translation>die Datenleitungen wurden beim Lesen gegen den Controller getrieben</translation>
    </message>
    <message>
        <source>expected a colour such as #A0D020</source>
        <translation>erwartet wird eine Farbe wie #A0D020</translation>
    </message>
    <message>
        <source>TN</source>
        <translation>TN</translation>
    </message>
    <message>
        <source>Yellow-green STN</source>
        <translation>STN gelbgrün</translation>
    </message>
    <message>
        <source>Grey STN</source>
        <translation>STN grau</translation>
    </message>
    <message>
        <source>Blue STN</source>
        <translation>STN blau</translation>
    </message>
    <message>
        <source>Grey FSTN</source>
        <translation>FSTN grau</translation>
    </message>
    <message>
        <source>Black FSTN</source>
        <translation>FSTN schwarz</translation>
    </message>
    <message>
        <source>no backlight</source>
        <translation>unbeleuchtet</translation>
    </message>
    <message>
        <source>yellow-green LED</source>
        <translation>LED gelbgrün</translation>
    </message>
    <message>
        <source>white LED</source>
        <translation>LED weiß</translation>
    </message>
    <message>
        <source>blue LED</source>
        <translation>LED blau</translation>
    </message>
    <message>
        <source>amber LED</source>
        <translation>LED bernstein</translation>
    </message>
    <message>
        <source>green LED</source>
        <translation>LED grün</translation>
    </message>
    <message>
        <source>red LED</source>
        <translation>LED rot</translation>
    </message>
    <message>
        <source>EL foil</source>
        <translation>EL-Folie</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>expected [width, height]</source>
        <translation>erwartet wird [Breite, Höhe]</translation>
    </message>
    <message>
        <source>the height must be a multiple of 8</source>
        <translation>die Höhe muss ein Vielfaches von 8 sein</translation>
    </message>
    <message>
        <source>a character module has 1, 2 or 4 rows</source>
        <translation>ein Zeichenmodul hat 1, 2 oder 4 Zeilen</translation>
    </message>
    <message>
        <source>only one row with an even number of columns can be split</source>
        <translation>nur eine einzelne Zeile mit gerader Spaltenzahl lässt sich teilen</translation>
    </message>
    <message>
        <source>a dot cannot be larger than its pitch</source>
        <translation>ein Punkt kann nicht größer als sein Rastermaß sein</translation>
    </message>
    <message>
        <source>one side is more than four times the other</source>
        <translation>eine Kante ist mehr als viermal so lang wie die andere</translation>
    </message>
    <message>
        <source>expected one to three times the size of 5x8 dots</source>
        <translation>erwartet wird das Ein- bis Dreifache der Größe von 5x8 Punkten</translation>
    </message>
    <message>
        <source>expected 2, 4, 8, 16, 32 or 64</source>
        <translation>erwartet wird 2, 4, 8, 16, 32 oder 64</translation>
    </message>
    <message>
        <source>this variant is listed twice; give each its own id</source>
        <translation>diese Variante ist doppelt aufgeführt; geben Sie jeder eine eigene id</translation>
    </message>
    <message>
        <source>expected up to 64 letters, digits, dots and hyphens</source>
        <translation>erwartet werden bis zu 64 Buchstaben, Ziffern, Punkte und Bindestriche</translation>
    </message>
    <message>
        <source>Generic %1×%2, split</source>
        <translation>Standard %1×%2, geteilt</translation>
    </message>
    <message>
        <source>Generic %1×%2</source>
        <translation>Standard %1×%2</translation>
    </message>
    <message>
        <source>%1×%2 dots, %3</source>
        <translation>%1×%2 Punkte, %3</translation>
    </message>
    <message>
        <source>%1×%2 characters, %3</source>
        <translation>%1×%2 Zeichen, %3</translation>
    </message>
    <message>
        <source>Pin %1 is VDD and pin %2 is VSS, the reverse of most modules. The usual wiring would destroy it.</source>
        <translation>Pin %1 ist VDD und Pin %2 ist VSS, umgekehrt wie bei den meisten Modulen. Die übliche Verdrahtung würde das Modul zerstören.</translation>
    </message>
    <message>
        <source>Backlight pin %1 is minus and pin %2 is plus, the reverse of most modules.</source>
        <translation>Pin %1 der Beleuchtung ist Minus und Pin %2 ist Plus, umgekehrt wie bei den meisten Modulen.</translation>
    </message>
    <message>
        <source>Pin %1, %2, needs a negative supply, unless your module makes its own there.</source>
        <translation>Pin %1, %2, braucht eine negative Versorgung, sofern Ihr Modul sie dort nicht selbst erzeugt.</translation>
    </message>
    <message>
        <source>Pin %1, %2, needs a negative supply, which an Arduino does not have.</source>
        <translation>Pin %1, %2, braucht eine negative Versorgung, die ein Arduino nicht hat.</translation>
    </message>
    <message>
        <source>A00, Japanese</source>
        <translation>A00, japanisch</translation>
    </message>
    <message>
        <source>A00, as on most clones</source>
        <translation>A00, wie die meisten Klone</translation>
    </message>
    <message>
        <source>A02, European</source>
        <translation>A02, europäisch</translation>
    </message>
    <message>
        <source>0101, European</source>
        <translation>0101, europäisch</translation>
    </message>
    <message>
        <source>%1 has no ROM &quot;%2&quot;; it has %3</source>
        <translation>%1 hat kein ROM „%2“; möglich: %3</translation>
    </message>
    <message>
        <source>%1 has no font &quot;%2&quot;; it has %3</source>
        <translation>%1 hat keine Schrift „%2“; möglich: %3</translation>
    </message>
    <message>
        <source>%1 has no glass &quot;%2&quot;; it has %3</source>
        <translation>%1 hat keine Anzeigevariante „%2“; möglich: %3</translation>
    </message>
    <message>
        <source>%1 has no RAM size to set</source>
        <translation>%1 hat keine einstellbare RAM-Größe</translation>
    </message>
    <message>
        <source>The RAM size cannot be %1 KB; it is 2, 4, 8, 16, 32 or 64</source>
        <translation>Die RAM-Größe kann nicht %1 KB sein; möglich sind 2, 4, 8, 16, 32 oder 64</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not SIGNAL=PIN; the signals are %2</source>
        <translation>„%1“ hat nicht die Form SIGNAL=PIN; die Signale sind %2</translation>
    </message>
    <message>
        <source>This program was built without simavr, so it cannot run firmware</source>
        <translation>Dieses Programm wurde ohne simavr gebaut und kann daher keine Firmware ausführen</translation>
    </message>
    <message>
        <source>this is not a record of Intel HEX</source>
        <translation>dies ist kein Intel-HEX-Datensatz</translation>
    </message>
    <message>
        <source>the checksum is wrong; build the firmware again</source>
        <translation>die Prüfsumme ist falsch; bauen Sie die Firmware neu</translation>
    </message>
    <message>
        <source>this is neither an ELF file nor Intel HEX; give the .elf or .hex that the build has made</source>
        <translation>dies ist weder eine ELF-Datei noch Intel HEX; geben Sie die .elf- oder .hex-Datei des Builds an</translation>
    </message>
    <message>
        <source>the file is cut short: it has no end record; build the firmware again</source>
        <translation>die Datei ist unvollständig: Der End-Datensatz fehlt; bauen Sie die Firmware neu</translation>
    </message>
    <message>
        <source>address %1 is beyond the flash of any of the boards</source>
        <translation>Adresse %1 liegt bei allen Boards außerhalb des Flash</translation>
    </message>
    <message>
        <source>it holds no program; build the firmware again</source>
        <translation>die Datei enthält kein Programm; bauen Sie die Firmware neu</translation>
    </message>
    <message>
        <source>it takes %1 bytes, and the %2 has %3</source>
        <translation>das Programm belegt %1 Bytes, der %2 hat aber %3</translation>
    </message>
    <message>
        <source>Cannot make the link %1: %2</source>
        <translation>Der Link %1 kann nicht angelegt werden: %2</translation>
    </message>
    <message>
        <source>Cannot make a pseudo-terminal: %1</source>
        <translation>Ein Pseudoterminal kann nicht angelegt werden: %1</translation>
    </message>
    <message>
        <source>Cannot make the link %1: another program is using it; stop that, or choose another path</source>
        <translation>Der Link %1 kann nicht angelegt werden: Ein anderes Programm verwendet ihn; beenden Sie es, oder wählen Sie einen anderen Pfad</translation>
    </message>
    <message>
        <source>This system has no pseudo-terminals</source>
        <translation>Dieses System hat keine Pseudoterminals</translation>
    </message>
    <message>
        <source>the ELF file is damaged or cut short</source>
        <translation>die ELF-Datei ist beschädigt oder unvollständig</translation>
    </message>
    <message>
        <source>it is not built for the ATmega328P or the ATmega2560; build it for an Uno or a Mega</source>
        <translation>das Programm ist weder für den ATmega328P noch für den ATmega2560 gebaut; bauen Sie es für einen Uno oder einen Mega</translation>
    </message>
    <message>
        <source>The %1 has no digital pin %2; choose another pin or board</source>
        <translation>Der %1 hat keinen digitalen Pin %2; wählen Sie einen anderen Pin oder ein anderes Board</translation>
    </message>
    <message>
        <source>As the bridge</source>
        <translation>Wie die Bridge</translation>
    </message>
    <message>
        <source>LiquidCrystal&apos;s examples</source>
        <translation>LiquidCrystal-Beispiele</translation>
    </message>
    <message>
        <source>LCD keypad shield</source>
        <translation>LCD Keypad Shield</translation>
    </message>
    <message>
        <source>Redraw Character</source>
        <translation>Zeichen neu zeichnen</translation>
    </message>
    <message>
        <source>This screen shows attributes in place of graphics, so these will not show.</source>
        <translation>Diese Seite zeigt Attribute statt Grafik, daher bleibt dies unsichtbar.</translation>
    </message>
    <message>
        <source>This screen&apos;s graphic layer is switched off, so it will not show.</source>
        <translation>Die Grafikebene dieser Seite ist ausgeschaltet und bleibt daher unsichtbar.</translation>
    </message>
    <message>
        <source>The item &quot;%1&quot; lies over the dots here. To paint on it, select it (V) and merge it into the dots (Ctrl+M).</source>
        <translation>Das Objekt „%1“ liegt hier über den Punkten. Um darauf zu malen, wählen Sie es aus (V) und wandeln Sie es in Punkte um (Strg+M).</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Attribute</translation>
    </message>
    <message>
        <source>%1 is locked. Unlock it under Layers to change it.</source>
        <translation>%1 ist gesperrt. Entsperren Sie sie unter „Ebenen“, um sie zu ändern.</translation>
    </message>
    <message>
        <source>%1 is hidden. Show it under Layers to change it.</source>
        <translation>%1 ist ausgeblendet. Blenden Sie sie unter „Ebenen“ ein, um sie zu ändern.</translation>
    </message>
    <message>
        <source>The text layer</source>
        <translation>Die Textebene</translation>
    </message>
    <message>
        <source>The graphic layer</source>
        <translation>Die Grafikebene</translation>
    </message>
    <message>
        <source>The attribute layer</source>
        <translation>Die Attributebene</translation>
    </message>
    <message>
        <source>Choose a port</source>
        <translation>Port wählen</translation>
    </message>
    <message>
        <source>Simulated bridge</source>
        <translation>Simulierte Bridge</translation>
    </message>
    <message>
        <source>Another path…</source>
        <translation>Anderer Pfad…</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Pfad</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Board</translation>
    </message>
    <message>
        <source>To ground</source>
        <translation>An Masse</translation>
    </message>
    <message>
        <source>Wired, for Verify</source>
        <translation>Verdrahtet, zum Prüfen</translation>
    </message>
    <message>
        <source>Choose a Picture, or Code that Holds One</source>
        <translation>Bild oder Code mit einem Bild wählen</translation>
    </message>
    <message>
        <source>it is not a picture, and has no array of bytes that could be one</source>
        <translation>dies ist kein Bild und enthält kein Byte-Array, das eines sein könnte</translation>
    </message>
    <message>
        <source>Place Picture</source>
        <translation>Bild platzieren</translation>
    </message>
    <message>
        <source>Change Picture</source>
        <translation>Bild ändern</translation>
    </message>
    <message>
        <source>A choice holds at most %1 pictures</source>
        <translation>Eine Auswahl fasst höchstens %1 Bilder</translation>
    </message>
    <message>
        <source>Add Picture</source>
        <translation>Bild hinzufügen</translation>
    </message>
    <message>
        <source>Code %1 of the ROM</source>
        <translation>Code %1 des ROMs</translation>
    </message>
    <message>
        <source>Shown by code %1 of the ROM</source>
        <translation>Dargestellt durch Code %1 des ROMs</translation>
    </message>
    <message>
        <source>Takes a slot</source>
        <translation>Belegt einen Platz</translation>
    </message>
    <message>
        <source>The firmware has it as a whole number: with 1 decimal, 21.5 is 215.</source>
        <translation>Die Firmware führt den Wert als ganze Zahl: Bei 1 Dezimalstelle ist 21,5 also 215.</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Try a value</source>
        <translation>Testwert</translation>
    </message>
    <message>
        <source>Empty at</source>
        <translation>Leer bei</translation>
    </message>
    <message>
        <source>Full at</source>
        <translation>Voll bei</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>Dezimalen</translation>
    </message>
    <message>
        <source>Padding</source>
        <translation>Auffüllen</translation>
    </message>
    <message>
        <source>Spaces before</source>
        <translation>Leerzeichen vorn</translation>
    </message>
    <message>
        <source>Zeros before</source>
        <translation>Nullen vorn</translation>
    </message>
    <message>
        <source>Spaces after</source>
        <translation>Leerzeichen hinten</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Vorzeichen</translation>
    </message>
    <message>
        <source>Minus only</source>
        <translation>Nur Minus</translation>
    </message>
    <message>
        <source>Plus or minus</source>
        <translation>Plus oder Minus</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Trenner</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Colon</source>
        <translation>Doppelpunkt</translation>
    </message>
    <message>
        <source>Overflow</source>
        <translation>Überlauf</translation>
    </message>
    <message>
        <source>Fills the field when a number does not fit.</source>
        <translation>Füllt das Feld, wenn eine Zahl nicht hineinpasst.</translation>
    </message>
    <message>
        <source>--%1 is needed</source>
        <translation>--%1 ist erforderlich</translation>
    </message>
    <message>
        <source>--%1 is needed: one of %2</source>
        <translation>--%1 ist erforderlich; möglich sind %2</translation>
    </message>
    <message>
        <source>--%1 cannot be &quot;%2&quot;; it is one of %3</source>
        <translation>--%1 kann nicht „%2“ sein; möglich sind %3</translation>
    </message>
    <message>
        <source>--output would replace %1, which is the input; choose another name</source>
        <translation>--output würde die Eingabe %1 ersetzen; wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>--%1 cannot be &quot;%2&quot;; it is a whole number from %3 to %4</source>
        <translation>--%1 kann nicht „%2“ sein; erwartet wird eine ganze Zahl von %3 bis %4</translation>
    </message>
    <message>
        <source>--%1 cannot be &quot;%2&quot;; it is a number above 0, up to %3</source>
        <translation>--%1 kann nicht „%2“ sein; erwartet wird eine Zahl über 0, bis %3</translation>
    </message>
    <message>
        <source>--%1 takes a size from 1x1 to %2, not &quot;%3&quot;</source>
        <translation>--%1 erwartet eine Größe von 1x1 bis %2, nicht „%3“</translation>
    </message>
    <message>
        <source>Cannot write to standard output: %1</source>
        <translation>Schreiben auf die Standardausgabe nicht möglich: %1</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>a T6963C has one wiring, so --wiring and --rw change nothing</source>
        <translation>ein T6963C hat nur eine Verdrahtung, daher ändern --wiring und --rw nichts</translation>
    </message>
    <message>
        <source>The bridge is on the %1.</source>
        <translation>Die Bridge ist auf dem %1.</translation>
    </message>
    <message>
        <source>give --output or --flash</source>
        <translation>geben Sie --output oder --flash an</translation>
    </message>
    <message>
        <source>List the serial ports.</source>
        <translation>Die seriellen Ports auflisten.</translation>
    </message>
    <message>
        <source>Print how to wire a module to the bridge.</source>
        <translation>Ausgeben, wie ein Modul mit der Bridge verdrahtet wird.</translation>
    </message>
    <message>
        <source>Write the bridge&apos;s sketch and images, or put it on a board.</source>
        <translation>Sketch und Images der Bridge schreiben oder sie auf ein Board flashen.</translation>
    </message>
    <message>
        <source>The folder to write to.</source>
        <translation>Der Zielordner.</translation>
    </message>
    <message>
        <source>Put it on the board at this port, through avrdude.</source>
        <translation>Mit avrdude auf das Board an diesem Port flashen.</translation>
    </message>
    <message>
        <source>%1 was not generated by LCD Studio; choose another --name, or --force to replace it</source>
        <translation>%1 wurde nicht von LCD Studio erzeugt; wählen Sie mit --name einen anderen Namen oder ersetzen Sie die Datei mit --force</translation>
    </message>
    <message>
        <source>the targets for screens</source>
        <translation>die Ziele für Seiten</translation>
    </message>
    <message>
        <source>the project has no export settings yet, so --target is needed</source>
        <translation>das Projekt hat noch keine Exporteinstellungen, daher ist --target erforderlich</translation>
    </message>
    <message>
        <source>the targets for fonts</source>
        <translation>die Ziele für Schriften</translation>
    </message>
    <message>
        <source>%1; or for fonts, %2. Without it, the project&apos;s stored settings are used.</source>
        <translation>%1; oder für Schriften %2. Ohne Angabe gelten die im Projekt gespeicherten Einstellungen.</translation>
    </message>
    <message>
        <source>The name of the files, and the prefix of what they declare (default: ui).</source>
        <translation>Der Name der Dateien und das Präfix ihrer Deklarationen (Standard: ui).</translation>
    </message>
    <message>
        <source>HD44780: 8 (default) or 4.</source>
        <translation>HD44780: 8 (Standard) oder 4.</translation>
    </message>
    <message>
        <source>Replace files of the same names that the studio did not generate.</source>
        <translation>Gleichnamige Dateien ersetzen, die das Studio nicht erzeugt hat.</translation>
    </message>
    <message>
        <source>Store these settings in the project.</source>
        <translation>Diese Einstellungen im Projekt speichern.</translation>
    </message>
    <message>
        <source>For Arduino</source>
        <translation>Für Arduino</translation>
    </message>
    <message>
        <source>For Arduino: the name of the library&apos;s object (default: lcd).</source>
        <translation>Für Arduino: der Name des Bibliotheksobjekts (Standard: lcd).</translation>
    </message>
    <message>
        <source>For arrays</source>
        <translation>Für Arrays</translation>
    </message>
    <message>
        <source>For arrays: apart (default), or merged into one picture.</source>
        <translation>Für Arrays: apart (getrennt, Standard) oder merged (zu einem Bild vereint).</translation>
    </message>
    <message>
        <source>For arrays: a dark dot is a 0.</source>
        <translation>Für Arrays: Ein dunkler Punkt ist eine 0.</translation>
    </message>
    <message>
        <source>For arrays: the bytes on a line (default: 16).</source>
        <translation>Für Arrays: Bytes je Zeile (Standard: 16).</translation>
    </message>
    <message>
        <source>For arrays: what stands before a name (default: static const uint8_t).</source>
        <translation>Für Arrays: was vor einem Namen steht (Standard: static const uint8_t).</translation>
    </message>
    <message>
        <source>For arrays: what stands after a name, such as PROGMEM.</source>
        <translation>Für Arrays: was nach einem Namen steht, etwa PROGMEM.</translation>
    </message>
    <message>
        <source>For arrays: a Mustache template for the whole file.</source>
        <translation>Für Arrays: eine Mustache-Vorlage für die ganze Datei.</translation>
    </message>
    <message>
        <source>For arrays and fonts: a .bin for each, in place of a header.</source>
        <translation>Für Arrays und Schriften: je eine .bin statt eines Headers.</translation>
    </message>
    <message>
        <source>For fonts: this one alone.</source>
        <translation>Für Schriften: nur diese.</translation>
    </message>
    <message>
        <source>Write firmware source for all screens or all fonts, and list the files.</source>
        <translation>Firmware-Quellcode für alle Seiten oder alle Schriften schreiben und die Dateien auflisten.</translation>
    </message>
    <message>
        <source>For fonts: which characters, such as 32-126,0xB0 or ascii,cyrillic or used.</source>
        <translation>Für Schriften: welche Zeichen, etwa 32-126,0xB0 oder ascii,cyrillic oder used.</translation>
    </message>
    <message>
        <source>For fonts: the characters of this text, too.</source>
        <translation>Für Schriften: auch die Zeichen dieses Textes.</translation>
    </message>
    <message>
        <source>--first takes one code, such as 0x20</source>
        <translation>--first erwartet einen Code, etwa 0x20</translation>
    </message>
    <message>
        <source>--%1 is only for %2</source>
        <translation>--%1 gilt nur für %2</translation>
    </message>
    <message>
        <source>The module&apos;s id, or the path of a descriptor.</source>
        <translation>Die ID des Moduls oder der Pfad einer Modulbeschreibung.</translation>
    </message>
    <message>
        <source>T6963C: the RAM size (default 8).</source>
        <translation>T6963C: die RAM-Größe (Standard: 8).</translation>
    </message>
    <message>
        <source>Its R/W: ground, or wired (the default for i2c).</source>
        <translation>Sein R/W: ground oder wired (Standard bei i2c).</translation>
    </message>
    <message>
        <source>%1. The default is uno, or the one that a firmware is built for.</source>
        <translation>%1. Standard ist uno oder das Board, für das die Firmware gebaut ist.</translation>
    </message>
    <message>
        <source>%1. Name them with --pins, as in --pins &quot;%2=%3&quot;</source>
        <translation>%1. Benennen Sie sie mit --pins, etwa --pins &quot;%2=%3&quot;</translation>
    </message>
    <message>
        <source>--%1 is for a capture, and this is a trace</source>
        <translation>--%1 gilt für einen Mitschnitt, dies ist aber ein Trace</translation>
    </message>
    <message>
        <source>%1 is firmware; &quot;simulate&quot; runs that</source>
        <translation>%1 ist Firmware; &quot;simulate&quot; führt sie aus</translation>
    </message>
    <message>
        <source>--address goes with --wiring i2c</source>
        <translation>--address gehört zu --wiring i2c</translation>
    </message>
    <message>
        <source>give either --watch or --link</source>
        <translation>geben Sie entweder --watch oder --link an</translation>
    </message>
    <message>
        <source>A capture&apos;s channels, by name or number, such as rs=D0,e=1.</source>
        <translation>Die Kanäle eines Mitschnitts, nach Name oder Nummer, etwa rs=D0,e=1.</translation>
    </message>
    <message>
        <source>Of a capture that does not say.</source>
        <translation>Für einen Mitschnitt, der sie nicht nennt.</translation>
    </message>
    <message>
        <source>The capture begins as the module is switched on.</source>
        <translation>Der Mitschnitt beginnt beim Einschalten des Moduls.</translation>
    </message>
    <message>
        <source>Run in real time, with the serial port at this path, until standard input ends.</source>
        <translation>In Echtzeit laufen, mit dem seriellen Port unter diesem Pfad, bis die Standardeingabe endet.</translation>
    </message>
    <message>
        <source>How long to run (default without --link: 3).</source>
        <translation>Die Laufzeit (Standard ohne --link: 3).</translation>
    </message>
    <message>
        <source>Run it again whenever the file changes.</source>
        <translation>Bei jeder Änderung der Datei erneut ausführen.</translation>
    </message>
    <message>
        <source>%1. The first is the default.</source>
        <translation>%1. Der erste Wert ist der Standard.</translation>
    </message>
    <message>
        <source>Changes to that wiring, such as rs=8,e=9,rw=none.</source>
        <translation>Änderungen an dieser Verdrahtung, etwa rs=8,e=9,rw=none.</translation>
    </message>
    <message>
        <source>The path to give the serial port.</source>
        <translation>Der Pfad, den der serielle Port erhält.</translation>
    </message>
    <message>
        <source>End after this long, if standard input has not.</source>
        <translation>Nach dieser Zeit enden, falls die Standardeingabe nicht vorher endet.</translation>
    </message>
    <message>
        <source>Run a bus trace or a VCD or CSV capture on the emulated module, and warn of misuse.</source>
        <translation>Einen Bus-Trace oder einen VCD- oder CSV-Mitschnitt auf dem emulierten Modul abspielen und vor Fehlern warnen.</translation>
    </message>
    <message>
        <source>Run AVR firmware with an emulated module on its pins.</source>
        <translation>AVR-Firmware mit einem emulierten Modul an ihren Pins ausführen.</translation>
    </message>
    <message>
        <source>Pose as a serial display, until standard input ends.</source>
        <translation>Ein serielles Display emulieren, bis die Standardeingabe endet.</translation>
    </message>
    <message>
        <source>note: %1</source>
        <translation>Hinweis: %1</translation>
    </message>
    <message>
        <source>--%1 needs --expect</source>
        <translation>--%1 erfordert --expect</translation>
    </message>
    <message>
        <source>--cell takes ROW,COLUMN, each from 1, and goes in place of --format</source>
        <translation>--cell erwartet ZEILE,SPALTE, jeweils ab 1, und steht anstelle von --format</translation>
    </message>
    <message>
        <source>Go only as far as this step.</source>
        <translation>Nur bis zu diesem Schritt gehen.</translation>
    </message>
    <message>
        <source>Print the step that wrote what this cell shows.</source>
        <translation>Den Schritt ausgeben, der den Inhalt dieser Zelle geschrieben hat.</translation>
    </message>
    <message>
        <source>Exit with 1 unless the glass is as in this file, of any picture format.</source>
        <translation>Mit 1 enden, wenn die Anzeige nicht dieser Datei (in beliebigem Bildformat) entspricht.</translation>
    </message>
    <message>
        <source>It may be so after any step, and not only at the end.</source>
        <translation>Das darf nach jedem Schritt zutreffen, nicht nur am Ende.</translation>
    </message>
    <message>
        <source>Write a PNG of any difference from that.</source>
        <translation>Etwaige Abweichungen davon als PNG schreiben.</translation>
    </message>
    <message>
        <source>Exit with 1 if there is a warning.</source>
        <translation>Bei einer Warnung mit 1 enden.</translation>
    </message>
    <message>
        <source>Add the glass to this project as a screen; it is made if need be.</source>
        <translation>Die Anzeige diesem Projekt als Seite hinzufügen; es wird bei Bedarf angelegt.</translation>
    </message>
    <message>
        <source>The name of that screen.</source>
        <translation>Der Name dieser Seite.</translation>
    </message>
    <message>
        <source>The glass has %1 rows and %2 columns</source>
        <translation>Die Anzeige hat %1 Zeilen und %2 Spalten</translation>
    </message>
    <message>
        <source>Nothing has been written there.</source>
        <translation>Dort wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>The glass differs from %1.</source>
        <translation>Die Anzeige weicht von %1 ab.</translation>
    </message>
    <message>
        <source>that name is taken, so the screen is &quot;%1&quot;</source>
        <translation>der Name ist vergeben, daher heißt die Seite „%1“</translation>
    </message>
    <message>
        <source>%1 is for another module or cell, so the screen will look different</source>
        <translation>%1 ist für ein anderes Modul oder eine andere Zelle, daher wird die Seite anders aussehen</translation>
    </message>
    <message>
        <source>Usage: %1 COMMAND [options]
LCD Studio without its window.

Commands:
</source>
        <translation>Aufruf: %1 BEFEHL [Optionen]
LCD Studio ohne Fenster.

Befehle:
</translation>
    </message>
    <message>
        <source>&quot;%1 COMMAND --help&quot; describes one. The exit status is 0 for success, 1 for a
problem with the input or device, and 2 for wrong usage.
</source>
        <translation>&quot;%1 BEFEHL --help&quot; beschreibt einen Befehl. Der Exit-Status ist 0 bei Erfolg, 1 bei
einem Problem mit Eingabe oder Gerät und 2 bei falschem Aufruf.
</translation>
    </message>
    <message>
        <source>%1 is needed</source>
        <translation>%1 ist erforderlich</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not expected</source>
        <translation>„%1“ wurde nicht erwartet</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>Usage: %1 [options]
%2

%3
</source>
        <translation>Aufruf: %1 [Optionen]
%2

%3
</translation>
    </message>
    <message>
        <source>Print the completion script for bash, zsh or fish.</source>
        <translation>Das Vervollständigungsskript für bash, zsh oder fish ausgeben.</translation>
    </message>
    <message>
        <source>Print the manual page, for man.</source>
        <translation>Die Handbuchseite für man ausgeben.</translation>
    </message>
    <message>
        <source>there is no command &quot;%1&quot;</source>
        <translation>es gibt keinen Befehl „%1“</translation>
    </message>
    <message>
        <source>%1: %2
Try &quot;%1 --help&quot;.</source>
        <translation>%1: %2
Versuchen Sie &quot;%1 --help&quot;.</translation>
    </message>
    <message>
        <source>give either --screen or --glyphs</source>
        <translation>geben Sie entweder --screen oder --glyphs an</translation>
    </message>
    <message>
        <source>Screen &quot;%1&quot; has no frame %2; its last is %3</source>
        <translation>Seite „%1“ hat kein Einzelbild %2; das letzte ist %3</translation>
    </message>
    <message>
        <source>Screen &quot;%1&quot; has errors, so no plan would show it</source>
        <translation>Seite „%1“ hat Fehler, daher kann kein Plan sie zeigen</translation>
    </message>
    <message>
        <source>The screen to show (default: the first).</source>
        <translation>Die zu zeigende Seite (Standard: die erste).</translation>
    </message>
    <message>
        <source>Which of its frames, counting from 1.</source>
        <translation>Welches ihrer Einzelbilder, gezählt ab 1.</translation>
    </message>
    <message>
        <source>Show the project&apos;s glyphs instead.</source>
        <translation>Stattdessen die Glyphen des Projekts zeigen.</translation>
    </message>
    <message>
        <source>Show a screen as the emulated module does.</source>
        <translation>Eine Seite so zeigen wie das emulierte Modul.</translation>
    </message>
    <message>
        <source>Print the bus trace that shows a screen.</source>
        <translation>Den Bus-Trace ausgeben, der eine Seite anzeigt.</translation>
    </message>
    <message>
        <source>The screen to show.</source>
        <translation>Die zu zeigende Seite.</translation>
    </message>
    <message>
        <source>The screen on show before (default: power-on).</source>
        <translation>Die zuvor gezeigte Seite (Standard: Einschaltzustand).</translation>
    </message>
    <message>
        <source>Write here instead of to standard output.</source>
        <translation>Hierhin statt auf die Standardausgabe schreiben.</translation>
    </message>
    <message>
        <source>For pictures: pixels to a dot.</source>
        <translation>Für Bilder: Pixel je Punkt.</translation>
    </message>
    <message>
        <source>Board: %1</source>
        <translation>Platine: %1</translation>
    </message>
    <message>
        <source>Dots: %1 on a pitch of %2</source>
        <translation>Punkte: %1 im Raster %2</translation>
    </message>
    <message>
        <source>Response: %1 ms on, %2 ms off</source>
        <translation>Reaktionszeit: %1 ms an, %2 ms aus</translation>
    </message>
    <message>
        <source>Pins: %1</source>
        <translation>Pins: %1</translation>
    </message>
    <message>
        <source>ROMs: %1</source>
        <translation>ROMs: %1</translation>
    </message>
    <message>
        <source>Fonts: %1</source>
        <translation>Schriften: %1</translation>
    </message>
    <message>
        <source>Glass:</source>
        <translation>Anzeige:</translation>
    </message>
    <message>
        <source>%1 has no outside RAM for --external-cg or --second-page</source>
        <translation>%1 hat kein externes RAM für --external-cg oder --second-page</translation>
    </message>
    <message>
        <source>%1 exists already; --force replaces it</source>
        <translation>%1 existiert bereits; --force ersetzt die Datei</translation>
    </message>
    <message>
        <source>%1 was not made, since no screen could be shown with these choices</source>
        <translation>%1 wurde nicht angelegt, da sich mit diesen Angaben keine Seite zeigen ließe</translation>
    </message>
    <message>
        <source>for a picture, --size takes a width and a height, such as 64x32</source>
        <translation>bei einem Bild erwartet --size Breite und Höhe, etwa 64x32</translation>
    </message>
    <message>
        <source>--name and --cell-font take one font</source>
        <translation>--name und --cell-font gelten für genau eine Schrift</translation>
    </message>
    <message>
        <source>it gives the same font name, &quot;%1&quot;, as %2; rename one of the files</source>
        <translation>die Datei ergibt denselben Schriftnamen „%1“ wie %2; benennen Sie eine der Dateien um</translation>
    </message>
    <message>
        <source>List the modules, each with its id first.</source>
        <translation>Die Module auflisten, jeweils mit der ID zuerst.</translation>
    </message>
    <message>
        <source>Show one module&apos;s sizes, pins and glass variants.</source>
        <translation>Maße, Pins und Anzeigevarianten eines Moduls zeigen.</translation>
    </message>
    <message>
        <source>A variant that &quot;modules --describe&quot; lists.</source>
        <translation>Eine Variante, die &quot;modules --describe&quot; auflistet.</translation>
    </message>
    <message>
        <source>T6963C: take all 256 codes from RAM.</source>
        <translation>T6963C: alle 256 Codes aus dem RAM nehmen.</translation>
    </message>
    <message>
        <source>T6963C: draw each screen out of sight, and then show it.</source>
        <translation>T6963C: jede Seite unsichtbar aufbauen und dann zeigen.</translation>
    </message>
    <message>
        <source>Replace PROJECT if it exists.</source>
        <translation>PROJECT ersetzen, falls vorhanden.</translation>
    </message>
    <message>
        <source>Of text files. UTF-8, UTF-16 and Windows-1252 are recognised without it.</source>
        <translation>Für Textdateien. UTF-8, UTF-16 und Windows-1252 werden auch ohne Angabe erkannt.</translation>
    </message>
    <message>
        <source>For pictures: %1. The first is the default.</source>
        <translation>Für Bilder: %1. Der erste Wert ist der Standard.</translation>
    </message>
    <message>
        <source>For pictures: from -100 to 100.</source>
        <translation>Für Bilder: von -100 bis 100.</translation>
    </message>
    <message>
        <source>For pictures: swap dark and light.</source>
        <translation>Für Bilder: Dunkel und Hell tauschen.</translation>
    </message>
    <message>
        <source>For source code: which array (default: the largest).</source>
        <translation>Für Quellcode: welches Array (Standard: das größte).</translation>
    </message>
    <message>
        <source>In dots: an outline font&apos;s em, one glyph of a grid or an array, or a picture.</source>
        <translation>In Punkten: das Geviert einer Vektorschrift, eine Glyphe eines Rasters oder Arrays oder ein Bild.</translation>
    </message>
    <message>
        <source>How an array&apos;s dots lie in bytes: %1.</source>
        <translation>Wie die Punkte eines Arrays in den Bytes liegen: %1.</translation>
    </message>
    <message>
        <source>In a screen of the same name, replace only the text or only the graphics.</source>
        <translation>In einer gleichnamigen Seite nur den Text oder nur die Grafik ersetzen.</translation>
    </message>
    <message>
        <source>For fonts: the code of the first glyph of a grid or an array.</source>
        <translation>Für Schriften: der Code der ersten Glyphe eines Rasters oder Arrays.</translation>
    </message>
    <message>
        <source>For a font: its name, in place of the file&apos;s.</source>
        <translation>Für eine Schrift: ihr Name, anstelle des Dateinamens.</translation>
    </message>
    <message>
        <source>For a font: let the text layer take characters from it.</source>
        <translation>Für eine Schrift: Die Textebene nimmt Zeichen daraus.</translation>
    </message>
    <message>
        <source>List the project&apos;s problems; exit 1 if one is an error.</source>
        <translation>Die Probleme des Projekts auflisten; mit 1 enden, wenn eines ein Fehler ist.</translation>
    </message>
    <message>
        <source>--wiring and --rw are for the bridge alone</source>
        <translation>--wiring und --rw gelten nur für die Bridge</translation>
    </message>
    <message>
        <source>Screen &quot;%1&quot; has errors, so nothing was sent</source>
        <translation>Seite „%1“ hat Fehler, daher wurde nichts gesendet</translation>
    </message>
    <message>
        <source>The display is up to date.</source>
        <translation>Das Display ist auf dem neuesten Stand.</translation>
    </message>
    <message>
        <source>The serial port, such as /dev/ttyUSB0.</source>
        <translation>Der serielle Port, etwa /dev/ttyUSB0.</translation>
    </message>
    <message>
        <source>The speed, if it is not the protocol&apos;s usual one.</source>
        <translation>Die Baudrate, falls nicht die übliche des Protokolls.</translation>
    </message>
    <message>
        <source>How long the board takes to restart when the port opens (default: 2500).</source>
        <translation>Wie lange der Neustart des Boards beim Öffnen des Ports dauert (Standard: 2500).</translation>
    </message>
    <message>
        <source>Go on, and show the screen again whenever the project is saved.</source>
        <translation>Weiterlaufen und die Seite bei jedem Speichern des Projekts erneut zeigen.</translation>
    </message>
    <message>
        <source>Read the display back. This needs the bridge, and for an HD44780 --rw wired.</source>
        <translation>Das Display zurücklesen. Erfordert die Bridge und bei einem HD44780 --rw wired.</translation>
    </message>
    <message>
        <source>Show a test pattern in place of a screen.</source>
        <translation>Ein Testbild statt einer Seite zeigen.</translation>
    </message>
    <message>
        <source>From 0, which is off, to 255.</source>
        <translation>Von 0 (aus) bis 255.</translation>
    </message>
    <message>
        <source>From 0 to 255.</source>
        <translation>Von 0 bis 255.</translation>
    </message>
    <message>
        <source>Adafruit and OpenLCD: store the module&apos;s size in the backpack.</source>
        <translation>Adafruit und OpenLCD: die Größe des Moduls im Backpack speichern.</translation>
    </message>
    <message>
        <source>Show a screen on a serial display.</source>
        <translation>Eine Seite auf einem seriellen Display zeigen.</translation>
    </message>
    <message>
        <source>The serial port is at %1. Ctrl+C ends this, and prints the result.</source>
        <translation>Der serielle Port liegt unter %1. Strg+C beendet den Lauf und gibt das Ergebnis aus.</translation>
    </message>
    <message>
        <source>%1.</source>
        <extracomment>The full stop that ends a sentence.</extracomment>
        <translation>%1.</translation>
    </message>
    <message>
        <source>the font has more than the limit of %1 dots</source>
        <translation>die Schrift hat mehr als die erlaubten %1 Punkte</translation>
    </message>
    <message>
        <source>line</source>
        <comment>item</comment>
        <translation>Linie</translation>
    </message>
    <message>
        <source>rectangle</source>
        <comment>item</comment>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>ellipse</source>
        <comment>item</comment>
        <translation>Ellipse</translation>
    </message>
    <message>
        <source>picture</source>
        <comment>item</comment>
        <translation>Bild</translation>
    </message>
    <message>
        <source>label</source>
        <comment>item</comment>
        <translation>Beschriftung</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no value at that place</source>
        <translation>„%1“ hat an dieser Stelle keinen Wert</translation>
    </message>
    <message>
        <source>The firmware crashed in the instruction at byte 0x%1 of its flash</source>
        <translation>Die Firmware ist im Befehl bei Byte 0x%1 ihres Flash-Speichers abgestürzt</translation>
    </message>
    <message>
        <source>&quot;%1&quot; hides some of field &quot;%2&quot;.</source>
        <translation>„%1“ verdeckt einen Teil des Felds „%2“.</translation>
    </message>
    <message>
        <source>Move one of them, or put the field in front.</source>
        <translation>Verschieben Sie eines davon, oder holen Sie das Feld nach vorn.</translation>
    </message>
    <message>
        <source>it is read-only; make it writable, or choose another name</source>
        <translation>sie ist schreibgeschützt; heben Sie den Schreibschutz auf, oder wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>it cannot be replaced</source>
        <translation>sie lässt sich nicht ersetzen</translation>
    </message>
    <message>
        <source>It hides only graphics, so the text layer shows through it.</source>
        <translation>Es verdeckt nur Grafik, daher scheint die Textebene durch.</translation>
    </message>
    <message>
        <source>Move or delete that text. If it should show, clear &quot;Hides what is behind it&quot;.</source>
        <translation>Verschieben oder löschen Sie diesen Text. Soll er zu sehen sein, schalten Sie „Verdeckt den Hintergrund“ aus.</translation>
    </message>
    <message>
        <source>No slot is left for the redrawn %1, so a text that the firmware sets shows the ROM&apos;s own.</source>
        <translation>Für das neu gezeichnete %1 ist kein Platz mehr frei; ein von der Firmware gesetzter Text zeigt daher das Zeichen des ROMs.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be the name of the library&apos;s class; use letters, digits and underscores</source>
        <translation>„%1“ ist als Name der Bibliotheksklasse nicht möglich; verwenden Sie Buchstaben, Ziffern und Unterstriche</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be the name of a header; give one such as LiquidCrystal.h</source>
        <translation>„%1“ ist als Name eines Headers nicht möglich; nennen Sie einen wie LiquidCrystal.h</translation>
    </message>
    <message>
        <source>a drawn number cannot show %1, which is past U+FFFE</source>
        <translation>eine gezeichnete Zahl kann %1 nicht zeigen, da es hinter U+FFFE liegt</translation>
    </message>
    <message>
        <source>The export would be larger than the limit of %1 MB</source>
        <translation>Der Export wäre größer als die Grenze von %1 MB</translation>
    </message>
    <message>
        <source>its sections repeat more than the limit of %1 times</source>
        <translation>ihre Abschnitte wiederholen sich öfter als die Grenze von %1 Mal</translation>
    </message>
    <message>
        <source>its %1 cells of %2 have more than the limit of %3 dots</source>
        <translation>ihre %1 Zellen zu %2 haben mehr als die Grenze von %3 Punkten</translation>
    </message>
    <message>
        <source>its fields and items (%1)</source>
        <translation>ihre Felder und Objekte (%1)</translation>
    </message>
    <message>
        <source>its text</source>
        <translation>ihren Text</translation>
    </message>
    <message>
        <source>its painted dots</source>
        <translation>ihre gemalten Punkte</translation>
    </message>
    <message>
        <source>its attributes</source>
        <translation>ihre Attribute</translation>
    </message>
    <message>
        <source>screen &quot;%1&quot; was replaced, and has lost %2. With --keep-layers, only the imported layer changes</source>
        <translation>Seite „%1“ wurde ersetzt und verliert %2. Mit --keep-layers ändert sich nur die importierte Ebene</translation>
    </message>
    <message>
        <source>The size is stored, but the backpack takes it up only when it starts. Unplug it, and plug it in again</source>
        <translation>Die Größe ist gespeichert, aber das Backpack übernimmt sie erst beim Start. Ziehen Sie es ab und stecken Sie es wieder an</translation>
    </message>
    <message>
        <source>This display is vacuum fluorescent, and has no contrast setting</source>
        <translation>Dies ist eine Vakuumfluoreszenzanzeige; sie hat keine Kontrasteinstellung</translation>
    </message>
    <message>
        <source>Nothing answers on %1 yet, so the link waits 10 s for a boot loader to end. A new board needs the bridge flashed first</source>
        <translation>An %1 antwortet noch nichts; die Verbindung wartet 10 s auf das Ende eines Bootloaders. Auf ein neues Board muss zuerst die Bridge geflasht werden</translation>
    </message>
    <message>
        <source>The Mega on %1 is silent, so the link waits 10 s for its boot loader to end</source>
        <translation>Der Mega an %1 schweigt; die Verbindung wartet 10 s auf das Ende seines Bootloaders</translation>
    </message>
    <message>
        <source>The bridge finds no I2C backpack with a PCF8574. Check its supply, SDA and SCL; one with an MCP23008 will not do</source>
        <translation>Die Bridge findet kein I2C-Backpack mit PCF8574. Prüfen Sie Versorgung, SDA und SCL; eines mit MCP23008 eignet sich nicht</translation>
    </message>
    <message>
        <source>So many bytes to %1 are damaged that no picture gets through. Try another cable, or a lower speed</source>
        <translation>So viele Bytes an %1 sind beschädigt, dass kein Bild ankommt. Versuchen Sie ein anderes Kabel oder eine niedrigere Geschwindigkeit</translation>
    </message>
    <message>
        <source>The line damages many bytes, so pictures go slowly. Try another cable</source>
        <translation>Die Leitung beschädigt viele Bytes, daher kommen Bilder langsam an. Versuchen Sie ein anderes Kabel</translation>
    </message>
    <message>
        <source>Add %1 Pictures</source>
        <translation>%1 Bilder hinzufügen</translation>
    </message>
    <message>
        <source>For Arduino: that object&apos;s class, if it is from another library.</source>
        <translation>Für Arduino: die Klasse dieses Objekts, wenn es aus einer anderen Bibliothek stammt.</translation>
    </message>
    <message>
        <source>For Arduino: the headers that declare that class (default: its name and .h).</source>
        <translation>Für Arduino: die Header, die diese Klasse deklarieren (Standard: ihr Name mit .h).</translation>
    </message>
    <message>
        <source>it seems to have colours, and not one bit a dot; give its size with --size</source>
        <translation>es scheint Farben zu haben und nicht ein Bit je Punkt; geben Sie die Größe mit --size an</translation>
    </message>
    <message>
        <source>it has colours (%1), and not one bit a dot; give its size with --size</source>
        <translation>es hat Farben (%1) und nicht ein Bit je Punkt; geben Sie die Größe mit --size an</translation>
    </message>
    <message>
        <source>it has %1 bits for a pixel, and not one bit a dot; import the picture that it was made from</source>
        <translation>es hat %1 Bit je Pixel und nicht ein Bit je Punkt; importieren Sie das Bild, aus dem es erzeugt wurde</translation>
    </message>
    <message>
        <source>it is no font that is known, and a bare table is at most 8 MB</source>
        <translation>es ist keine bekannte Schrift, und eine bloße Tabelle hat höchstens 8 MB</translation>
    </message>
    <message>
        <source>it has %1 fonts, and the first was taken; --array names another</source>
        <translation>es enthält %1 Schriften, und die erste wurde genommen; --array nennt eine andere</translation>
    </message>
    <message>
        <source>the %1 font &quot;%2&quot; is damaged or cut short; get a whole copy of it</source>
        <translation>die %1-Schrift „%2“ ist beschädigt oder abgeschnitten; besorgen Sie eine vollständige Kopie</translation>
    </message>
    <message>
        <source>it was converted with &quot;%1&quot;; convert it again with one bit a dot, and no compression</source>
        <translation>es wurde mit „%1“ konvertiert; konvertieren Sie es erneut mit einem Bit je Punkt und ohne Kompression</translation>
    </message>
    <message>
        <source>line %1 is not a code, a colon and a glyph in hex</source>
        <translation>Zeile %1 besteht nicht aus Code, Doppelpunkt und einer Glyphe in Hex</translation>
    </message>
    <message>
        <source>its %1 bytes do not divide into %2 rows</source>
        <translation>die %1 Bytes lassen sich nicht in %2 Zeilen teilen</translation>
    </message>
    <message>
        <source>glyphs that stand for no single character were left out (%1)</source>
        <translation>Glyphen, die für kein einzelnes Zeichen stehen, wurden ausgelassen (%1)</translation>
    </message>
    <message>
        <source>its glyphs do not have the bytes that their sizes take; it may be compressed, or have more than one bit a dot</source>
        <translation>die Glyphen haben nicht so viele Bytes, wie ihre Größe verlangt; vielleicht ist sie komprimiert oder hat mehr als ein Bit je Punkt</translation>
    </message>
    <message>
        <source>glyphs of %1 would lose some of its dots; try %2</source>
        <translation>Glyphen von %1 würden Punkte verlieren; versuchen Sie %2</translation>
    </message>
    <message>
        <source>its %1 numbers do not divide into whole glyphs of %2</source>
        <translation>die %1 Zahlen lassen sich nicht in ganze Glyphen von %2 teilen</translation>
    </message>
    <message>
        <source>its %1 numbers do not divide into glyphs of a usual size; give a glyph&apos;s size, such as --size 6x8</source>
        <translation>die %1 Zahlen lassen sich nicht in Glyphen üblicher Größe teilen; geben Sie die Größe einer Glyphe an, etwa --size 6x8</translation>
    </message>
    <message>
        <source>it was read as %1, and no other reading comes close</source>
        <translation>es wurde als %1 gelesen, und keine andere Lesart kommt dem nahe</translation>
    </message>
    <message>
        <source>it was read as %1, but that is a close call; if it looks wrong, try %2</source>
        <translation>es wurde als %1 gelesen, aber das ist unsicher; wenn es falsch aussieht, versuchen Sie %2</translation>
    </message>
    <message>
        <source>every way of reading it looks like noise; it may be compressed, or in a format that is not known. To take one all the same, try %1</source>
        <translation>jede Lesart sieht wie Rauschen aus; vielleicht ist es komprimiert oder hat ein unbekanntes Format. Um trotzdem eine zu nehmen, versuchen Sie %1</translation>
    </message>
    <message>
        <source>its %1 bytes make no picture of a usual size; give its size with --size</source>
        <translation>die %1 Bytes ergeben kein Bild üblicher Größe; geben Sie die Größe mit --size an</translation>
    </message>
    <message>
        <source>a picture of %1 would lose some of its dots; try %2</source>
        <translation>ein Bild von %1 würde Punkte verlieren; versuchen Sie %2</translation>
    </message>
    <message>
        <source>line %1: the file does not settle this condition, so it was read as if nothing were defined elsewhere</source>
        <translation>Zeile %1: Die Datei legt diese Bedingung nicht fest, daher wurde sie gelesen, als wäre anderswo nichts definiert</translation>
    </message>
    <message>
        <source>DB4-DB7 are read from %1, since the channels above those never change</source>
        <translation>DB4-DB7 werden aus %1 gelesen, da sich die Kanäle darüber nie ändern</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, which is no number of %3 bits; for hex, write 0x or put &quot;hex&quot; in the heading</source>
        <translation>%1 ist „%2“, was keine Zahl mit %3 Bit ist; schreiben Sie für Hex 0x, oder setzen Sie „hex“ in die Überschrift</translation>
    </message>
    <message>
        <source>the zip file is damaged or cut short; get a whole copy of it</source>
        <translation>die ZIP-Datei ist beschädigt oder abgeschnitten; besorgen Sie eine vollständige Kopie</translation>
    </message>
    <message>
        <source>a sigrok session cannot come from standard input; give its path</source>
        <translation>eine sigrok-Sitzung kann nicht von der Standardeingabe kommen; geben Sie ihren Pfad an</translation>
    </message>
    <message>
        <source>this is an analyser&apos;s own file, and not sigrok&apos;s; export it as VCD or CSV</source>
        <translation>dies ist das eigene Format eines Analysators und nicht das von sigrok; exportieren Sie es als VCD oder CSV</translation>
    </message>
    <message>
        <source>the sigrok session has no logic channels, or its description is damaged</source>
        <translation>die sigrok-Sitzung hat keine Logikkanäle, oder ihre Beschreibung ist beschädigt</translation>
    </message>
    <message>
        <source>the text of row %1 runs on into row %2, and not into row %3</source>
        <translation>der Text von Zeile %1 läuft in Zeile %2 weiter und nicht in Zeile %3</translation>
    </message>
    <message>
        <source>In the controller, row 3 follows row 1, and row 4 follows row 2. Set the cursor for each row.</source>
        <translation>Im Controller folgt Zeile 3 auf Zeile 1 und Zeile 4 auf Zeile 2. Setzen Sie den Cursor für jede Zeile.</translation>
    </message>
    <message>
        <source>the entry mode has autoscroll on, which shifts each character out of view as it is written</source>
        <translation>im Eingabemodus ist Autoscroll an, das jedes Zeichen beim Schreiben aus dem Bild schiebt</translation>
    </message>
    <message>
        <source>Send entry mode 06, or call noAutoscroll(). With 07, begin just past the right edge.</source>
        <translation>Senden Sie den Eingabemodus 06, oder rufen Sie noAutoscroll() auf. Beginnen Sie bei 07 direkt hinter dem rechten Rand.</translation>
    </message>
    <message>
        <source>the display is cleared and written again every %1, so it flickers</source>
        <translation>das Display wird alle %1 gelöscht und neu beschrieben, daher flimmert es</translation>
    </message>
    <message>
        <source>the display is cleared and written again in a loop, so it flickers</source>
        <translation>das Display wird in einer Schleife gelöscht und neu beschrieben, daher flimmert es</translation>
    </message>
    <message>
        <source>Clear it once. Then set the cursor and write over the old text, with spaces where that was longer.</source>
        <translation>Löschen Sie es einmal. Setzen Sie dann den Cursor und überschreiben Sie den alten Text, mit Leerzeichen, wo er länger war.</translation>
    </message>
    <message>
        <source>one strobe with R/W high puts the nibbles out of step: R/W is left high for a write, or a read has only one strobe</source>
        <translation>ein Strobe mit R/W auf High bringt die Nibbles aus dem Takt: R/W bleibt beim Schreiben High, oder ein Lesezugriff hat nur einen Strobe</translation>
    </message>
    <message>
        <source>one nibble too many or too few puts all that follow out of step</source>
        <translation>ein Nibble zu viel oder zu wenig bringt alle folgenden aus dem Takt</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was sent as plain ASCII, and this ROM&apos;s codes are ASCII less 20</source>
        <translation>„%1“ wurde als reines ASCII gesendet, doch die Codes dieses ROMs sind ASCII minus 20</translation>
    </message>
    <message>
        <source>Subtract 0x20 from each character, so that a space is 00.</source>
        <translation>Ziehen Sie von jedem Zeichen 0x20 ab, sodass ein Leerzeichen 00 ist.</translation>
    </message>
    <message>
        <source>Bytes arrive twice</source>
        <translation>Bytes kommen doppelt an</translation>
    </message>
    <message>
        <source>Text shifted out of view</source>
        <translation>Text aus dem Bild geschoben</translation>
    </message>
    <message>
        <source>Text runs into the wrong row</source>
        <translation>Text läuft in die falsche Zeile</translation>
    </message>
    <message>
        <source>Flicker</source>
        <translation>Flimmern</translation>
    </message>
    <message>
        <source>every byte arrives twice, so %1 is strobed twice or rings</source>
        <translation>jedes Byte kommt doppelt an, also wird %1 zweimal getaktet oder schwingt nach</translation>
    </message>
    <message>
        <source>Look for a second strobe in the driver. If it has none, shorten that wire, or put about 100 ohms in series with it.</source>
        <translation>Suchen Sie im Treiber nach einem zweiten Strobe. Gibt es keinen, kürzen Sie diese Leitung, oder schalten Sie etwa 100 Ohm in Reihe.</translation>
    </message>
    <message>
        <source>E was already high while the pins were set up</source>
        <translation>E war schon High, während die Pins eingerichtet wurden</translation>
    </message>
    <message>
        <source>That does no harm when a whole start-up follows.</source>
        <translation>Das schadet nicht, wenn eine vollständige Initialisierung folgt.</translation>
    </message>
    <message>
        <source>Mend the first finding, from which this is likely to follow.</source>
        <translation>Beheben Sie den ersten Befund, aus dem dies wahrscheinlich folgt.</translation>
    </message>
    <message>
        <source>See where the data goes in the steps.</source>
        <translation>Sehen Sie in den Schritten nach, wohin die Daten gehen.</translation>
    </message>
    <message>
        <source>%1 is stuck high</source>
        <translation>%1 hängt auf High</translation>
    </message>
    <message>
        <source>%1 is stuck low</source>
        <translation>%1 hängt auf Low</translation>
    </message>
    <message>
        <source>%1 or bridged to %2</source>
        <translation>%1 oder ist mit %2 gebrückt</translation>
    </message>
    <message>
        <source>%1 and %2 are bridged</source>
        <translation>%1 und %2 sind gebrückt</translation>
    </message>
    <message>
        <source>one of these, which look alike here: %1</source>
        <translation>eines davon, was hier gleich aussieht: %1</translation>
    </message>
    <message>
        <source>Look for a loose wire or a blob of solder, and check the driver&apos;s pin numbers. In a capture, check the probes too.</source>
        <translation>Suchen Sie nach einem losen Draht oder einer Lötbrücke, und prüfen Sie die Pinnummern des Treibers. Prüfen Sie bei einem Mitschnitt auch die Messleitungen.</translation>
    </message>
    <message>
        <source>the driver is for an %1 backpack, and not a PCF8574: it sends the register %2 before each value</source>
        <translation>der Treiber ist für ein %1-Backpack und nicht für einen PCF8574: Er sendet vor jedem Wert das Register %2</translation>
    </message>
    <message>
        <source>Read the name on the backpack&apos;s chip. A PCF8574 needs another library, such as LiquidCrystal_I2C or hd44780.</source>
        <translation>Lesen Sie den Namen auf dem Chip des Backpacks. Ein PCF8574 braucht eine andere Bibliothek, etwa LiquidCrystal_I2C oder hd44780.</translation>
    </message>
    <message>
        <source>DB4-DB7 are in the reverse order</source>
        <translation>DB4-DB7 sind in umgekehrter Reihenfolge</translation>
    </message>
    <message>
        <source>DB0-DB7 are in the reverse order</source>
        <translation>DB0-DB7 sind in umgekehrter Reihenfolge</translation>
    </message>
    <message>
        <source>%1 and %2 are swapped</source>
        <translation>%1 und %2 sind vertauscht</translation>
    </message>
    <message>
        <source>How to read &quot;%1&quot; is in doubt, so add it by itself.</source>
        <translation>Wie „%1“ zu lesen ist, ist unsicher; fügen Sie es daher einzeln hinzu.</translation>
    </message>
    <message>
        <source>the display is started, but nothing is written to it</source>
        <translation>das Display wird initialisiert, aber es wird nichts hineingeschrieben</translation>
    </message>
    <message>
        <source>The firmware may be waiting for a key, or for input on its serial port.</source>
        <translation>Die Firmware wartet vielleicht auf eine Taste oder auf Eingaben an ihrer seriellen Schnittstelle.</translation>
    </message>
    <message>
        <source>it is an XBM of the X10 kind, in 16-bit words; save it again as an ordinary XBM or a PNG</source>
        <translation>es ist ein XBM der Art X10 in 16-Bit-Wörtern; speichern Sie es erneut als gewöhnliches XBM oder als PNG</translation>
    </message>
    <message>
        <source>it has no picture &quot;%1&quot;; it has %2. A very small array counts only with --size</source>
        <translation>es gibt kein Bild „%1“, sondern %2. Ein sehr kleines Array zählt nur mit --size</translation>
    </message>
    <message>
        <source>its RGB565 was read with the high byte first, which is a guess; if it looks wrong, import the picture that it was made from</source>
        <translation>das RGB565 wurde mit dem hohen Byte zuerst gelesen, was geraten ist; wenn es falsch aussieht, importieren Sie das Bild, aus dem es erzeugt wurde</translation>
    </message>
    <message>
        <source>the program has met a fault of its own (%1)</source>
        <translation>im Programm ist ein interner Fehler aufgetreten (%1)</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Zahl</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Balken</translation>
    </message>
    <message>
        <source>Vertical bar</source>
        <translation>Balken senkrecht</translation>
    </message>
    <message>
        <source>Horizontal bar</source>
        <translation>Balken waagerecht</translation>
    </message>
    <message>
        <source>Big digits</source>
        <translation>Große Ziffern</translation>
    </message>
    <message>
        <source>Marquee</source>
        <translation>Lauftext</translation>
    </message>
    <message>
        <source>Animated glyph</source>
        <translation>Animierte Glyphe</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linie</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>Ellipse</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Beschriftung</translation>
    </message>
    <message>
        <source>Change Field</source>
        <translation>Feld ändern</translation>
    </message>
    <message>
        <source>Change Item</source>
        <translation>Objekt ändern</translation>
    </message>
    <message>
        <source>Write a glyph or an icon by its name in braces, such as {bell}.</source>
        <translation>Schreiben Sie Glyphen oder Symbole als Namen in geschweiften Klammern, etwa {bell}.</translation>
    </message>
    <message>
        <source>Also</source>
        <translation>Auch</translation>
    </message>
    <message>
        <source>Under Also, list what else the text may hold that the ROM lacks, so that slots are kept for it.</source>
        <translation>Nennen Sie unter „Auch“ weitere mögliche Zeichen des Textes, die dem ROM fehlen, damit Plätze dafür frei bleiben.</translation>
    </message>
    <message>
        <source>Other characters that the field must be able to show. Problems lists any that the font lacks.</source>
        <translation>Weitere Zeichen, die das Feld zeigen können muss. Was der Schrift fehlt, steht unter „Probleme“.</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Schrift</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Maßstab</translation>
    </message>
    <message>
        <source>Options, one to a line:</source>
        <translation>Optionen, eine je Zeile:</translation>
    </message>
    <message>
        <source>Frames, one character or glyph to a line:</source>
        <translation>Einzelbilder, je Zeile ein Zeichen oder eine Glyphe:</translation>
    </message>
    <message>
        <source>It cannot be reached from the first screen.</source>
        <translation>Sie ist von der ersten Seite aus nicht erreichbar.</translation>
    </message>
    <message>
        <source>Lead a key or an entry to it, or say that the firmware opens it.</source>
        <translation>Führen Sie eine Taste oder einen Eintrag zu ihr, oder geben Sie an, dass die Firmware sie öffnet.</translation>
    </message>
    <message>
        <source>It cannot be left.</source>
        <translation>Sie kann nicht verlassen werden.</translation>
    </message>
    <message>
        <source>Give it a key or a timeout that leads away, or say that the firmware opens it.</source>
        <translation>Geben Sie ihr eine Taste oder einen Zeitablauf, der wegführt, oder geben Sie an, dass die Firmware sie öffnet.</translation>
    </message>
    <message>
        <source>A pop-up shows only its first frame.</source>
        <translation>Ein Pop-up zeigt nur sein erstes Einzelbild.</translation>
    </message>
    <message>
        <source>Use a choice of pictures that moves.</source>
        <translation>Verwenden Sie eine Bildauswahl, die durchläuft.</translation>
    </message>
    <message>
        <source>Its graphics do not show over &quot;%1&quot;, which uses attributes.</source>
        <translation>Seine Grafik ist über „%1“ nicht sichtbar, da diese Seite Attribute verwendet.</translation>
    </message>
    <message>
        <source>Its attributes do not show over &quot;%1&quot;, which uses none.</source>
        <translation>Seine Attribute sind über „%1“ nicht sichtbar, da diese Seite keine verwendet.</translation>
    </message>
    <message>
        <source>Over &quot;%1&quot; its layers are combined in another way.</source>
        <translation>Über „%1“ werden seine Ebenen anders verknüpft.</translation>
    </message>
    <message>
        <source>A pop-up takes the mode of the screen under it.</source>
        <translation>Ein Pop-up übernimmt den Modus der Seite darunter.</translation>
    </message>
    <message>
        <source>Its minimum is above its maximum.</source>
        <translation>Ihr Minimum liegt über ihrem Maximum.</translation>
    </message>
    <message>
        <source>Swap them.</source>
        <translation>Vertauschen Sie beide.</translation>
    </message>
    <message>
        <source>It has no options.</source>
        <translation>Sie hat keine Optionen.</translation>
    </message>
    <message>
        <source>Give it at least one.</source>
        <translation>Geben Sie ihr mindestens eine.</translation>
    </message>
    <message>
        <source>A switch has two options, or none.</source>
        <translation>Ein Schalter hat zwei Optionen oder keine.</translation>
    </message>
    <message>
        <source>Make it a choice, if it needs more.</source>
        <translation>Machen Sie eine Auswahl daraus, wenn er mehr braucht.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is longer than its %2 characters.</source>
        <translation>„%1“ ist länger als ihre %2 Zeichen.</translation>
    </message>
    <message>
        <source>Shorten it, or give the variable more.</source>
        <translation>Kürzen Sie den Text oder verlängern Sie die Variable.</translation>
    </message>
    <message>
        <source>Its value %1 is outside its limits, %2 to %3.</source>
        <translation>Ihr Wert %1 liegt außerhalb ihrer Grenzen, %2 bis %3.</translation>
    </message>
    <message>
        <source>Change the value or the limits.</source>
        <translation>Ändern Sie den Wert oder die Grenzen.</translation>
    </message>
    <message>
        <source>Its conversion depends on &quot;%1&quot;, but there is no such variable.</source>
        <translation>Ihre Umrechnung hängt von „%1“ ab, aber diese Variable gibt es nicht.</translation>
    </message>
    <message>
        <source>Its conversion would overflow 32 bits at one of its limits.</source>
        <translation>Ihre Umrechnung würde an einer Grenze 32 Bit überschreiten.</translation>
    </message>
    <message>
        <source>Give it narrower limits, or a smaller factor.</source>
        <translation>Geben Sie ihr engere Grenzen oder einen kleineren Faktor.</translation>
    </message>
    <message>
        <source>%1 leads to &quot;%2&quot;, but there is no such screen.</source>
        <translation>%1 führt zu „%2“, aber diese Seite gibt es nicht.</translation>
    </message>
    <message>
        <source>%1 uses &quot;%2&quot;, but there is no such variable.</source>
        <translation>%1 verwendet „%2“, aber diese Variable gibt es nicht.</translation>
    </message>
    <message>
        <source>Add it, or choose another.</source>
        <translation>Legen Sie sie an oder wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>An array counts from 0.</source>
        <translation>Ein Array zählt ab 0.</translation>
    </message>
    <message>
        <source>%1 has a condition on &quot;%2&quot; that lies outside its limits.</source>
        <translation>%1 hat eine Bedingung für „%2“, die außerhalb ihrer Grenzen liegt.</translation>
    </message>
    <message>
        <source>Change the condition or the limits.</source>
        <translation>Ändern Sie die Bedingung oder die Grenzen.</translation>
    </message>
    <message>
        <source>%1 gives a number to the text &quot;%2&quot;.</source>
        <translation>%1 weist dem Text „%2“ eine Zahl zu.</translation>
    </message>
    <message>
        <source>Choose another variable.</source>
        <translation>Wählen Sie eine andere Variable.</translation>
    </message>
    <message>
        <source>%1 gives &quot;%2&quot; a value outside its limits.</source>
        <translation>%1 gibt „%2“ einen Wert außerhalb ihrer Grenzen.</translation>
    </message>
    <message>
        <source>%1 edits &quot;%2&quot;, but this screen has no such editable field.</source>
        <translation>%1 bearbeitet „%2“, aber diese Seite hat kein solches bearbeitbares Feld.</translation>
    </message>
    <message>
        <source>Choose another, or make it editable.</source>
        <translation>Wählen Sie ein anderes oder machen Sie es bearbeitbar.</translation>
    </message>
    <message>
        <source>%1 is a second menu beside &quot;%2&quot;.</source>
        <translation>%1 ist ein zweites Menü neben „%2“.</translation>
    </message>
    <message>
        <source>A screen has one. Make this a submenu, or move it to another screen.</source>
        <translation>Eine Seite hat nur eines. Machen Sie daraus ein Untermenü oder verschieben Sie es auf eine andere Seite.</translation>
    </message>
    <message>
        <source>%1 is editable, but shows no variable.</source>
        <translation>%1 ist bearbeitbar, zeigt aber keine Variable.</translation>
    </message>
    <message>
        <source>Give it one.</source>
        <translation>Ergänzen Sie das.</translation>
    </message>
    <message>
        <source>%1 cannot show the text &quot;%2&quot;.</source>
        <translation>%1 kann den Text „%2“ nicht zeigen.</translation>
    </message>
    <message>
        <source>Use a text field or a marquee.</source>
        <translation>Verwenden Sie ein Textfeld oder einen Lauftext.</translation>
    </message>
    <message>
        <source>%1 shows &quot;%2&quot;, which has no limits.</source>
        <translation>%1 zeigt „%2“, die keine Grenzen hat.</translation>
    </message>
    <message>
        <source>%1 is too narrow for some values of &quot;%2&quot;.</source>
        <translation>%1 ist für manche Werte von „%2“ zu schmal.</translation>
    </message>
    <message>
        <source>%1 has nothing to show for some options of &quot;%2&quot;.</source>
        <translation>%1 hat für manche Optionen von „%2“ nichts zu zeigen.</translation>
    </message>
    <message>
        <source>Give it as many as the variable has.</source>
        <translation>Geben Sie ihm so viele, wie die Variable hat.</translation>
    </message>
    <message>
        <source>%1 opens a level past the limit of %2.</source>
        <translation>%1 öffnet eine Ebene jenseits der Grenze von %2.</translation>
    </message>
    <message>
        <source>Move it up, or onto a screen of its own.</source>
        <translation>Verschieben Sie ihn nach oben oder auf eine eigene Seite.</translation>
    </message>
    <message>
        <source>%1 opens an empty submenu.</source>
        <translation>%1 öffnet ein leeres Untermenü.</translation>
    </message>
    <message>
        <source>Give it entries.</source>
        <translation>Geben Sie ihm Einträge.</translation>
    </message>
    <message>
        <source>%1 shows no variable.</source>
        <translation>%1 zeigt keine Variable.</translation>
    </message>
    <message>
        <source>%1 opens a list with no name.</source>
        <translation>%1 öffnet eine Liste ohne Namen.</translation>
    </message>
    <message>
        <source>The variables have %1 values, and the limit is %2.</source>
        <translation>Die Variablen haben %1 Werte, und die Grenze ist %2.</translation>
    </message>
    <message>
        <source>The texts of the variables take %1 bytes, and the limit is %2.</source>
        <translation>Die Texte der Variablen belegen %1 Bytes, und die Grenze ist %2.</translation>
    </message>
    <message>
        <source>The screens name %1 keys, and the limit is %2.</source>
        <translation>Die Seiten nennen %1 Tasten, und die Grenze ist %2.</translation>
    </message>
    <message>
        <source>It comes and goes where &quot;%1&quot; changes too.</source>
        <translation>Es erscheint und verschwindet dort, wo sich auch „%1“ ändert.</translation>
    </message>
    <message>
        <source>Move one of them, or give both the same conditions.</source>
        <translation>Verschieben Sie eines davon oder geben Sie beiden dieselben Bedingungen.</translation>
    </message>
    <message>
        <source>Glyph &quot;%1&quot; shows only on cells, and is left out.</source>
        <translation>Die Glyphe „%1“ erscheint nur auf Zellen und wird weggelassen.</translation>
    </message>
    <message>
        <source>The graphics change under the bar of menu &quot;%1&quot;.</source>
        <translation>Die Grafik ändert sich unter dem Balken des Menüs „%1“.</translation>
    </message>
    <message>
        <source>Move what changes, or give the menu a marker in place of its bar.</source>
        <translation>Verschieben Sie, was sich ändert, oder geben Sie dem Menü eine Marke statt des Balkens.</translation>
    </message>
    <message>
        <source>Menu &quot;%1&quot; is too narrow for any entry.</source>
        <translation>Das Menü „%1“ ist für jeden Eintrag zu schmal.</translation>
    </message>
    <message>
        <source>Widen it.</source>
        <translation>Verbreitern Sie es.</translation>
    </message>
    <message>
        <source>Entry &quot;%1&quot; does not fit on its line.</source>
        <translation>Der Eintrag „%1“ passt nicht in seine Zeile.</translation>
    </message>
    <message>
        <source>Entry &quot;%1&quot; does not fit on its line beside &quot;%2&quot;.</source>
        <translation>Der Eintrag „%1“ passt nicht neben „%2“ in seine Zeile.</translation>
    </message>
    <message>
        <source>Shorten it, or widen the menu.</source>
        <translation>Kürzen Sie ihn oder verbreitern Sie das Menü.</translation>
    </message>
    <message>
        <source>pop-ups</source>
        <translation>Pop-ups</translation>
    </message>
    <message>
        <source>variable &quot;%1&quot;</source>
        <translation>Variable „%1“</translation>
    </message>
    <message>
        <source>From entry &quot;%1&quot; on, the menu may show %2 shapes at once, and it has %3 slots.</source>
        <translation>Ab dem Eintrag „%1“ kann das Menü %2 Formen zugleich zeigen, und es hat %3 Plätze.</translation>
    </message>
    <message>
        <source>Use fewer different shapes in neighbouring entries.</source>
        <translation>Verwenden Sie in benachbarten Einträgen weniger verschiedene Formen.</translation>
    </message>
    <message>
        <source>Slots that are kept for pop-ups: %1.</source>
        <translation>Für Pop-ups freigehaltene Plätze: %1.</translation>
    </message>
    <message>
        <source>A screen holds one menu, which takes its keys</source>
        <translation>Eine Seite hat ein Menü, das ihre Tasten übernimmt</translation>
    </message>
    <message>
        <source>A menu has at most %1 levels, of %2 entries each</source>
        <translation>Ein Menü hat höchstens %1 Ebenen mit je %2 Einträgen</translation>
    </message>
    <message>
        <source>a screen has at most %1 keys</source>
        <translation>eine Seite hat höchstens %1 Tasten</translation>
    </message>
    <message>
        <source>This submenu has entries. Move or delete them first</source>
        <translation>Dieses Untermenü hat Einträge. Verschieben oder löschen Sie sie zuerst</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menü</translation>
    </message>
    <message>
        <source>A project holds at most %1 variables</source>
        <translation>Ein Projekt hat höchstens %1 Variablen</translation>
    </message>
    <message>
        <source>A keypad shield has one HD44780, and not %1; choose buttons or an encoder</source>
        <translation>Ein Keypad Shield hat einen HD44780 und nicht %1; wählen Sie Taster oder einen Drehgeber</translation>
    </message>
    <message>
        <source>No usual pin is left for %1; give it one, or &quot;none&quot;</source>
        <translation>Für %1 ist kein üblicher Pin mehr frei; geben Sie einen an, oder &quot;none&quot;</translation>
    </message>
    <message>
        <source>A PCF8574 works one HD44780, and not %1; choose another bus</source>
        <translation>Ein PCF8574 steuert einen HD44780 und nicht %1; wählen Sie einen anderen Bus</translation>
    </message>
    <message>
        <source>tick-writes cannot be %1; on %2 it is at least %3, or 0 for no limit</source>
        <translation>tick-writes kann nicht %1 sein; bei %2 ist es mindestens %3, oder 0 für unbegrenzt</translation>
    </message>
    <message>
        <source>The interface needs more than the limit of %1 tables</source>
        <translation>Die Bedienung braucht mehr als die Grenze von %1 Tabellen</translation>
    </message>
    <message>
        <source>The variables and fields need more RAM than the runtime can count; shorten texts, series or arrays</source>
        <translation>Die Variablen und Felder brauchen mehr RAM, als die Laufzeit zählen kann; kürzen Sie Texte, Messreihen oder Arrays</translation>
    </message>
    <message>
        <source>expected one character or glyph</source>
        <translation>ein Zeichen oder eine Glyphe erwartet</translation>
    </message>
    <message>
        <source>expected either &quot;equals&quot; or a range</source>
        <translation>entweder &quot;equals&quot; oder ein Bereich erwartet</translation>
    </message>
    <message>
        <source>expected &quot;set&quot; with either &quot;to&quot; or &quot;add&quot;</source>
        <translation>&quot;set&quot; mit entweder &quot;to&quot; oder &quot;add&quot; erwartet</translation>
    </message>
    <message>
        <source>expected only one of &quot;screen&quot;, &quot;back&quot; and &quot;edit&quot;</source>
        <translation>nur eines von &quot;screen&quot;, &quot;back&quot; und &quot;edit&quot; erwartet</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the name of another key</source>
        <translation>„%1“ ist nicht der Name einer weiteren Taste</translation>
    </message>
    <message>
        <source>expected as many values as &quot;count&quot; says, which is %1</source>
        <translation>so viele Werte erwartet, wie &quot;count&quot; angibt, also %1</translation>
    </message>
    <message>
        <source>The shield makes these connections when it is plugged on. D10 switches its backlight, and the bridge never drives that pin high, which harms many shields.</source>
        <translation>Das Shield stellt diese Verbindungen beim Aufstecken her. D10 schaltet seine Beleuchtung, und die Bridge legt diesen Pin nie auf High, was vielen Shields schadet.</translation>
    </message>
    <message>
        <source>A keypad shield has one E line, and %1 needs two; use 4 or 8 data wires</source>
        <translation>Ein Keypad Shield hat eine E-Leitung, und %1 braucht zwei; verwenden Sie 4 oder 8 Datenleitungen</translation>
    </message>
    <message>
        <source>A keypad shield has R/W at ground, so its display cannot be read back</source>
        <translation>Bei einem Keypad Shield liegt R/W an Masse, daher lässt sich die Anzeige nicht zurücklesen</translation>
    </message>
    <message>
        <source>The bridge can switch a backlight only on an I2C backpack or a keypad shield</source>
        <translation>Die Bridge kann die Beleuchtung nur an einem I2C-Backpack oder Keypad Shield schalten</translation>
    </message>
    <message>
        <source>key &quot;%1&quot;</source>
        <translation>Taste „%1“</translation>
    </message>
    <message>
        <source>the timeout</source>
        <translation>der Zeitablauf</translation>
    </message>
    <message>
        <source>item &quot;%1&quot;</source>
        <translation>Objekt „%1“</translation>
    </message>
    <message>
        <source>entry &quot;%1&quot;</source>
        <translation>Eintrag „%1“</translation>
    </message>
    <message>
        <source>%1, where %2 shows as %3</source>
        <translation>%1, wobei %2 als %3 erscheint</translation>
    </message>
    <message>
        <source>There is no &quot;%1&quot;; the last index of that variable is %2</source>
        <translation>„%1“ gibt es nicht; der letzte Index dieser Variablen ist %2</translation>
    </message>
    <message>
        <source>There is no variable &quot;%1&quot;; the project has none</source>
        <translation>Es gibt keine Variable „%1“; das Projekt hat keine</translation>
    </message>
    <message>
        <source>There is no variable &quot;%1&quot;; the project has %2</source>
        <translation>Es gibt keine Variable „%1“; das Projekt hat %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; gives no value; write it as NAME=VALUE</source>
        <translation>„%1“ nennt keinen Wert; schreiben Sie NAME=VALUE</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too long for &quot;%2&quot;, which holds %3 characters in %4 bytes</source>
        <translation>„%1“ ist zu lang für „%2“, die %3 Zeichen in %4 Bytes fasst</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be &quot;%2&quot;; it is %3</source>
        <translation>„%1“ kann nicht „%2“ sein; möglich ist %3</translation>
    </message>
    <message>
        <source>The project cannot be played, because it has errors:</source>
        <translation>Das Projekt kann nicht abgespielt werden, da es Fehler hat:</translation>
    </message>
    <message>
        <source>A quote in the script is not closed on its line</source>
        <translation>Ein Anführungszeichen im Skript wird in seiner Zeile nicht geschlossen</translation>
    </message>
    <message>
        <source>expected a whole number from %1 to %2</source>
        <translation>eine ganze Zahl von %1 bis %2 erwartet</translation>
    </message>
    <message>
        <source>There is no key &quot;%1&quot;; the project has %2</source>
        <translation>Es gibt keine Taste „%1“; das Projekt hat %2</translation>
    </message>
    <message>
        <source>Word %1, &quot;%2&quot;</source>
        <translation>Wort %1, „%2“</translation>
    </message>
    <message>
        <source>expected a key and how often it repeats, as in hold:up:20</source>
        <translation>eine Taste und die Zahl ihrer Wiederholungen erwartet, wie in hold:up:20</translation>
    </message>
    <message>
        <source>The GIF would have more than the limit of %1 frames</source>
        <translation>Das GIF hätte mehr als die Grenze von %1 Einzelbildern</translation>
    </message>
    <message>
        <source>the GIF cannot be made: %1</source>
        <translation>das GIF kann nicht erstellt werden: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be read; write it as %2</source>
        <translation>„%1“ ist nicht lesbar; schreiben Sie %2</translation>
    </message>
    <message>
        <source>%1 cannot have the level %2; an analogue pin has 0 to 1023</source>
        <translation>%1 kann nicht den Pegel %2 haben; ein analoger Pin hat 0 bis 1023</translation>
    </message>
    <message>
        <source>The %1 has no analogue pin %2; choose another pin or board</source>
        <translation>Der %1 hat keinen analogen Pin %2; wählen Sie einen anderen Pin oder ein anderes Board</translation>
    </message>
    <message>
        <source>Shows</source>
        <translation>Zeigt</translation>
    </message>
    <message>
        <source>Its own value</source>
        <translation>Eigenen Wert</translation>
    </message>
    <message>
        <source>Make It a Variable</source>
        <translation>Zur Variablen machen</translation>
    </message>
    <message>
        <source>Users can edit it</source>
        <translation>Benutzer können es ändern</translation>
    </message>
    <message>
        <source>Has a format of its own</source>
        <translation>Hat ein eigenes Format</translation>
    </message>
    <message>
        <source>Shown if</source>
        <translation>Sichtbar bei</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>Immer</translation>
    </message>
    <message>
        <source>Blinks if</source>
        <translation>Blinkt bei</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>Moves if</source>
        <translation>Läuft bei</translation>
    </message>
    <message>
        <source>Cycles if</source>
        <translation>Wechselt bei</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Stays here</source>
        <translation>Bleibt hier</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>Zu %1</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>%1 bearbeiten</translation>
    </message>
    <message>
        <source>Goes</source>
        <translation>Geht</translation>
    </message>
    <message>
        <source>Shows another value on the glass. The project stays as it is.</source>
        <translation>Zeigt einen anderen Wert auf der Anzeige. Das Projekt bleibt, wie es ist.</translation>
    </message>
    <message>
        <source>Try</source>
        <translation>Probe</translation>
    </message>
    <message>
        <source>is above zero</source>
        <translation>ist über null</translation>
    </message>
    <message>
        <source>is</source>
        <translation>ist</translation>
    </message>
    <message>
        <source>is not</source>
        <translation>ist nicht</translation>
    </message>
    <message>
        <source>is at least</source>
        <translation>ist mindestens</translation>
    </message>
    <message>
        <source>is at most</source>
        <translation>ist höchstens</translation>
    </message>
    <message>
        <source>is between</source>
        <translation>liegt zwischen</translation>
    </message>
    <message>
        <source>is outside</source>
        <translation>liegt nicht zwischen</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>and</source>
        <translation>und</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Your firmware hears of it by this name.</source>
        <translation>Ihre Firmware erfährt davon unter diesem Namen.</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Ändert</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>to</source>
        <translation>auf</translation>
    </message>
    <message>
        <source>by</source>
        <translation>um</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Submenu</source>
        <translation>Untermenü</translation>
    </message>
    <message>
        <source>List from the firmware</source>
        <translation>Liste der Firmware</translation>
    </message>
    <message>
        <source>Only shows it</source>
        <translation>Zeigt sie nur</translation>
    </message>
    <message>
        <source>Give It a New Variable</source>
        <translation>Neue Variable zuweisen</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>The studio shows these in place of the firmware&apos;s items. Put commas between them.</source>
        <translation>Das Studio zeigt diese statt der Einträge der Firmware. Trennen Sie sie mit Kommas.</translation>
    </message>
    <message>
        <source>Locked if</source>
        <translation>Gesperrt bei</translation>
    </message>
    <message>
        <source>Change Entry</source>
        <translation>Eintrag ändern</translation>
    </message>
    <message>
        <source>The whole menu</source>
        <translation>Das ganze Menü</translation>
    </message>
    <message>
        <source>Arrows show that there is more</source>
        <translation>Pfeile zeigen weitere Einträge an</translation>
    </message>
    <message>
        <source>A reverse bar marks the entry</source>
        <translation>Ein inverser Balken markiert</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>Marke</translation>
    </message>
    <message>
        <source>Add Entry</source>
        <translation>Eintrag hinzufügen</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Delete Entry</source>
        <translation>Eintrag löschen</translation>
    </message>
    <message>
        <source>Delete Text</source>
        <translation>Text löschen</translation>
    </message>
    <message>
        <source>after %1 s</source>
        <translation>nach %1 s</translation>
    </message>
    <message>
        <source>pop-up</source>
        <translation>Pop-up</translation>
    </message>
    <message>
        <source>firmware with variables, menus or keys</source>
        <translation>Firmware mit Variablen, Menüs oder Tasten</translation>
    </message>
    <message>
        <source>The most bytes that one tick of an interface sends (default: no limit).</source>
        <translation>Die meisten Bytes, die ein Tick einer Bedienung sendet (Standard: unbegrenzt).</translation>
    </message>
    <message>
        <source>For Arduino: the pins that are not the usual ones, such as rs=A0,e=A1,ok=8.</source>
        <translation>Für Arduino: die Pins, die nicht die üblichen sind, etwa rs=A0,e=A1,ok=8.</translation>
    </message>
    <message>
        <source>For Arduino: where the saved variables begin (default: 0).</source>
        <translation>Für Arduino: wo die gespeicherten Variablen beginnen (Standard: 0).</translation>
    </message>
    <message>
        <source>a keypad shield has R/W at ground, so --rw cannot be wired</source>
        <translation>bei einem Keypad Shield liegt R/W an Masse, daher kann --rw nicht wired sein</translation>
    </message>
    <message>
        <source>the run ends before its last input does</source>
        <translation>der Lauf endet vor seiner letzten Eingabe</translation>
    </message>
    <message>
        <source>%1 has %2 bytes, and the EEPROM of the %3 has %4</source>
        <translation>%1 hat %2 Bytes, und das EEPROM des %3 hat %4</translation>
    </message>
    <message>
        <source>At that second, hold that pin low for 80 ms, as in &quot;0.5:7 0.9:8&quot;.</source>
        <translation>Hält in dieser Sekunde diesen Pin 80 ms auf Low, wie in &quot;0.5:7 0.9:8&quot;.</translation>
    </message>
    <message>
        <source>At that second, turn an encoder on those pins, as in &quot;1:6,7:-3&quot;.</source>
        <translation>Dreht in dieser Sekunde einen Drehgeber an diesen Pins, wie in &quot;1:6,7:-3&quot;.</translation>
    </message>
    <message>
        <source>At that second, set an analogue pin, as in &quot;0.5:A1=512&quot;.</source>
        <translation>Setzt in dieser Sekunde einen analogen Pin, wie in &quot;0.5:A1=512&quot;.</translation>
    </message>
    <message>
        <source>Keep the EEPROM in this file, from one run to the next.</source>
        <translation>Bewahrt das EEPROM von Lauf zu Lauf in dieser Datei auf.</translation>
    </message>
    <message>
        <source>Give a variable this value, as in temp=30. It may be repeated.</source>
        <translation>Gibt einer Variablen diesen Wert, wie in temp=30. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Line %1 is &quot;%2&quot;, where %3 has &quot;%4&quot;.</source>
        <translation>Zeile %1 lautet „%2“, wo %3 „%4“ hat.</translation>
    </message>
    <message>
        <source>give either --keys or --script</source>
        <translation>geben Sie entweder --keys oder --script an</translation>
    </message>
    <message>
        <source>Run the interface from a script of keys, and show where it ends.</source>
        <translation>Führt die Bedienung nach einem Tastenskript aus und zeigt, wo sie endet.</translation>
    </message>
    <message>
        <source>Words such as &quot;ok down cw wait:500 temp=30 open:alarm&quot;.</source>
        <translation>Wörter wie &quot;ok down cw wait:500 temp=30 open:alarm&quot;.</translation>
    </message>
    <message>
        <source>A file of such words.</source>
        <translation>Eine Datei mit solchen Wörtern.</translation>
    </message>
    <message>
        <source>The screen to start at (default: the first).</source>
        <translation>Die Startseite (Standard: die erste).</translation>
    </message>
    <message>
        <source>Exit with 1 unless the glass, or the format&apos;s lines, are as in this file.</source>
        <translation>Endet mit 1, wenn die Anzeige oder die Zeilen des Formats nicht wie in dieser Datei sind.</translation>
    </message>
    <message>
        <source>%1 is editable, but the key &quot;ok&quot; has another job here.</source>
        <translation>%1 ist bearbeitbar, aber die Taste „ok“ hat hier eine andere Aufgabe.</translation>
    </message>
    <message>
        <source>Let another key or an entry edit it.</source>
        <translation>Lassen Sie eine andere Taste oder einen Eintrag es bearbeiten.</translation>
    </message>
    <message>
        <source>%1 has your changes and was kept, so it may lack new actions, or still have another address, class or pins. Correct those and delete its last comment, or delete the file and export again.</source>
        <translation>%1 enthält Ihre Änderungen und blieb erhalten. Daher fehlen dort vielleicht neue Aktionen, oder Adresse, Klasse oder Pins sind noch andere. Korrigieren Sie das und löschen Sie den letzten Kommentar, oder löschen Sie die Datei und exportieren Sie erneut.</translation>
    </message>
    <message>
        <source>goes back on: %1</source>
        <translation>zurück mit: %1</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; cannot be reversed here.</source>
        <translation>Feld „%1“ kann hier nicht invertiert werden.</translation>
    </message>
    <message>
        <source>That takes a graphic module, with both layers on and a mode other than AND.</source>
        <translation>Dazu braucht es ein Grafikmodul mit beiden Ebenen und einem anderen Modus als AND.</translation>
    </message>
    <message>
        <source>Some of its first samples lie outside its limits.</source>
        <translation>Einige der ersten Messwerte liegen außerhalb der Grenzen.</translation>
    </message>
    <message>
        <source>Give the variable limits, or the field a range of its own.</source>
        <translation>Der Variablen Grenzen oder dem Feld einen eigenen Bereich geben.</translation>
    </message>
    <message>
        <source>%1 shows &quot;%2&quot;, which is not a series.</source>
        <translation>%1 zeigt „%2“, das keine Messreihe ist.</translation>
    </message>
    <message>
        <source>%1 changes the series &quot;%2&quot;, which only the firmware can.</source>
        <translation>%1 ändert die Messreihe „%2“, was nur die Firmware kann.</translation>
    </message>
    <message>
        <source>There are %1 series, and the limit is %2.</source>
        <translation>Es gibt %1 Messreihen, und die Grenze ist %2.</translation>
    </message>
    <message>
        <source>There are %1 free areas, and the limit is %2.</source>
        <translation>Es gibt %1 freie Flächen, und die Grenze ist %2.</translation>
    </message>
    <message>
        <source>Name a picture of the library instead.</source>
        <translation>Stattdessen ein Bild der Bibliothek nennen.</translation>
    </message>
    <message>
        <source>It has no room for its samples.</source>
        <translation>Es hat keinen Platz für seine Messwerte.</translation>
    </message>
    <message>
        <source>Make it larger.</source>
        <translation>Es vergrößern.</translation>
    </message>
    <message>
        <source>It has %1 columns, so it skips some samples of its series.</source>
        <translation>Es hat %1 Spalten und überspringt daher einige Werte seiner Messreihe.</translation>
    </message>
    <message>
        <source>Widen it, or shorten the series.</source>
        <translation>Es verbreitern oder die Messreihe kürzen.</translation>
    </message>
    <message>
        <source>A label that scrolls has at most %1 characters.</source>
        <translation>Eine laufende Beschriftung hat höchstens %1 Zeichen.</translation>
    </message>
    <message>
        <source>Shorten it, or let it wrap.</source>
        <translation>Sie kürzen oder umbrechen lassen.</translation>
    </message>
    <message>
        <source>The graphics change where field &quot;%1&quot; is reversed.</source>
        <translation>Die Grafik ändert sich dort, wo Feld „%1“ invertiert wird.</translation>
    </message>
    <message>
        <source>Gauge &quot;%1&quot; is too small to read.</source>
        <translation>Zeigerinstrument „%1“ ist zu klein zum Ablesen.</translation>
    </message>
    <message>
        <source>A zone of gauge &quot;%1&quot; is empty, or lies off its scale.</source>
        <translation>Eine Zone des Zeigerinstruments „%1“ ist leer oder liegt außerhalb der Skala.</translation>
    </message>
    <message>
        <source>Change its ends, or delete it.</source>
        <translation>Ihre Enden ändern oder sie löschen.</translation>
    </message>
    <message>
        <source>Chart &quot;%1&quot; shows no series.</source>
        <translation>Diagramm „%1“ zeigt keine Messreihe.</translation>
    </message>
    <message>
        <source>Chart &quot;%1&quot; is longer than the limit of %2 cells.</source>
        <translation>Diagramm „%1“ ist länger als die Grenze von %2 Zellen.</translation>
    </message>
    <message>
        <source>There is no component &quot;%1&quot;.</source>
        <translation>Es gibt keine Komponente „%1“.</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; has no range.</source>
        <translation>Feld „%1“ hat keinen Bereich.</translation>
    </message>
    <message>
        <source>Make its maximum larger than its minimum.</source>
        <translation>Das Maximum größer als das Minimum wählen.</translation>
    </message>
    <message>
        <source>A component cannot hold another; detach the inner one first</source>
        <translation>Eine Komponente kann keine andere enthalten; lösen Sie zuerst die innere auf</translation>
    </message>
    <message>
        <source>A master or a component has one frame; add frames to a screen instead</source>
        <translation>Ein Master oder eine Komponente hat nur ein Einzelbild; fügen Sie Einzelbilder stattdessen einer Seite hinzu</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a component. Detach it first</source>
        <translation>„%1“ ist eine Komponente. Zuerst von ihr lösen</translation>
    </message>
    <message>
        <source>group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Indicator</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Gauge</source>
        <translation>Zeigerinstrument</translation>
    </message>
    <message>
        <source>Sparkline</source>
        <translation>Sparkline</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Scroll bar</source>
        <translation>Bildlaufleiste</translation>
    </message>
    <message>
        <source>Free area</source>
        <translation>Freie Fläche</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Komponente</translation>
    </message>
    <message>
        <source>A project holds at most %1 pictures</source>
        <translation>Ein Projekt fasst höchstens %1 Bilder</translation>
    </message>
    <message>
        <source>there is no picture &quot;%1&quot;</source>
        <translation>es gibt kein Bild „%1“</translation>
    </message>
    <message>
        <source>Select some text or fields first</source>
        <translation>Zuerst Text oder Felder auswählen</translation>
    </message>
    <message>
        <source>component</source>
        <translation>Komponente</translation>
    </message>
    <message>
        <source>Only a screen can lie on a master</source>
        <translation>Nur ein Bildschirm kann auf einem Master liegen</translation>
    </message>
    <message>
        <source>master</source>
        <translation>Master</translation>
    </message>
    <message>
        <source>An array has at most %1 members</source>
        <translation>Ein Array hat höchstens %1 Elemente</translation>
    </message>
    <message>
        <source>a picture has at least one dot</source>
        <translation>ein Bild hat mindestens einen Punkt</translation>
    </message>
    <message>
        <source>there is no label &quot;%1&quot; to override</source>
        <translation>es gibt keine Beschriftung „%1“ zum Überschreiben</translation>
    </message>
    <message>
        <source>there is no master &quot;%1&quot;</source>
        <translation>es gibt keinen Master „%1“</translation>
    </message>
    <message>
        <source>a component cannot hold another</source>
        <translation>eine Komponente kann keine andere enthalten</translation>
    </message>
    <message>
        <source>there is no component &quot;%1&quot;</source>
        <translation>es gibt keine Komponente „%1“</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is none of: dot X Y, line X Y X Y, box X Y WIDTH HEIGHT, inverse X Y WIDTH HEIGHT, text X Y WORDS</source>
        <translation>„%1“ ist keines von: dot X Y, line X Y X Y, box X Y BREITE HÖHE, inverse X Y BREITE HÖHE, text X Y WÖRTER</translation>
    </message>
    <message>
        <source>There is no free area &quot;%1&quot;</source>
        <translation>Es gibt keine freie Fläche „%1“</translation>
    </message>
    <message>
        <source>Picture Library</source>
        <translation>Bildbibliothek</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Size of the icons</source>
        <translation>Größe der Symbole</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Stil</translation>
    </message>
    <message>
        <source>Needle</source>
        <translation>Zeiger</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>Bogen</translation>
    </message>
    <message>
        <source>Starts at</source>
        <translation>Beginnt bei</translation>
    </message>
    <message>
        <source>Clockwise from the top</source>
        <translation>Im Uhrzeigersinn von oben</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>And</source>
        <translation>Und</translation>
    </message>
    <message>
        <source>No second trace</source>
        <translation>Keine zweite Kurve</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>Gefüllt</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Säulen</translation>
    </message>
    <message>
        <source>Sweeps, and does not scroll</source>
        <translation>Überschreibt, statt zu rollen</translation>
    </message>
    <message>
        <source>Its range follows the samples</source>
        <translation>Bereich folgt den Messwerten</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Takes one slot, which is reloaded</source>
        <translation>Belegt nur einen Platz</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segmente</translation>
    </message>
    <message>
        <source>Divisions</source>
        <translation>Teilungen</translation>
    </message>
    <message>
        <source>Fills from zero, both ways</source>
        <translation>Füllt ab null in beide Richtungen</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Ticks</source>
        <translation>Teilstriche</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Gitter</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Skalenwerte</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>Zone %1</translation>
    </message>
    <message>
        <source>Remove It</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>from</source>
        <translation>von</translation>
    </message>
    <message>
        <source>Mark a Zone</source>
        <translation>Zone markieren</translation>
    </message>
    <message>
        <source>In view</source>
        <translation>Sichtbar</translation>
    </message>
    <message>
        <source>How many are in view at once, which gives the length of its thumb</source>
        <translation>Wie viele zugleich sichtbar sind; daraus folgt die Länge des Schiebers</translation>
    </message>
    <message>
        <source>The firmware writes texts in it</source>
        <translation>Die Firmware schreibt Texte hinein</translation>
    </message>
    <message>
        <source>Your firmware draws here, with dots, lines, boxes and texts.</source>
        <translation>Hier zeichnet Ihre Firmware, mit Punkten, Linien, Kästen und Texten.</translation>
    </message>
    <message>
        <source>Reversed if</source>
        <translation>Invers bei</translation>
    </message>
    <message>
        <source>Write a glyph or an icon by its name in braces, such as {bell}, or on dots a picture, such as {bell-8}.</source>
        <translation>Eine Glyphe oder ein Symbol mit dem Namen in geschweiften Klammern schreiben, etwa {bell}, oder auf Punkten ein Bild, etwa {bell-8}.</translation>
    </message>
    <message>
        <source>A scroll bar takes their place</source>
        <translation>Stattdessen eine Bildlaufleiste</translation>
    </message>
    <message>
        <source>Its pictures</source>
        <translation>Ihre Bilder</translation>
    </message>
    <message>
        <source>Remove This One</source>
        <translation>Dieses entfernen</translation>
    </message>
    <message>
        <source>Move It Earlier</source>
        <translation>Nach vorn</translation>
    </message>
    <message>
        <source>Move It Later</source>
        <translation>Nach hinten</translation>
    </message>
    <message>
        <source>Add from the Library…</source>
        <translation>Aus der Bibliothek hinzufügen…</translation>
    </message>
    <message>
        <source>Add a Picture…</source>
        <translation>Bild hinzufügen…</translation>
    </message>
    <message>
        <source>Add the Dots Painted under It</source>
        <translation>Gemalte Punkte darunter übernehmen</translation>
    </message>
    <message>
        <source>No dots are painted under this field. Paint its next picture there first.</source>
        <translation>Unter diesem Feld sind keine Punkte gemalt. Dort zuerst das nächste Bild malen.</translation>
    </message>
    <message>
        <source>Add a Blank</source>
        <translation>Leeres Bild hinzufügen</translation>
    </message>
    <message>
        <source>Name it to reuse it</source>
        <translation>Zum Wiederverwenden benennen</translation>
    </message>
    <message>
        <source>A picture with a name is in the library, and a change to it shows wherever it is used.</source>
        <translation>Ein Bild mit Namen liegt in der Bibliothek, und eine Änderung erscheint überall, wo es verwendet wird.</translation>
    </message>
    <message>
        <source>Draw on It</source>
        <translation>Darauf zeichnen</translation>
    </message>
    <message>
        <source>Crop and Dither…</source>
        <translation>Zuschneiden und rastern…</translation>
    </message>
    <message>
        <source>This is a master. Screens that lie on it: %1. Each can give its labels other texts.</source>
        <translation>Dies ist ein Master. Bildschirme darauf: %1. Jeder kann seinen Beschriftungen andere Texte geben.</translation>
    </message>
    <message>
        <source>This is a component. Screens that have it: %1. Each place can give it other texts and variables.</source>
        <translation>Dies ist eine Komponente. Bildschirme mit ihr: %1. Jede Stelle kann ihr andere Texte und Variablen geben.</translation>
    </message>
    <message>
        <source>Change Text</source>
        <translation>Text ändern</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>Master</translation>
    </message>
    <message>
        <source>Change Master</source>
        <translation>Master ändern</translation>
    </message>
    <message>
        <source>Edit the Component</source>
        <translation>Komponente bearbeiten</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Index</translation>
    </message>
    <message>
        <source>It is added wherever the component shows a member of an array.</source>
        <translation>Er wird überall addiert, wo die Komponente ein Element eines Arrays zeigt.</translation>
    </message>
    <message>
        <source>Its variables</source>
        <translation>Ihre Variablen</translation>
    </message>
    <message>
        <source>Its texts</source>
        <translation>Ihre Texte</translation>
    </message>
    <message>
        <source>A label shows a picture by its name in braces, such as {bell-8}.</source>
        <translation>Eine Beschriftung zeigt ein Bild, dessen Name in geschweiften Klammern steht, etwa {bell-8}.</translation>
    </message>
    <message>
        <source>Too long</source>
        <translation>Zu lang</translation>
    </message>
    <message>
        <source>Stays on its line</source>
        <translation>Bleibt in der Zeile</translation>
    </message>
    <message>
        <source>Wraps</source>
        <translation>Bricht um</translation>
    </message>
    <message>
        <source>Scrolls</source>
        <translation>Läuft durch</translation>
    </message>
    <message>
        <source>Turned</source>
        <translation>Gedreht</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>90° right</source>
        <translation>90° nach rechts</translation>
    </message>
    <message>
        <source>Upside down</source>
        <translation>Auf dem Kopf</translation>
    </message>
    <message>
        <source>90° left</source>
        <translation>90° nach links</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>No screen uses it.</source>
        <translation>Kein Bildschirm verwendet es.</translation>
    </message>
    <message>
        <source>Used on: %1.</source>
        <translation>Verwendet auf: %1.</translation>
    </message>
    <message>
        <source>In a label or a menu entry, write {%1}.</source>
        <translation>In einer Beschriftung oder einem Menüeintrag {%1} schreiben.</translation>
    </message>
    <message>
        <source>give --height or --size, not both</source>
        <translation>entweder --height oder --size angeben, nicht beides</translation>
    </message>
    <message>
        <source>For an outline font: the most rows that a line may have.</source>
        <translation>Für eine Umrissschrift: wie viele Punktreihen eine Zeile höchstens hat.</translation>
    </message>
    <message>
        <source>For an outline font: how many per cent of a dot make it dark.</source>
        <translation>Für eine Umrissschrift: wie viel Prozent eines Punkts ihn dunkel machen.</translation>
    </message>
    <message>
        <source>For an outline font: do not fit its stems to the dots.</source>
        <translation>Für eine Umrissschrift: ihre Striche nicht an die Punkte anpassen.</translation>
    </message>
    <message>
        <source>there is no reset pulse on /RES</source>
        <translation>es gibt keinen Reset-Impuls an /RES</translation>
    </message>
    <message>
        <source>The chip needs one after power-on, and may stay blank without it. If your board makes the pulse itself, leave that pin out of the wiring.</source>
        <translation>Der Chip braucht ihn nach dem Einschalten und kann sonst leer bleiben. Erzeugt Ihre Platine den Impuls selbst, lassen Sie diesen Pin in der Verdrahtung weg.</translation>
    </message>
    <message>
        <source>Send %1.</source>
        <translation>Senden Sie %1.</translation>
    </message>
    <message>
        <source>RAM is written, but the display is never switched on</source>
        <translation>das RAM wird beschrieben, aber das Display wird nie eingeschaltet</translation>
    </message>
    <message>
        <source>the display is off at the end</source>
        <translation>das Display ist am Ende ausgeschaltet</translation>
    </message>
    <message>
        <source>The screens&apos; pictures take more than 64 KB, which is all that the firmware can address; use fewer frames, or simpler pictures</source>
        <translation>Die Bilder der Bildschirme belegen mehr als 64 KB; mehr kann die Firmware nicht adressieren; verwenden Sie weniger oder einfachere Bilder</translation>
    </message>
    <message>
        <source>expected an I2C address in hex, from 08 to 77</source>
        <translation>eine I2C-Adresse in Hex von 08 bis 77 erwartet</translation>
    </message>
    <message>
        <source>the %1 drives at most %2 dots</source>
        <translation>ein %1 steuert höchstens %2 Punkte an</translation>
    </message>
    <message>
        <source>the %1 has only one way to wire its glass</source>
        <translation>bei einem %1 lässt sich die Anzeige nur auf eine Art verdrahten</translation>
    </message>
    <message>
        <source>page %1, column %2</source>
        <translation>Seite %1, Spalte %2</translation>
    </message>
    <message>
        <source>nowhere</source>
        <translation>nirgends</translation>
    </message>
    <message>
        <source>Read the fetched byte, %1, and fetch that of %2</source>
        <translation>Das geholte Byte %1 lesen und das von %2 holen</translation>
    </message>
    <message>
        <source>Set the low four bits of the column to %1</source>
        <translation>Die unteren vier Bits der Spalte auf %1 setzen</translation>
    </message>
    <message>
        <source>Set the high four bits of the column to %1</source>
        <translation>Die oberen vier Bits der Spalte auf %1 setzen</translation>
    </message>
    <message>
        <source>Set the start line to %1</source>
        <translation>Startzeile auf %1 setzen</translation>
    </message>
    <message>
        <source>Set the page to %1</source>
        <translation>Seite auf %1 setzen</translation>
    </message>
    <message>
        <source>Mirrored rows: %1</source>
        <translation>Zeilen gespiegelt: %1</translation>
    </message>
    <message>
        <source>Mirrored columns: %1</source>
        <translation>Spalten gespiegelt: %1</translation>
    </message>
    <message>
        <source>All dots set: %1</source>
        <translation>Alle Punkte gesetzt: %1</translation>
    </message>
    <message>
        <source>Inverse: %1</source>
        <translation>Invers: %1</translation>
    </message>
    <message>
        <source>Set the contrast</source>
        <translation>Kontrast setzen</translation>
    </message>
    <message>
        <source>Begin read-modify-write</source>
        <translation>Read-Modify-Write beginnen</translation>
    </message>
    <message>
        <source>End read-modify-write</source>
        <translation>Read-Modify-Write beenden</translation>
    </message>
    <message>
        <source>No operation</source>
        <translation>Keine Operation</translation>
    </message>
    <message>
        <source>This glass is upright with %1 and %2.</source>
        <translation>Diese Anzeige steht mit %1 und %2 aufrecht.</translation>
    </message>
    <message>
        <source>the picture is mirrored, since only one of the two flips suits this glass</source>
        <translation>das Bild ist gespiegelt, da nur eine der beiden Spiegelungen zu dieser Anzeige passt</translation>
    </message>
    <message>
        <source>A0 or A1 came after the last picture, which it does not mirror</source>
        <translation>A0 oder A1 kam nach dem letzten Bild und spiegelt dieses nicht</translation>
    </message>
    <message>
        <source>It changes only later writes, so send the picture again.</source>
        <translation>Es wirkt nur auf spätere Schreibzugriffe; senden Sie das Bild also erneut.</translation>
    </message>
    <message>
        <source>the picture is upside down</source>
        <translation>das Bild steht auf dem Kopf</translation>
    </message>
    <message>
        <source>the top and bottom halves are swapped, since the start line is %1</source>
        <translation>die obere und die untere Hälfte sind vertauscht, da die Startzeile %1 ist</translation>
    </message>
    <message>
        <source>The code is for other glass. This one needs %1.</source>
        <translation>Der Code ist für eine andere Anzeige. Diese braucht %1.</translation>
    </message>
    <message>
        <source>%1: argument %2 is %3</source>
        <translation>%1: Argument %2 ist %3</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Kontrast</translation>
    </message>
    <message>
        <source>Inverse</source>
        <translation>Invers</translation>
    </message>
    <message>
        <source>All dots set</source>
        <translation>Alle Punkte gesetzt</translation>
    </message>
    <message>
        <source>Mirrored columns</source>
        <translation>Spalten gespiegelt</translation>
    </message>
    <message>
        <source>Mirrored rows</source>
        <translation>Zeilen gespiegelt</translation>
    </message>
    <message>
        <source>Start line</source>
        <translation>Startzeile</translation>
    </message>
    <message>
        <source>The code is for glass that is wired in another way. Choose the driver&apos;s set-up for this module.</source>
        <translation>Der Code ist für eine anders verdrahtete Anzeige. Wählen Sie im Treiber die Einstellung für dieses Modul.</translation>
    </message>
    <message>
        <source>a whole frame is sent in one run, and only one page is drawn, since the page does not count on</source>
        <translation>ein ganzes Bild wird in einem Zug gesendet, und nur eine Seite wird gezeichnet, da die Seite nicht weiterzählt</translation>
    </message>
    <message>
        <source>Set the page and the column before each row of bytes.</source>
        <translation>Setzen Sie vor jeder Bytezeile die Seite und die Spalte.</translation>
    </message>
    <message>
        <source>A5 is left on, which sets all dots whatever RAM holds</source>
        <translation>A5 bleibt aktiv und setzt alle Punkte, gleich was im RAM steht</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes no value</source>
        <translation>„%1“ nimmt keinen Wert an</translation>
    </message>
    <message>
        <source>an I2C address of seven bits, in hex</source>
        <translation>eine I2C-Adresse mit sieben Bits, in Hex</translation>
    </message>
    <message>
        <source>&quot;select&quot; takes 1, 2, 3, both or all</source>
        <translation>„select“ nimmt 1, 2, 3, both oder all an</translation>
    </message>
    <message>
        <source>The cell font has no %1, and there is no glyph for it.</source>
        <translation>Die Zellenschrift hat kein %1, und es gibt keine Glyphe dafür.</translation>
    </message>
    <message>
        <source>%1 cannot be driven by &quot;%2&quot;; it has %3</source>
        <translation>%1 lässt sich nicht über „%2“ ansteuern; es hat %3</translation>
    </message>
    <message>
        <source>painted dots</source>
        <translation>gemalte Punkte</translation>
    </message>
    <message>
        <source>the cursor</source>
        <translation>der Cursor</translation>
    </message>
    <message>
        <source>typed text</source>
        <translation>getippter Text</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>Parts of this screen do not fit on the glass: %1.</source>
        <translation>Teile dieses Bildschirms passen nicht auf die Anzeige: %1.</translation>
    </message>
    <message>
        <source>They are kept in the project; move them in, or choose a larger module.</source>
        <translation>Sie bleiben im Projekt; schieben Sie sie hinein oder wählen Sie ein größeres Modul.</translation>
    </message>
    <message>
        <source>A part of the place of a band</source>
        <translation>Ein Teil der Position eines Streifens</translation>
    </message>
    <message>
        <source>Set the column to %1</source>
        <translation>Spalte auf %1 setzen</translation>
    </message>
    <message>
        <source>Controller %1</source>
        <translation>Controller %1</translation>
    </message>
    <message>
        <source>%1, start line %2, page %3, column %4</source>
        <translation>%1, Startzeile %2, Seite %3, Spalte %4</translation>
    </message>
    <message>
        <source>this is an ST7920 driver on a KS0108</source>
        <translation>dies ist ein ST7920-Treiber an einem KS0108</translation>
    </message>
    <message>
        <source>The boards look alike. One with pins marked CS1 and CS2 has a KS0108, and one with PSB an ST7920.</source>
        <translation>Die Platinen sehen gleich aus. Eine mit den Pins CS1 und CS2 hat einen KS0108, eine mit PSB einen ST7920.</translation>
    </message>
    <message>
        <source>all data goes to several chips at once, so the halves are alike</source>
        <translation>alle Daten gehen an mehrere Chips zugleich, daher sind die Hälften gleich</translation>
    </message>
    <message>
        <source>Select one chip at a time. The selects may be active low.</source>
        <translation>Wählen Sie jeweils nur einen Chip. Die Auswahlleitungen können low-aktiv sein.</translation>
    </message>
    <message>
        <source>each page is filled from the right chip first, so the halves are swapped</source>
        <translation>jede Seite wird vom rechten Chip her gefüllt, daher sind die Hälften vertauscht</translation>
    </message>
    <message>
        <source>Exchange CS1 and CS2, or give the driver the other polarity.</source>
        <translation>Tauschen Sie CS1 und CS2, oder geben Sie dem Treiber die andere Polarität.</translation>
    </message>
    <message>
        <source>128 bytes are written to one chip, so the right half lands on the left</source>
        <translation>128 Bytes gehen an einen Chip, daher landet die rechte Hälfte links</translation>
    </message>
    <message>
        <source>Select the next chip after 64 bytes, and set its page and column.</source>
        <translation>Wählen Sie nach 64 Bytes den nächsten Chip, und setzen Sie dessen Seite und Spalte.</translation>
    </message>
    <message>
        <source>3F or the start line has reached only some of the chips, so one half is blank or scrolls alone</source>
        <translation>3F oder die Startzeile hat nur einen Teil der Chips erreicht, daher ist eine Hälfte leer oder rollt allein</translation>
    </message>
    <message>
        <source>Each chip has its own. Send them to all.</source>
        <translation>Jeder Chip hat seine eigenen. Senden Sie sie an alle.</translation>
    </message>
    <message>
        <source>blank</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>normal</translation>
    </message>
    <message>
        <source>inverse</source>
        <translation>invers</translation>
    </message>
    <message>
        <source>all dots set</source>
        <translation>alle Punkte gesetzt</translation>
    </message>
    <message>
        <source>power %1, %2 addressing, %3</source>
        <translation>Versorgung %1, Adressierung %2, %3</translation>
    </message>
    <message>
        <source>vertical</source>
        <translation>vertikal</translation>
    </message>
    <message>
        <source>horizontal</source>
        <translation>horizontal</translation>
    </message>
    <message>
        <source>extended commands</source>
        <translation>erweiterte Befehle</translation>
    </message>
    <message>
        <source>basic commands</source>
        <translation>Grundbefehle</translation>
    </message>
    <message>
        <source>rows of 84 bytes are sent with vertical addressing, so their columns scatter downwards</source>
        <translation>Zeilen von 84 Bytes werden mit vertikaler Adressierung gesendet, daher verstreuen sich ihre Spalten nach unten</translation>
    </message>
    <message>
        <source>a run of %1 bytes is of a bitmap that is wider than 84 dots, so the picture is sheared</source>
        <translation>eine Folge von %1 Bytes gehört zu einer Bitmap, die breiter als 84 Punkte ist, daher ist das Bild geschert</translation>
    </message>
    <message>
        <source>A frame is 6 banks of 84 bytes.</source>
        <translation>Ein Bild besteht aus 6 Bänken zu 84 Bytes.</translation>
    </message>
    <message>
        <source>frames that are not 504 bytes follow each other with no address, so each starts further on</source>
        <translation>Bilder, die nicht 504 Bytes lang sind, folgen ohne Adresse aufeinander, daher beginnt jedes weiter hinten</translation>
    </message>
    <message>
        <source>Function: %1</source>
        <translation>Funktion: %1</translation>
    </message>
    <message>
        <source>Set the contrast to %1</source>
        <translation>Kontrast auf %1 setzen</translation>
    </message>
    <message>
        <source>Set the bias to %1</source>
        <translation>Bias auf %1 setzen</translation>
    </message>
    <message>
        <source>Set the temperature coefficient to %1</source>
        <translation>Temperaturkoeffizient auf %1 setzen</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>Bias</translation>
    </message>
    <message>
        <source>an address is sent in the extended set, where a column changes the contrast instead</source>
        <translation>eine Adresse wird im erweiterten Satz gesendet, wo eine Spalte stattdessen den Kontrast ändert</translation>
    </message>
    <message>
        <source>Send 20 after setting the contrast.</source>
        <translation>Senden Sie 20, nachdem Sie den Kontrast gesetzt haben.</translation>
    </message>
    <message>
        <source>the chip is still powered down, as after its reset</source>
        <translation>der Chip ist noch abgeschaltet, wie nach seinem Reset</translation>
    </message>
    <message>
        <source>Begin with %1.</source>
        <translation>Beginnen Sie mit %1.</translation>
    </message>
    <message>
        <source>the contrast is 0, so the glass stays blank; in the basic set its command is taken for a column</source>
        <translation>der Kontrast ist 0, daher bleibt die Anzeige leer; im Grundbefehlssatz gilt sein Befehl als Spalte</translation>
    </message>
    <message>
        <source>the contrast gives %1 V, so the glass is all dark</source>
        <translation>der Kontrast ergibt %1 V, daher ist die Anzeige ganz dunkel</translation>
    </message>
    <message>
        <source>09 is left on, which sets all dots whatever RAM holds</source>
        <translation>09 bleibt aktiv und setzt alle Punkte, gleich was im RAM steht</translation>
    </message>
    <message>
        <source>a PCD8544 has glass of 84x48 dots</source>
        <translation>ein PCD8544 hat eine Anzeige von 84x48 Punkten</translation>
    </message>
    <message>
        <source>by pages</source>
        <translation>seitenweise</translation>
    </message>
    <message>
        <source>Charge pump</source>
        <translation>Ladungspumpe</translation>
    </message>
    <message>
        <source>%1, on alternate pads, offset %2</source>
        <translation>%1, an abwechselnden Pads, Versatz %2</translation>
    </message>
    <message>
        <source>%1, on pads in order, offset %2</source>
        <translation>%1, an fortlaufenden Pads, Versatz %2</translation>
    </message>
    <message>
        <source>Addressing</source>
        <translation>Adressierung</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>pages %1 to %2, columns %3 to %4</source>
        <translation>Seiten %1 bis %2, Spalten %3 bis %4</translation>
    </message>
    <message>
        <source>Scrolling</source>
        <translation>Bildlauf</translation>
    </message>
    <message>
        <source>this is an SSD1306 driver on an SH1106, which has no windows, so only one page changes</source>
        <translation>dies ist ein SSD1306-Treiber an einem SH1106, der keine Fenster hat, daher ändert sich nur eine Seite</translation>
    </message>
    <message>
        <source>Most 1.3 inch modules have an SH1106. Choose the driver for that chip.</source>
        <translation>Die meisten 1,3-Zoll-Module haben einen SH1106. Wählen Sie den Treiber für diesen Chip.</translation>
    </message>
    <message>
        <source>the charge pump is off, so the panel stays dark</source>
        <translation>die Ladungspumpe ist aus, daher bleibt das Panel dunkel</translation>
    </message>
    <message>
        <source>this is the set-up of a %1x%2 panel on glass with %3 rows, so the picture is stretched, squeezed or cut</source>
        <translation>dies ist die Einstellung eines %1x%2-Panels an einer Anzeige mit %3 Zeilen, daher ist das Bild gedehnt, gestaucht oder abgeschnitten</translation>
    </message>
    <message>
        <source>an OLED has at least 16 rows</source>
        <translation>ein OLED hat mindestens 16 Zeilen</translation>
    </message>
    <message>
        <source>this is an SSD1306 driver on an SH1106, whose glass begins at column 2, so the picture is moved by 2</source>
        <translation>dies ist ein SSD1306-Treiber an einem SH1106, dessen Anzeige bei Spalte 2 beginnt, daher ist das Bild um 2 verschoben</translation>
    </message>
    <message>
        <source>this is an SH1106 driver on an SSD1306, whose glass begins at column 0, so the picture is moved by 2 and wraps</source>
        <translation>dies ist ein SH1106-Treiber an einem SSD1306, dessen Anzeige bei Spalte 0 beginnt, daher ist das Bild um 2 verschoben und läuft um</translation>
    </message>
    <message>
        <source>Choose the driver for the %1.</source>
        <translation>Wählen Sie den Treiber für den %1.</translation>
    </message>
    <message>
        <source>Set the number of rows, less one</source>
        <translation>Zeilenzahl minus eins setzen</translation>
    </message>
    <message>
        <source>Set the display offset</source>
        <translation>Anzeigeversatz setzen</translation>
    </message>
    <message>
        <source>Set how the rows are wired</source>
        <translation>Verdrahtung der Zeilen setzen</translation>
    </message>
    <message>
        <source>Switch the charge pump</source>
        <translation>Ladungspumpe schalten</translation>
    </message>
    <message>
        <source>Set the current reference</source>
        <translation>Stromreferenz setzen</translation>
    </message>
    <message>
        <source>Set the clock</source>
        <translation>Takt setzen</translation>
    </message>
    <message>
        <source>Set the pre-charge</source>
        <translation>Vorladung setzen</translation>
    </message>
    <message>
        <source>Set the deselect level</source>
        <translation>Abwahlpegel setzen</translation>
    </message>
    <message>
        <source>Set the pump&apos;s voltage</source>
        <translation>Spannung der Pumpe setzen</translation>
    </message>
    <message>
        <source>An SSD1306&apos;s command, which is ignored</source>
        <translation>Ein Befehl des SSD1306, der ignoriert wird</translation>
    </message>
    <message>
        <source>Set the addressing mode</source>
        <translation>Adressierungsart setzen</translation>
    </message>
    <message>
        <source>Set the window&apos;s columns</source>
        <translation>Spalten des Fensters setzen</translation>
    </message>
    <message>
        <source>Set the window&apos;s pages</source>
        <translation>Seiten des Fensters setzen</translation>
    </message>
    <message>
        <source>Set fading</source>
        <translation>Ausblenden setzen</translation>
    </message>
    <message>
        <source>Set the zoom</source>
        <translation>Zoom setzen</translation>
    </message>
    <message>
        <source>Set up a scroll</source>
        <translation>Bildlauf einrichten</translation>
    </message>
    <message>
        <source>Scroll by one column</source>
        <translation>Um eine Spalte rollen</translation>
    </message>
    <message>
        <source>Scrolling: %1</source>
        <translation>Bildlauf: %1</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Versorgung</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>%1 V, bias 1/%2</source>
        <translation>%1 V, Bias 1/%2</translation>
    </message>
    <message>
        <source>the glass stays blank, since the power is only partly on: %1</source>
        <translation>die Anzeige bleibt leer, da die Versorgung nur teilweise an ist: %1</translation>
    </message>
    <message>
        <source>the contrast gives only %1 V, so the glass stays blank</source>
        <translation>der Kontrast ergibt nur %1 V, daher bleibt die Anzeige leer</translation>
    </message>
    <message>
        <source>The glass has 128 of the 132 columns, so changing A0 or A1 moves the first column by 4.</source>
        <translation>Die Anzeige hat 128 der 132 Spalten; ein Wechsel von A0 oder A1 verschiebt die erste Spalte daher um 4.</translation>
    </message>
    <message>
        <source>The code is for other glass, such as Adafruit&apos;s, which also has its top and bottom halves swapped. Choose the driver&apos;s set-up for this module.</source>
        <translation>Der Code ist für eine andere Anzeige, etwa die von Adafruit, bei der auch obere und untere Hälfte vertauscht sind. Wählen Sie im Treiber die Einstellung für dieses Modul.</translation>
    </message>
    <message>
        <source>booster %1, regulator %2, follower %3</source>
        <translation>Booster %1, Regler %2, Folger %3</translation>
    </message>
    <message>
        <source>Set the regulator&apos;s ratio to %1</source>
        <translation>Verhältnis des Reglers auf %1 setzen</translation>
    </message>
    <message>
        <source>Power: %1</source>
        <translation>Versorgung: %1</translation>
    </message>
    <message>
        <source>Static indicator: %1</source>
        <translation>Statische Anzeige: %1</translation>
    </message>
    <message>
        <source>Set the booster&apos;s ratio</source>
        <translation>Verhältnis des Boosters setzen</translation>
    </message>
    <message>
        <source>Reset the address, the rows and the contrast</source>
        <translation>Adresse, Zeilen und Kontrast zurücksetzen</translation>
    </message>
    <message>
        <source>%1 bits, %2</source>
        <translation>%1 Bit, %2</translation>
    </message>
    <message>
        <source>%1, cursor %2, blinking %3</source>
        <translation>%1, Cursor %2, Blinken %3</translation>
    </message>
    <message>
        <source>Set the graphic row to %1</source>
        <translation>Grafikzeile auf %1 setzen</translation>
    </message>
    <message>
        <source>Reverse line %1, or put it back</source>
        <translation>Zeile %1 invertieren oder zurückstellen</translation>
    </message>
    <message>
        <source>Stand by</source>
        <translation>Bereitschaft</translation>
    </message>
    <message>
        <source>Set the %1 word to %2</source>
        <translation>%1-Wort auf %2 setzen</translation>
    </message>
    <message>
        <source>Shift the text by a word</source>
        <translation>Text um ein Wort verschieben</translation>
    </message>
    <message>
        <source>Move the cursor by a word</source>
        <translation>Cursor um ein Wort bewegen</translation>
    </message>
    <message>
        <source>Counting up: %1, shifting: %2</source>
        <translation>Aufwärts zählen: %1, Verschieben: %2</translation>
    </message>
    <message>
        <source>Return to the first word of the text</source>
        <translation>Zum ersten Wort des Textes zurückkehren</translation>
    </message>
    <message>
        <source>Clear the text, but not the graphics</source>
        <translation>Text löschen, aber nicht die Grafik</translation>
    </message>
    <message>
        <source>%1, graphics %2</source>
        <translation>%1, Grafik %2</translation>
    </message>
    <message>
        <source>%1 row %2, byte %3</source>
        <translation>%1 Zeile %2, Byte %3</translation>
    </message>
    <message>
        <source>%1 word %2, byte %3</source>
        <translation>%1 Wort %2, Byte %3</translation>
    </message>
    <message>
        <source>an ST7920 has 32 or 64 rows, and a width that is a multiple of 16</source>
        <translation>ein ST7920 hat 32 oder 64 Zeilen und eine Breite, die ein Vielfaches von 16 ist</translation>
    </message>
    <message>
        <source>graphic addresses are sent in the basic set, so the picture goes into the text RAM</source>
        <translation>Grafikadressen werden im Grundbefehlssatz gesendet, daher landet das Bild im Text-RAM</translation>
    </message>
    <message>
        <source>graphics are written, but never switched on</source>
        <translation>Grafik wird geschrieben, aber nie eingeschaltet</translation>
    </message>
    <message>
        <source>a later 34 has switched the graphics off again</source>
        <translation>ein späteres 34 hat die Grafik wieder ausgeschaltet</translation>
    </message>
    <message>
        <source>rows 32 to 63 are addressed as such, where the glass does not show them</source>
        <translation>die Zeilen 32 bis 63 werden als solche adressiert, wo die Anzeige sie nicht zeigt</translation>
    </message>
    <message>
        <source>The lower half is words 8 to 15 of rows 0 to 31.</source>
        <translation>Die untere Hälfte sind die Wörter 8 bis 15 der Zeilen 0 bis 31.</translation>
    </message>
    <message>
        <source>the picture looks like a bitmap in vertical bytes, which shows as scrambled blocks</source>
        <translation>das Bild sieht aus wie eine Bitmap in senkrechten Bytes, die als wirre Blöcke erscheint</translation>
    </message>
    <message>
        <source>On this chip a byte lies across, with bit 7 at the left.</source>
        <translation>Bei diesem Chip liegt ein Byte waagerecht, mit Bit 7 links.</translation>
    </message>
    <message>
        <source>The four rows begin at 80, 90, 88 and 98.</source>
        <translation>Die vier Zeilen beginnen bei 80, 90, 88 und 98.</translation>
    </message>
    <message>
        <source>C0 is an HD44780&apos;s second row, and here it is the first again</source>
        <translation>C0 ist die zweite Zeile eines HD44780, hier aber wieder die erste</translation>
    </message>
    <message>
        <source>text runs on from the first row into the third</source>
        <translation>Text läuft von der ersten Zeile in die dritte weiter</translation>
    </message>
    <message>
        <source>text is sent as UTF-8, whose bytes from A1 up show as Chinese glyphs</source>
        <translation>Text wird als UTF-8 gesendet, dessen Bytes ab A1 als chinesische Glyphen erscheinen</translation>
    </message>
    <message>
        <source>The ROM has only ASCII and a few signs in narrow letters.</source>
        <translation>Das ROM hat als schmale Zeichen nur ASCII und einige Symbole.</translation>
    </message>
    <message>
        <source>the text has Chinese glyphs, which the studio shows as boxes</source>
        <translation>der Text hat chinesische Glyphen, die das Studio als Kästchen zeigt</translation>
    </message>
    <message>
        <source>text cuts holes in the graphics, since the layers are combined by XOR</source>
        <translation>Text schneidet Löcher in die Grafik, da die Ebenen mit XOR verknüpft werden</translation>
    </message>
    <message>
        <source>Clear the text with 01 in the basic set, or the graphics under it.</source>
        <translation>Löschen Sie den Text mit 01 im Grundbefehlssatz, oder die Grafik darunter.</translation>
    </message>
    <message>
        <source>this is a KS0108 driver on an ST7920</source>
        <translation>dies ist ein KS0108-Treiber an einem ST7920</translation>
    </message>
    <message>
        <source>01 came in the extended set, where it means standby and not Clear</source>
        <translation>01 kam im erweiterten Satz, wo es Bereitschaft und nicht Löschen bedeutet</translation>
    </message>
    <message>
        <source>Send 30 first. Clear never erases graphics.</source>
        <translation>Senden Sie zuerst 30. Löschen entfernt nie die Grafik.</translation>
    </message>
    <message>
        <source>expected %1 texts, one for each chip, with a 0, a 1 or a - for each select line</source>
        <translation>%1 Texte erwartet, einer je Chip, mit 0, 1 oder - für jede Auswahlleitung</translation>
    </message>
    <message>
        <source>no levels select chip %1 alone</source>
        <translation>keine Pegel wählen Chip %1 allein</translation>
    </message>
    <message>
        <source>a controller was selected that the module does not have</source>
        <translation>ein Controller wurde gewählt, den das Modul nicht hat</translation>
    </message>
    <message>
        <source>two controllers were read at once</source>
        <translation>zwei Controller wurden zugleich gelesen</translation>
    </message>
    <message>
        <source>%1 came over a bus that this module does not have</source>
        <translation>%1 kam über einen Bus, den dieses Modul nicht hat</translation>
    </message>
    <message>
        <source>an I2C write has %1 where a control byte belongs</source>
        <translation>ein I2C-Schreibzugriff hat %1, wo ein Steuerbyte hingehört</translation>
    </message>
    <message>
        <source>the argument of command %1 was sent as data, so the next command takes its place</source>
        <translation>das Argument des Befehls %1 wurde als Daten gesendet, daher tritt der nächste Befehl an seine Stelle</translation>
    </message>
    <message>
        <source>RAM is written while a scroll runs, so the picture creeps or tears</source>
        <translation>das RAM wird während eines Bildlaufs beschrieben, daher wandert oder zerreißt das Bild</translation>
    </message>
    <message>
        <source>data is written before the page and the column are set</source>
        <translation>Daten werden geschrieben, bevor Seite und Spalte gesetzt sind</translation>
    </message>
    <message>
        <source>data is written straight after a read, which has moved the column on</source>
        <translation>Daten werden direkt nach einem Lesen geschrieben, das die Spalte weitergezählt hat</translation>
    </message>
    <message>
        <source>a byte came %1 µs after the one before; the datasheet asks for %2 µs</source>
        <translation>ein Byte kam %1 µs nach dem vorigen; das Datenblatt verlangt %2 µs</translation>
    </message>
    <message>
        <source>the serial clock has a period of %1 ns</source>
        <translation>der serielle Takt hat eine Periode von %1 ns</translation>
    </message>
    <message>
        <source>White OLED</source>
        <translation>Weißes OLED</translation>
    </message>
    <message>
        <source>Blue OLED</source>
        <translation>Blaues OLED</translation>
    </message>
    <message>
        <source>Blue OLED with a yellow band</source>
        <translation>Blaues OLED mit gelbem Streifen</translation>
    </message>
    <message>
        <source>The picture of %1 cannot be turned upside down</source>
        <translation>Das Bild von %1 lässt sich nicht auf den Kopf stellen</translation>
    </message>
    <message>
        <source>The contrast cannot be %1; on %2 it is from 0 to %3</source>
        <translation>Der Kontrast kann nicht %1 sein; bei %2 reicht er von 0 bis %3</translation>
    </message>
    <message>
        <source>Your own modules</source>
        <translation>Ihre eigenen Module</translation>
    </message>
    <message>
        <source>Character LCDs</source>
        <translation>Text-LCDs</translation>
    </message>
    <message>
        <source>OLEDs</source>
        <translation>OLEDs</translation>
    </message>
    <message>
        <source>Graphic LCDs</source>
        <translation>Grafik-LCDs</translation>
    </message>
    <message>
        <source>Any other display</source>
        <translation>Jedes andere Display</translation>
    </message>
    <message>
        <source>Serial, with PSB low</source>
        <translation>Seriell, mit PSB auf Low</translation>
    </message>
    <message>
        <source>Any display of %1×%2</source>
        <translation>Beliebiges Display, %1×%2</translation>
    </message>
    <message>
        <source>%1×%2 dots, through a library</source>
        <translation>%1×%2 Punkte, über eine Bibliothek</translation>
    </message>
    <message>
        <source>This is a 3.3 V part, which 5 V can destroy. Supply it from 3.3 V, and give each signal of a 5 V board a level shifter.</source>
        <translation>Dies ist ein 3,3-V-Bauteil, das 5 V zerstören können. Versorgen Sie es mit 3,3 V, und führen Sie jedes Signal einer 5-V-Platine über einen Pegelwandler.</translation>
    </message>
    <message>
        <source>Pin %1, PSB, is low for the serial line and high for parallel. Some boards tie it already, and wiring it the other way then shorts the supply, so measure it first.</source>
        <translation>Pin %1, PSB, ist für die serielle Leitung Low und für parallel High. Manche Platinen legen ihn schon fest, und die umgekehrte Verdrahtung schließt dann die Versorgung kurz; messen Sie also zuerst.</translation>
    </message>
    <message>
        <source>Boards that look alike have the two supply pins in either order, and the wrong one destroys them. Go by the print on yours.</source>
        <translation>Gleich aussehende Platinen haben die beiden Versorgungspins in beiderlei Reihenfolge, und die falsche zerstört sie. Richten Sie sich nach dem Aufdruck auf Ihrer.</translation>
    </message>
    <message>
        <source>Its sizes and its order of pins are typical ones, so compare them with your own module&apos;s.</source>
        <translation>Seine Maße und seine Pinfolge sind typische Werte; vergleichen Sie sie mit denen Ihres Moduls.</translation>
    </message>
    <message>
        <source>The studio&apos;s own letters</source>
        <translation>Die eigenen Zeichen des Studios</translation>
    </message>
    <message>
        <source>The driver &quot;%1&quot; is for the module &quot;bitmap&quot;, and %2 has a driver of its own; leave it out</source>
        <translation>Der Treiber „%1“ ist für das Modul „bitmap“, und %2 hat einen eigenen Treiber; lassen Sie ihn weg</translation>
    </message>
    <message>
        <source>The driver &quot;%1&quot; works one HD44780, and not %2; leave it out</source>
        <translation>Der Treiber „%1“ steuert einen HD44780 an und nicht %2; lassen Sie ihn weg</translation>
    </message>
    <message>
        <source>Wait after each byte, or read the busy flag.</source>
        <translation>Warten Sie nach jedem Byte, oder lesen Sie das Busy-Flag.</translation>
    </message>
    <message>
        <source>Choose a slower clock.</source>
        <translation>Wählen Sie einen langsameren Takt.</translation>
    </message>
    <message>
        <source>After the address, send 00 before commands and 40 before data. Without it, pictures run as commands.</source>
        <translation>Senden Sie nach der Adresse 00 vor Befehlen und 40 vor Daten. Sonst laufen Bilder als Befehle.</translation>
    </message>
    <message>
        <source>Arguments are commands too, with D/C low.</source>
        <translation>Auch Argumente sind Befehle, mit D/C auf Low.</translation>
    </message>
    <message>
        <source>Stop the scroll with 2E, and then send the whole picture again.</source>
        <translation>Stoppen Sie den Bildlauf mit 2E, und senden Sie dann das ganze Bild erneut.</translation>
    </message>
    <message>
        <source>Set the column again before writing.</source>
        <translation>Setzen Sie die Spalte vor dem Schreiben erneut.</translation>
    </message>
    <message>
        <source>After setting the address, read twice and use the second byte.</source>
        <translation>Lesen Sie nach dem Setzen der Adresse zweimal, und nehmen Sie das zweite Byte.</translation>
    </message>
    <message>
        <source>Keep within the glass, and set the address anew for each page.</source>
        <translation>Bleiben Sie innerhalb der Anzeige, und setzen Sie die Adresse für jede Seite neu.</translation>
    </message>
    <message>
        <source>No voltage for the glass</source>
        <translation>Keine Spannung für die Anzeige</translation>
    </message>
    <message>
        <source>Contrast out of range</source>
        <translation>Kontrast außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>Driver for another controller</source>
        <translation>Treiber für einen anderen Controller</translation>
    </message>
    <message>
        <source>Set-up for other glass</source>
        <translation>Einstellung für eine andere Anzeige</translation>
    </message>
    <message>
        <source>Picture turned or mirrored</source>
        <translation>Bild gedreht oder gespiegelt</translation>
    </message>
    <message>
        <source>Picture sent in the wrong order</source>
        <translation>Bild in falscher Reihenfolge gesendet</translation>
    </message>
    <message>
        <source>Chips selected wrongly</source>
        <translation>Chips falsch gewählt</translation>
    </message>
    <message>
        <source>I2C writes framed wrongly</source>
        <translation>I2C-Schreibzugriffe falsch gerahmt</translation>
    </message>
    <message>
        <source>the control byte 40 comes again within each write, and shows as a stray column</source>
        <translation>das Steuerbyte 40 kommt in jedem Schreibzugriff noch einmal und erscheint als überzählige Spalte</translation>
    </message>
    <message>
        <source>Send it once, straight after the address.</source>
        <translation>Senden Sie es einmal, direkt nach der Adresse.</translation>
    </message>
    <message>
        <source>every write of data ends after 32 bytes, and the rest of the picture never arrives</source>
        <translation>jeder Schreibzugriff mit Daten endet nach 32 Bytes, und der Rest des Bildes kommt nie an</translation>
    </message>
    <message>
        <source>The Wire library of an AVR holds no more. Cut the data into writes of that size.</source>
        <translation>Die Wire-Bibliothek eines AVR fasst nicht mehr. Teilen Sie die Daten in Stücke dieser Größe.</translation>
    </message>
    <message>
        <source>the driver calls the wrong I2C address, %1, where nothing answers</source>
        <translation>der Treiber ruft die falsche I2C-Adresse %1, an der nichts antwortet</translation>
    </message>
    <message>
        <source>Boards print the address doubled. Give the driver %1.</source>
        <translation>Auf Platinen steht die Adresse verdoppelt. Geben Sie dem Treiber %1.</translation>
    </message>
    <message>
        <source>This module answers at %1, as its jumper is set.</source>
        <translation>Dieses Modul antwortet je nach Brücke auf %1.</translation>
    </message>
    <message>
        <source>/RES is left low, which holds the display in reset</source>
        <translation>/RES bleibt auf Low und hält das Display im Reset</translation>
    </message>
    <message>
        <source>Pulse it low, and then keep it high.</source>
        <translation>Ziehen Sie es kurz auf Low, und halten Sie es dann auf High.</translation>
    </message>
    <message>
        <source>the clock runs while the display is not selected</source>
        <translation>der Takt läuft, während das Display nicht gewählt ist</translation>
    </message>
    <message>
        <source>On an ST7920&apos;s serial line, RS is the select and no D/C line, and it selects when it is high.</source>
        <translation>An der seriellen Leitung eines ST7920 ist RS die Auswahl und keine D/C-Leitung, und es wählt bei High.</translation>
    </message>
    <message>
        <source>Keep /CS low and /RES high while sending.</source>
        <translation>Halten Sie beim Senden /CS auf Low und /RES auf High.</translation>
    </message>
    <message>
        <source>The bridge finds no display on I2C. Check its supply, SDA and SCL</source>
        <translation>Die Bridge findet kein Display an I2C. Prüfen Sie seine Versorgung, SDA und SCL</translation>
    </message>
    <message>
        <source>The bridge on this board is from an earlier version, and cannot drive this display. Flash the bridge anew</source>
        <translation>Die Bridge auf dieser Platine stammt aus einer früheren Version und kann dieses Display nicht ansteuern. Flashen Sie die Bridge neu</translation>
    </message>
    <message>
        <source>level shifter</source>
        <translation>Pegelwandler</translation>
    </message>
    <message>
        <source>one end of that pot</source>
        <translation>ein Ende dieses Potis</translation>
    </message>
    <message>
        <source>%1 is only a size, with no controller to send to. Choose your real module, or export it</source>
        <translation>%1 ist nur eine Größe, ohne Controller, an den sich senden ließe. Wählen Sie Ihr echtes Modul, oder exportieren Sie</translation>
    </message>
    <message>
        <source>The bridge only writes to the %1, so it cannot read the display back</source>
        <translation>Die Bridge schreibt nur auf einen %1 und kann das Display daher nicht zurücklesen</translation>
    </message>
    <message>
        <source>%1 is only a size, with no pins. Choose the module that the library drives</source>
        <translation>%1 ist nur eine Größe, ohne Pins. Wählen Sie das Modul, das die Bibliothek ansteuert</translation>
    </message>
    <message>
        <source>The wiring &quot;%1&quot; is for a single HD44780, and not for %2; it has %3</source>
        <translation>Die Verdrahtung „%1“ ist für einen einzelnen HD44780 und nicht für %2; es hat %3</translation>
    </message>
    <message>
        <source>The wiring &quot;%1&quot; is not for %2; it has %3</source>
        <translation>Die Verdrahtung „%1“ ist nicht für %2; es hat %3</translation>
    </message>
    <message>
        <source>Size, controller or bus</source>
        <translation>Größe, Controller oder Bus</translation>
    </message>
    <message>
        <source>No module matches.</source>
        <translation>Kein Modul passt.</translation>
    </message>
    <message>
        <source>How the display is reached</source>
        <translation>Wie das Display erreicht wird</translation>
    </message>
    <message>
        <source>The I2C address (default: 0x27 for a backpack, or the module&apos;s usual one).</source>
        <translation>Die I2C-Adresse (Vorgabe: 0x27 für ein Backpack, sonst die übliche des Moduls).</translation>
    </message>
    <message>
        <source>T6963C: 8x8 (default) or 6x8. Other graphic modules: 6x8 (default) or 8x8. One-line HD44780: 5x8 (default) or 5x10.</source>
        <translation>T6963C: 8x8 (Vorgabe) oder 6x8. Andere Grafikmodule: 6x8 (Vorgabe) oder 8x8. Einzeiliger HD44780: 5x8 (Vorgabe) oder 5x10.</translation>
    </message>
    <message>
        <source>The glass is mounted upside down.</source>
        <translation>Die Anzeige ist kopfüber eingebaut.</translation>
    </message>
    <message>
        <source>An HD44780 on the bridge: 4 (default) or 8 data wires, i2c or keypad-shield. Other modules: i2c, spi, serial or 8, and by default their usual bus.</source>
        <translation>Ein HD44780 an der Bridge: 4 (Vorgabe) oder 8 Datenleitungen, i2c oder keypad-shield. Andere Module: i2c, spi, serial oder 8, als Vorgabe ihr üblicher Bus.</translation>
    </message>
    <message>
        <source>The I2C address of the backpack or the module, in hex.</source>
        <translation>Die I2C-Adresse des Backpacks oder des Moduls, in Hex.</translation>
    </message>
    <message>
        <source>a backpack has four wires, so give --wires 4 alone</source>
        <translation>ein Backpack hat vier Leitungen; geben Sie also nur --wires 4 an</translation>
    </message>
    <message>
        <source>The bytes as they go over i2c, spi or serial (default: commands and data).</source>
        <translation>Die Bytes, wie sie über i2c, spi oder serial gehen (Vorgabe: Befehle und Daten).</translation>
    </message>
    <message>
        <source>Buses: %1</source>
        <translation>Busse: %1</translation>
    </message>
    <message>
        <source>For a controller that sets its own: from 0 to its highest.</source>
        <translation>Für einen Controller, der ihn selbst einstellt: von 0 bis zu seinem Höchstwert.</translation>
    </message>
    <message>
        <source>each row begins too late for this glass, so the picture is moved by %1</source>
        <translation>jede Zeile beginnt für diese Anzeige zu spät, daher ist das Bild um %1 verschoben</translation>
    </message>
    <message>
        <source>each row begins too early for this glass, so the picture is moved by %1</source>
        <translation>jede Zeile beginnt für diese Anzeige zu früh, daher ist das Bild um %1 verschoben</translation>
    </message>
    <message>
        <source>This wiring has no signal &quot;%1&quot;; I2C is on the board&apos;s own SDA and SCL</source>
        <translation>Diese Verdrahtung hat kein Signal „%1“; I2C liegt an SDA und SCL der Platine selbst</translation>
    </message>
    <message>
        <source>%1 does not answer at 0x%2; it has %3</source>
        <translation>%1 antwortet nicht auf 0x%2; es hat %3</translation>
    </message>
    <message>
        <source>address cannot be &quot;%1&quot;; it is from 0x08 to 0x77. Boards often print it doubled, so that 0x78 means 0x3C</source>
        <translation>address kann nicht „%1“ sein; es reicht von 0x08 bis 0x77. Auf Platinen steht sie oft verdoppelt, sodass 0x78 für 0x3C steht</translation>
    </message>
    <message>
        <source>Under Also, list what else the text may hold beyond ASCII, so that the firmware has those characters.</source>
        <translation>Nennen Sie unter „Auch“, was der Text über ASCII hinaus enthalten kann, damit die Firmware diese Zeichen hat.</translation>
    </message>
    <message>
        <source>--address cannot be &quot;%1&quot;; it is hex, from 08 to 77. Boards often print it doubled, so that 78 means 3C</source>
        <translation>--address kann nicht „%1“ sein; es ist hexadezimal, von 08 bis 77. Auf Platinen steht sie oft verdoppelt, sodass 78 für 3C steht</translation>
    </message>
    <message>
        <source>Its setter would have the name of the one that sets the language.</source>
        <translation>Ihr Setter hieße wie der, der die Sprache setzt.</translation>
    </message>
    <message>
        <source>Rename it, or make its kind Language.</source>
        <translation>Benennen Sie sie um oder wählen Sie die Art Sprache.</translation>
    </message>
    <message>
        <source>%1, language &quot;%2&quot;</source>
        <translation>%1, Sprache „%2“</translation>
    </message>
    <message>
        <source>No %1 slot is left for %2: the screen needs %3, and there are %4.</source>
        <translation>Für %2 ist kein %1-Platz mehr frei: Die Seite braucht %3, und es gibt %4.</translation>
    </message>
    <message>
        <source>Choose other words for those that take the most slots: %1.</source>
        <translation>Ersetzen Sie die Wörter, die die meisten Plätze belegen: %1.</translation>
    </message>
    <message>
        <source>%1 has no ROM that the studio uses</source>
        <translation>%1 hat kein ROM, das das Studio verwendet</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a code from 00 to FF</source>
        <translation>„%1“ ist kein Code von 00 bis FF</translation>
    </message>
    <message>
        <source>its characters run past code FF, or into those of another key</source>
        <translation>seine Zeichen reichen über Code FF hinaus oder in die eines anderen Schlüssels</translation>
    </message>
    <message>
        <source>expected up to 64 small letters, digits, dots and hyphens, which no other ROM has</source>
        <translation>erwartet wurden bis zu 64 Kleinbuchstaben, Ziffern, Punkte und Bindestriche, die kein anderes ROM hat</translation>
    </message>
    <message>
        <source>a ROM needs a blank at code %1, and a question mark; give it a &quot;basedOn&quot;</source>
        <translation>ein ROM braucht ein Leerzeichen bei Code %1 und ein Fragezeichen; geben Sie ihm ein &quot;basedOn&quot;</translation>
    </message>
    <message>
        <source>expected rows of up to 8 of &quot;.&quot; and &quot;#&quot;, with a blank between two</source>
        <translation>erwartet wurden Zeilen aus bis zu 8 &quot;.&quot; und &quot;#&quot;, durch Leerzeichen getrennt</translation>
    </message>
    <message>
        <source>there are no dots for %1; give a &quot;font&quot;, a &quot;picture&quot; or &quot;dots&quot;</source>
        <translation>für %1 gibt es keine Punkte; geben Sie &quot;font&quot;, &quot;picture&quot; oder &quot;dots&quot; an</translation>
    </message>
    <message>
        <source>English and Russian</source>
        <translation>Englisch und Russisch</translation>
    </message>
    <message>
        <source>Arrays hold one language, so export each under a name of its own</source>
        <translation>Arrays enthalten eine Sprache; exportieren Sie daher jede unter eigenem Namen</translation>
    </message>
    <message>
        <source>Language &quot;%1&quot; needs ROM %2, and &quot;%3&quot; needs ROM %4, so no one firmware can have both; choose the languages to export</source>
        <translation>Die Sprache „%1“ braucht ROM %2 und „%3“ braucht ROM %4, daher kann keine Firmware beide haben; wählen Sie die Sprachen für den Export</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a language tag, such as de or pt-BR</source>
        <translation>„%1“ ist kein Sprachkürzel wie de oder pt-BR</translation>
    </message>
    <message>
        <source>a text has at most %1 characters</source>
        <translation>ein Text hat höchstens %1 Zeichen</translation>
    </message>
    <message>
        <source>expected a text that no other translation has, with this context</source>
        <translation>erwartet wurde ein Text, den keine andere Übersetzung mit diesem Kontext hat</translation>
    </message>
    <message>
        <source>&quot;%1&quot; on screen &quot;%2&quot; has a place for &quot;%3&quot;, which is not among the languages after the first</source>
        <translation>„%1“ auf Seite „%2“ hat eine Lage für „%3“, das nicht zu den Sprachen nach der ersten gehört</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not among the &quot;languages&quot;</source>
        <translation>„%1“ steht nicht unter &quot;languages&quot;</translation>
    </message>
    <message>
        <source>the first language is the one that the screens are written in</source>
        <translation>die erste Sprache ist die, in der die Seiten geschrieben sind</translation>
    </message>
    <message>
        <source>only one variable can hold the language</source>
        <translation>nur eine Variable kann die Sprache enthalten</translation>
    </message>
    <message>
        <source>the language is one value, which is always known</source>
        <translation>die Sprache ist ein einzelner Wert, der immer bekannt ist</translation>
    </message>
    <message>
        <source>its %1 is too large for a cell of %2 dots</source>
        <translation>ihr %1 ist zu groß für eine Zelle von %2 Punkten</translation>
    </message>
    <message>
        <source>%1 is not a picture of up to %2 pixels each way</source>
        <translation>%1 ist kein Bild mit höchstens %2 Pixeln je Seite</translation>
    </message>
    <message>
        <source>it has %1 pixels, which is not 16 by 16 equal places of at least %2</source>
        <translation>es hat %1 Pixel, also nicht 16 mal 16 gleiche Felder von mindestens %2</translation>
    </message>
    <message>
        <source>expected either &quot;font&quot; or &quot;picture&quot;</source>
        <translation>erwartet wurde entweder &quot;font&quot; oder &quot;picture&quot;</translation>
    </message>
    <message>
        <source>The pseudo-language cannot be taken together with others; name it alone</source>
        <translation>Die Pseudosprache lässt sich nicht mit anderen kombinieren; nennen Sie sie allein</translation>
    </message>
    <message>
        <source>a row has at most %1 columns</source>
        <translation>eine Zeile hat höchstens %1 Spalten</translation>
    </message>
    <message>
        <source>a quote is opened and never closed</source>
        <translation>ein Anführungszeichen wird geöffnet und nie geschlossen</translation>
    </message>
    <message>
        <source>a file holds at most %1 texts</source>
        <translation>eine Datei enthält höchstens %1 Texte</translation>
    </message>
    <message>
        <source>two columns are for the language &quot;%1&quot;; delete or rename one</source>
        <translation>zwei Spalten gelten der Sprache „%1“; löschen Sie eine, oder benennen Sie sie um</translation>
    </message>
    <message>
        <source>Column %1, &quot;%2&quot;, was passed over, since its heading is not a language tag such as de.</source>
        <translation>Spalte %1, „%2“, wurde übergangen, da ihre Überschrift kein Sprachkürzel wie de ist.</translation>
    </message>
    <message>
        <source>%1 is out of date</source>
        <translation>%1 ist veraltet</translation>
    </message>
    <message>
        <source>expected a text in quotes</source>
        <translation>erwartet wurde ein Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>a quote or a backslash in a text needs a backslash before it</source>
        <translation>vor einem Anführungszeichen oder Backslash im Text muss ein Backslash stehen</translation>
    </message>
    <message>
        <source>it has no msgid, so it is not a PO file with texts</source>
        <translation>es gibt kein msgid, also ist es keine PO-Datei mit Texten</translation>
    </message>
    <message>
        <source>expected msgctxt, msgid or msgstr</source>
        <translation>erwartet wurde msgctxt, msgid oder msgstr</translation>
    </message>
    <message>
        <source>an entry needs both a msgid and a msgstr</source>
        <translation>ein Eintrag braucht msgid und msgstr</translation>
    </message>
    <message>
        <source>other places: %1</source>
        <translation>weitere Stellen: %1</translation>
    </message>
    <message>
        <source>the width is a guess from %1 dots</source>
        <translation>die Breite ist aus %1 Punkten geschätzt</translation>
    </message>
    <message>
        <source>lines: %1</source>
        <translation>Zeilen: %1</translation>
    </message>
    <message>
        <source>a name in braces is a picture, and is not translated</source>
        <translation>ein Name in geschweiften Klammern ist ein Bild und wird nicht übersetzt</translation>
    </message>
    <message>
        <source>A PO or XLIFF file is for one language other than &quot;%1&quot;, which the project is written in</source>
        <translation>Eine PO- oder XLIFF-Datei gilt für eine Sprache außer „%1“, in der das Projekt geschrieben ist</translation>
    </message>
    <message>
        <source>it has no language but &quot;%1&quot;, which the project is written in; export the texts for a language, and fill those in</source>
        <translation>es gibt keine Sprache außer „%1“, in der das Projekt geschrieben ist; exportieren Sie die Texte für eine Sprache, und füllen Sie diese aus</translation>
    </message>
    <message>
        <source>none of its keys or texts is this project&apos;s</source>
        <translation>keiner der Schlüssel oder Texte gehört zu diesem Projekt</translation>
    </message>
    <message>
        <source>it has no translation that can be taken; export the texts for a language, and fill those in</source>
        <translation>es gibt keine Übersetzung, die übernommen werden kann; exportieren Sie die Texte für eine Sprache, und füllen Sie diese aus</translation>
    </message>
    <message>
        <source>it does not say which language it has; put the tag into its name, as in de.po</source>
        <translation>die Sprache ist nicht angegeben; schreiben Sie das Kürzel in den Dateinamen, wie in de.po</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is unknown, and no one text reads &quot;%2&quot;, so %3 was not taken.</source>
        <translation>der Schlüssel „%1“ ist unbekannt, und kein einzelner Text lautet „%2“, daher wurde %3 nicht übernommen.</translation>
    </message>
    <message>
        <source>the source of &quot;%1&quot; has changed from &quot;%2&quot; to &quot;%3&quot;, so %4 is marked as out of date.</source>
        <translation>die Vorlage von „%1“ hat sich von „%2“ zu „%3“ geändert, daher ist %4 als veraltet markiert.</translation>
    </message>
    <message>
        <source>the source of &quot;%1&quot; has changed from &quot;%2&quot; to &quot;%3&quot;, which has its own translation, so %4 was not taken.</source>
        <translation>die Vorlage von „%1“ hat sich von „%2“ zu „%3“ geändert, das eine eigene Übersetzung hat, daher wurde %4 nicht übernommen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has lost characters. Such texts in %2, which were not taken: %3. Save the sheet as UTF-8.</source>
        <translation>„%1“ hat Zeichen verloren. Solche Texte in %2, die nicht übernommen wurden: %3. Speichern Sie die Tabelle als UTF-8.</translation>
    </message>
    <message>
        <source>line %1 translates &quot;%2&quot; too, so &quot;%3&quot; was not taken.</source>
        <translation>auch Zeile %1 übersetzt „%2“, daher wurde „%3“ nicht übernommen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not %2, so the file is in an encoding that it does not name; save it as UTF-8</source>
        <translation>„%1“ ist nicht %2, die Datei hat also eine Kodierung, die sie nicht nennt; speichern Sie sie als UTF-8</translation>
    </message>
    <message>
        <source>it is in a spreadsheet&apos;s own format; save it as CSV</source>
        <translation>es ist das eigene Format einer Tabellenkalkulation; speichern Sie es als CSV</translation>
    </message>
    <message>
        <source>It was read as Windows-1252. If letters are wrong, save it as UTF-8.</source>
        <translation>Sie wurde als Windows-1252 gelesen. Falls Buchstaben falsch sind, speichern Sie sie als UTF-8.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>a file for translators has no DOCTYPE</source>
        <translation>eine Datei für Übersetzer hat keinen DOCTYPE</translation>
    </message>
    <message>
        <source>it has no unit, so it is not an XLIFF file with texts</source>
        <translation>es gibt kein unit, also ist es keine XLIFF-Datei mit Texten</translation>
    </message>
    <message>
        <source>A text holds a control character, which XLIFF cannot; use CSV or PO</source>
        <translation>Ein Text enthält ein Steuerzeichen, das XLIFF nicht erlaubt; verwenden Sie CSV oder PO</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit: it takes %2 cells, and has %3.</source>
        <translation>„%1“ passt nicht: Es braucht %2 Zellen und hat %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit: it takes %2 dots, and has %3.</source>
        <translation>„%1“ passt nicht: Es braucht %2 Punkte und hat %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit: it takes %2 lines, and has %3.</source>
        <translation>„%1“ passt nicht: Es braucht %2 Zeilen und hat %3.</translation>
    </message>
    <message>
        <source>Shorten this translation of &quot;%1&quot;, or give it more room.</source>
        <translation>Kürzen Sie diese Übersetzung von „%1“ oder geben Sie ihr mehr Platz.</translation>
    </message>
    <message>
        <source>Shorten this translation of &quot;%1&quot;, or what stands beside it on its line.</source>
        <translation>Kürzen Sie diese Übersetzung von „%1“ oder das, was in ihrer Zeile daneben steht.</translation>
    </message>
    <message>
        <source>There is no translation of %1.</source>
        <translation>Es gibt keine Übersetzung von %1.</translation>
    </message>
    <message>
        <source>The first language shows there until you give one.</source>
        <translation>Bis Sie eine angeben, erscheint dort die erste Sprache.</translation>
    </message>
    <message>
        <source>It was made for another text, so change it, or confirm it under Texts.</source>
        <translation>Sie wurde für einen anderen Text erstellt; ändern Sie sie oder bestätigen Sie sie unter Texte.</translation>
    </message>
    <message>
        <source>A module with ROM %1 shows the whole project.</source>
        <translation>Ein Modul mit ROM %1 zeigt das ganze Projekt.</translation>
    </message>
    <message>
        <source>A module with ROM %1 shows all of this language, which can have a ROM of its own.</source>
        <translation>Ein Modul mit ROM %1 zeigt alles in dieser Sprache, die ein eigenes ROM haben kann.</translation>
    </message>
    <message>
        <source>This text is typed partly on the screen, and partly on its master or a component. Put two blanks between the parts.</source>
        <translation>Dieser Text steht teils auf der Seite, teils auf ihrem Master oder einer Komponente. Setzen Sie zwei Leerzeichen zwischen die Teile.</translation>
    </message>
    <message>
        <source>Rename &quot;%1&quot; first, since another element has its name.</source>
        <translation>Benennen Sie zuerst „%1“ um, da ein anderes Element so heißt.</translation>
    </message>
    <message>
        <source>The project has the language &quot;%1&quot; already</source>
        <translation>Das Projekt hat die Sprache „%1“ schon</translation>
    </message>
    <message>
        <source>A project holds at most %1 languages</source>
        <translation>Ein Projekt enthält höchstens %1 Sprachen</translation>
    </message>
    <message>
        <source>No screen has a menu. Place one with the Field tool first.</source>
        <translation>Keine Seite hat ein Menü. Setzen Sie zuerst eines mit dem Feld-Werkzeug.</translation>
    </message>
    <message>
        <source>A text has at most %1 characters</source>
        <translation>Ein Text hat höchstens %1 Zeichen</translation>
    </message>
    <message>
        <source>A language holds at most %1 translations</source>
        <translation>Eine Sprache enthält höchstens %1 Übersetzungen</translation>
    </message>
    <message>
        <source>Cells too many: %1</source>
        <translation>Zellen zu viel: %1</translation>
    </message>
    <message>
        <source>Cells left: %1</source>
        <translation>Zellen übrig: %1</translation>
    </message>
    <message>
        <source>Dots too many: %1</source>
        <translation>Punkte zu viel: %1</translation>
    </message>
    <message>
        <source>Dots left: %1</source>
        <translation>Punkte übrig: %1</translation>
    </message>
    <message>
        <source>Lines too many: %1</source>
        <translation>Zeilen zu viel: %1</translation>
    </message>
    <message>
        <source>Lines left: %1</source>
        <translation>Zeilen übrig: %1</translation>
    </message>
    <message>
        <source>Any length fits</source>
        <translation>Jede Länge passt</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
    <message>
        <source>%1, menu entry</source>
        <translation>%1, Menüeintrag</translation>
    </message>
    <message>
        <source>%1, unit of %2</source>
        <translation>%1, Einheit von %2</translation>
    </message>
    <message>
        <source>%1, option of %2</source>
        <translation>%1, Option von %2</translation>
    </message>
    <message>
        <source>%1, marquee</source>
        <translation>%1, Lauftext</translation>
    </message>
    <message>
        <source>%1, label</source>
        <translation>%1, Beschriftung</translation>
    </message>
    <message>
        <source>Pseudo-language</source>
        <translation>Pseudosprache</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the tag of the language that these translations are in</comment>
        <translation>de</translation>
    </message>
    <message>
        <source>There is no language &quot;%1&quot;; the project has %2</source>
        <translation>Es gibt keine Sprache „%1“; das Projekt hat %2</translation>
    </message>
    <message>
        <source>%1 must end in .csv, .po or .xlf</source>
        <translation>%1 muss auf .csv, .po oder .xlf enden</translation>
    </message>
    <message>
        <source>The languages that the firmware has, such as en,de (default: all).</source>
        <translation>Die Sprachen der Firmware, etwa en,de (Standard: alle).</translation>
    </message>
    <message>
        <source>HD44780: a00 (default), a00-classic, a02 or cyrillic.</source>
        <translation>HD44780: a00 (Standard), a00-classic, a02 oder cyrillic.</translation>
    </message>
    <message>
        <source>The language to show, such as de, or pseudo (default: the first).</source>
        <translation>Die gezeigte Sprache, etwa de, oder pseudo (Standard: die erste).</translation>
    </message>
    <message>
        <source>These languages have errors, and are left out: %1</source>
        <translation>Diese Sprachen haben Fehler und werden ausgelassen: %1</translation>
    </message>
    <message>
        <source>Make screens of text files and pictures, or take glyphs, fonts or translations from files.</source>
        <translation>Seiten aus Textdateien und Bildern erstellen oder Glyphen, Schriften oder Übersetzungen aus Dateien übernehmen.</translation>
    </message>
    <message>
        <source>What the files become: screen (default), glyphs, font or strings.</source>
        <translation>Was aus den Dateien wird: screen (Standard), glyphs, font oder strings.</translation>
    </message>
    <message>
        <source>Check only these languages, or pseudo (default: all of the project&apos;s).</source>
        <translation>Nur diese Sprachen prüfen, oder pseudo (Standard: alle des Projekts).</translation>
    </message>
    <message>
        <source>The project is written in &quot;%1&quot;</source>
        <translation>Das Projekt ist in „%1“ geschrieben</translation>
    </message>
    <message>
        <source>%1: translations that are new or changed: %2 (%3)</source>
        <translation>%1: neue oder geänderte Übersetzungen: %2 (%3)</translation>
    </message>
    <message>
        <source>Write the project&apos;s texts for translators, as CSV, gettext PO or XLIFF.</source>
        <translation>Die Texte des Projekts für Übersetzer schreiben, als CSV, gettext-PO oder XLIFF.</translation>
    </message>
    <message>
        <source>The language to translate into, such as de. A CSV file may have several.</source>
        <translation>Die Zielsprache, etwa de. Eine CSV-Datei kann mehrere haben.</translation>
    </message>
    <message>
        <source>The language that the project is written in, if it names none (default: en).</source>
        <translation>Die Sprache, in der das Projekt geschrieben ist, falls es keine nennt (Standard: en).</translation>
    </message>
    <message>
        <source>A .csv, .po or .xlf file (default: CSV on standard output).</source>
        <translation>Eine .csv-, .po- oder .xlf-Datei (Standard: CSV auf der Standardausgabe).</translation>
    </message>
    <message>
        <source>it has no row of headings with &quot;key&quot; and a language, such as: key, context, width, en, de</source>
        <translation>sie hat keine Kopfzeile mit „key“ und einer Sprache, etwa: key, context, width, en, de</translation>
    </message>
    <message>
        <source>it has no translations for &quot;%1&quot;, but only for %2</source>
        <translation>sie hat keine Übersetzungen für „%1“, sondern nur für %2</translation>
    </message>
    <message>
        <source>in %1, &quot;%2&quot; has replaced &quot;%3&quot;.</source>
        <translation>in %1 hat „%2“ nun „%3“ ersetzt.</translation>
    </message>
    <message>
        <source>Give &quot;%1&quot; more room, or expect translators to abbreviate it.</source>
        <translation>Geben Sie „%1“ mehr Raum, oder rechnen Sie damit, dass Übersetzer es abkürzen.</translation>
    </message>
    <message>
        <source>The translation is out of date for %1.</source>
        <translation>Die Übersetzung ist veraltet für %1.</translation>
    </message>
    <message>
        <source>%1 has become a screen. If it holds translations, import it with --as strings.</source>
        <translation>%1 ist eine Seite geworden. Falls die Datei Übersetzungen enthält, importieren Sie sie mit --as strings.</translation>
    </message>
    <message>
        <source>For strings: take only these languages. A file that names none has this one.</source>
        <translation>Für Texte: nur diese Sprachen übernehmen. Eine Datei, die keine nennt, hat diese.</translation>
    </message>
    <message>
        <source>A project has at least one screen, so leave one of them</source>
        <translation>Ein Projekt hat mindestens eine Seite; lassen Sie also eine übrig</translation>
    </message>
    <message>
        <source>A blank screen</source>
        <translation>Eine leere Seite</translation>
    </message>
    <message>
        <source>A status screen</source>
        <translation>Eine Statusseite</translation>
    </message>
    <message>
        <source>A settings menu</source>
        <translation>Ein Einstellungsmenü</translation>
    </message>
    <message>
        <source>An instrument</source>
        <translation>Ein Instrument</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Menus, keys and words</source>
        <translation>Menüs, Tasten, Wörter</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variablen</translation>
    </message>
    <message>
        <source>Fonts</source>
        <translation>Schriften</translation>
    </message>
    <message>
        <source>Glyphs and pictures</source>
        <translation>Glyphen und Bilder</translation>
    </message>
    <message>
        <source>%1 was not found; install gcc-avr and avr-libc</source>
        <translation>%1 wurde nicht gefunden; installieren Sie gcc-avr und avr-libc</translation>
    </message>
    <message>
        <source>%1 failed: %2</source>
        <translation>%1 ist fehlgeschlagen: %2</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>In setup(), after the display is started:</source>
        <translation>In setup(), nachdem das Display gestartet ist:</translation>
    </message>
    <message>
        <source>To show it, always set the cursor first:</source>
        <translation>Zum Anzeigen immer zuerst den Cursor setzen:</translation>
    </message>
    <message>
        <source>up to %1 characters</source>
        <translation>bis zu %1 Zeichen</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>any</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>%1 or less</source>
        <translation>höchstens %1</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>mindestens %1</translation>
    </message>
    <message>
        <source>in steps of %1</source>
        <translation>in Schritten von %1</translation>
    </message>
    <message>
        <source>%1 samples</source>
        <translation>%1 Messwerte</translation>
    </message>
    <message>
        <source>goes round</source>
        <translation>läuft im Kreis</translation>
    </message>
    <message>
        <source>the firmware&apos;s 1 is %1</source>
        <translation>eine 1 der Firmware ist %1</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>adds %1 to &quot;%2&quot;</source>
        <translation>addiert %1 zu „%2“</translation>
    </message>
    <message>
        <source>sets &quot;%1&quot; to %2</source>
        <translation>setzt „%1“ auf %2</translation>
    </message>
    <message>
        <source>opens &quot;%1&quot;</source>
        <translation>öffnet „%1“</translation>
    </message>
    <message>
        <source>goes back</source>
        <translation>geht zurück</translation>
    </message>
    <message>
        <source>edits &quot;%1&quot;</source>
        <translation>bearbeitet „%1“</translation>
    </message>
    <message>
        <source>raises the action &quot;%1&quot;</source>
        <translation>löst die Aktion „%1“ aus</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2</source>
        <translation>„%1“ %2 ist</translation>
    </message>
    <message>
        <source>shows &quot;%1&quot;</source>
        <translation>zeigt „%1“</translation>
    </message>
    <message>
        <source>offers the firmware&apos;s list &quot;%1&quot;</source>
        <translation>bietet die Liste „%1“ der Firmware an</translation>
    </message>
    <message>
        <source>opens a submenu</source>
        <translation>öffnet ein Untermenü</translation>
    </message>
    <message>
        <source>shown while %1</source>
        <translation>sichtbar, solange %1</translation>
    </message>
    <message>
        <source>locked while %1</source>
        <translation>gesperrt, solange %1</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>Aktionen</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Sprachen</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Taste</translation>
    </message>
    <message>
        <source>What it does</source>
        <translation>Wirkung</translation>
    </message>
    <message>
        <source>Menu entry</source>
        <translation>Menüeintrag</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Übersetzungen</translation>
    </message>
    <message>
        <source>This is a pop-up, which lies over the screen before it.</source>
        <translation>Dies ist ein Pop-up, das über der vorigen Seite liegt.</translation>
    </message>
    <message>
        <source>It shows these variables: %1.</source>
        <translation>Sie zeigt diese Variablen: %1.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Starts as</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Gesichert</translation>
    </message>
    <message>
        <source>Used on</source>
        <translation>Verwendet auf</translation>
    </message>
    <message>
        <source>Raised by</source>
        <translation>Ausgelöst durch</translation>
    </message>
    <message>
        <source>The screens and the ways between them</source>
        <translation>Die Seiten und die Wege zwischen ihnen</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Ablauf</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Reached from</source>
        <translation>Erreicht von</translation>
    </message>
    <message>
        <source>Leads to</source>
        <translation>Führt zu</translation>
    </message>
    <message>
        <source>Open problems</source>
        <translation>Offene Probleme</translation>
    </message>
    <message>
        <source>The text layer takes characters from it.</source>
        <translation>Die Textebene nimmt Zeichen daraus.</translation>
    </message>
    <message>
        <source>It is that font&apos;s fallback.</source>
        <translation>Sie ist die Ersatzschrift dieser Schrift.</translation>
    </message>
    <message>
        <source>It stands in for another font in that language.</source>
        <translation>Sie vertritt in dieser Sprache eine andere Schrift.</translation>
    </message>
    <message>
        <source>It switches that variable&apos;s unit.</source>
        <translation>Sie schaltet die Einheit dieser Variablen um.</translation>
    </message>
    <message>
        <source>%1, for &quot;%2&quot;</source>
        <translation>%1, für „%2“</translation>
    </message>
    <message>
        <source>font &quot;%1&quot;</source>
        <translation>Schrift „%1“</translation>
    </message>
    <message>
        <source>%1: row %2, column %3</source>
        <translation>%1: Zeile %2, Spalte %3</translation>
    </message>
    <message>
        <source>&amp;Where Is It Used?</source>
        <translation>&amp;Wo wird es verwendet?</translation>
    </message>
    <message>
        <source>Use ROM %1 for %2</source>
        <translation>ROM %1 für %2 verwenden</translation>
    </message>
    <message>
        <source>Switch to ROM %1</source>
        <translation>Zu ROM %1 wechseln</translation>
    </message>
    <message>
        <source>The ROM is fixed when a module is made, so this needs a module that has that ROM.</source>
        <translation>Das ROM wird bei der Herstellung festgelegt; Sie brauchen also ein Modul mit diesem ROM.</translation>
    </message>
    <message>
        <source>Replace %1 with %2</source>
        <translation>%1 durch %2 ersetzen</translation>
    </message>
    <message>
        <source>Add It</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add Them</source>
        <translation>Alle hinzufügen</translation>
    </message>
    <message>
        <source>Takes what is missing from where the font came from. Its other glyphs stay as they are.</source>
        <translation>Holt das Fehlende aus der Quelle der Schrift. Ihre anderen Glyphen bleiben, wie sie sind.</translation>
    </message>
    <message>
        <source>The font&apos;s source has no %1.</source>
        <translation>Der Quelle der Schrift fehlt %1.</translation>
    </message>
    <message>
        <source>Draw Reverse as XOR Blocks</source>
        <translation>Invers als XOR-Blöcke zeichnen</translation>
    </message>
    <message>
        <source>Keeps the graphics, and reverses the same cells by rectangles behind the text.</source>
        <translation>Behält die Grafik und invertiert dieselben Zellen durch Rechtecke hinter dem Text.</translation>
    </message>
    <message>
        <source>Cut Graphics into Tiles</source>
        <translation>Grafik in Kacheln schneiden</translation>
    </message>
    <message>
        <source>Keeps the attributes, and shows the graphics as glyphs on the text layer.</source>
        <translation>Behält die Attribute und zeigt die Grafik als Glyphen auf der Textebene.</translation>
    </message>
    <message>
        <source>Move onto the Glass</source>
        <translation>Auf die Anzeige schieben</translation>
    </message>
    <message>
        <source>Move Rows to New Screens</source>
        <translation>Zeilen auf neue Bildschirme</translation>
    </message>
    <message>
        <source>Delete What Is off the Glass</source>
        <translation>Löschen, was außerhalb der Anzeige liegt</translation>
    </message>
    <message>
        <source>%1 must end in .pdf or .html</source>
        <translation>%1 muss auf .pdf oder .html enden</translation>
    </message>
    <message>
        <source>For Arduino, a PlatformIO project for this board</source>
        <translation>Für Arduino ein PlatformIO-Projekt für dieses Board</translation>
    </message>
    <message>
        <source>--format names needs --only, with one of %1</source>
        <translation>--format names braucht --only mit einem von %1</translation>
    </message>
    <message>
        <source>List the project&apos;s screens, variables, actions and languages.</source>
        <translation>Seiten, Variablen, Aktionen und Sprachen des Projekts auflisten.</translation>
    </message>
    <message>
        <source>text (default), names or json.</source>
        <translation>text (Standard), names oder json.</translation>
    </message>
    <message>
        <source>Write a specification with every screen in every language, as PDF or HTML.</source>
        <translation>Eine Spezifikation mit jeder Seite in jeder Sprache schreiben, als PDF oder HTML.</translation>
    </message>
    <message>
        <source>A .pdf or .html file.</source>
        <translation>Eine .pdf- oder .html-Datei.</translation>
    </message>
    <message>
        <source>The heading of the first page (default: the project&apos;s name).</source>
        <translation>Die Überschrift am Anfang (Standard: der Name des Projekts).</translation>
    </message>
    <message>
        <source>Take only these languages (default: all).</source>
        <translation>Nur diese Sprachen aufnehmen (Standard: alle).</translation>
    </message>
    <message>
        <source>give either --all or --%1</source>
        <translation>geben Sie entweder --all oder --%1 an</translation>
    </message>
    <message>
        <source>--set cannot choose the language together with --language all</source>
        <translation>--set kann zusammen mit --language all nicht die Sprache wählen</translation>
    </message>
    <message>
        <source>Write a file for each screen into the folder of -o. With --language all, each language has a folder there.</source>
        <translation>Für jede Seite eine Datei in den Ordner von -o schreiben. Mit --language all hat dort jede Sprache einen Ordner.</translation>
    </message>
    <message>
        <source>Make a project with one blank screen, or with a small interface that works.</source>
        <translation>Ein Projekt mit einer leeren Seite oder mit einer kleinen, funktionierenden Oberfläche anlegen.</translation>
    </message>
    <message>
        <source>blank (default), status, menu or instrument.</source>
        <translation>blank (Standard), status, menu oder instrument.</translation>
    </message>
    <message>
        <source>The keys of the Arduino sketch that it exports: %1.</source>
        <translation>Die Tasten des exportierten Arduino-Sketches: %1.</translation>
    </message>
    <message>
        <source>text (default) or json.</source>
        <translation>text (Standard) oder json.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is anything but %2</source>
        <translation>„%1“ nicht %2 ist</translation>
    </message>
    <message>
        <source>Nothing is wrong with how the display is driven. If the real one is still blank, check its supply, and on an LCD its contrast and its backlight. If it is garbled, look for a wire that comes loose now and then.</source>
        <translation>An der Ansteuerung des Displays ist nichts falsch. Bleibt das echte trotzdem leer, prüfen Sie seine Versorgung und bei einem LCD Kontrast und Hintergrundbeleuchtung. Zeigt es Zeichensalat, suchen Sie nach einem Wackelkontakt.</translation>
    </message>
    <message>
        <source>Give it more cells or places, or give the variable narrower limits.</source>
        <translation>Geben Sie ihm mehr Zellen oder Stellen, oder geben Sie der Variablen engere Grenzen.</translation>
    </message>
    <message>
        <source>Further screens</source>
        <translation>Weitere Seiten</translation>
    </message>
    <message>
        <source>Let the Back Key Leave</source>
        <translation>Mit der Zurück-Taste verlassen</translation>
    </message>
    <message>
        <source>Leave It to the Firmware</source>
        <translation>Der Firmware überlassen</translation>
    </message>
    <message>
        <source>Your firmware then opens the screen, and closes it.</source>
        <translation>Ihre Firmware öffnet und schließt die Seite dann.</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Remedy</source>
        <translation>Abhilfe</translation>
    </message>
    <message>
        <source>master &quot;%1&quot;</source>
        <translation>Master „%1“</translation>
    </message>
    <message>
        <source>component &quot;%1&quot;</source>
        <translation>Komponente „%1“</translation>
    </message>
    <message>
        <source>%1, item &quot;%2&quot;</source>
        <translation>%1, Objekt „%2“</translation>
    </message>
    <message>
        <source>%1, row %2, column %3</source>
        <translation>%1, Zeile %2, Spalte %3</translation>
    </message>
</context>
<context>
    <name>lcd::TranslationTool</name>
    <message>
        <source>Every text is as long as translations often make it. Problems lists those that do not fit.</source>
        <translation>Jeder Text ist so lang, wie Übersetzungen ihn oft machen. Probleme nennt die, die nicht passen.</translation>
    </message>
    <message>
        <source>Click a text, or press Enter, to translate it. New texts are typed in %1.</source>
        <translation>Klicken Sie auf einen Text oder drücken Sie die Eingabetaste, um ihn zu übersetzen. Neue Texte werden in %1 getippt.</translation>
    </message>
    <message>
        <source>Type the translation of &quot;%1&quot;. %2. Enter goes to the next text.</source>
        <translation>Tippen Sie die Übersetzung von „%1“. %2. Die Eingabetaste führt zum nächsten Text.</translation>
    </message>
    <message>
        <source>Translate</source>
        <translation>Übersetzen</translation>
    </message>
</context>
<context>
    <name>lcd::TransportBar</name>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Abspielen</translation>
    </message>
    <message>
        <source>&amp;To Power-On</source>
        <translation>Zum &amp;Einschalten</translation>
    </message>
    <message>
        <source>Step &amp;Back</source>
        <translation>Schritt &amp;zurück</translation>
    </message>
    <message>
        <source>Step &amp;Forward</source>
        <translation>Schritt v&amp;or</translation>
    </message>
    <message>
        <source>To the &amp;End</source>
        <translation>Zum E&amp;nde</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Speed of playing</source>
        <translation>Abspieltempo</translation>
    </message>
    <message>
        <source>%1 steps/s</source>
        <translation>%1 Schritte/s</translation>
    </message>
    <message>
        <source>Real time</source>
        <translation>Echtzeit</translation>
    </message>
    <message>
        <source>At power-on</source>
        <translation>Beim Einschalten</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Schritt %1 von %2</translation>
    </message>
</context>
<context>
    <name>lcd::ValueBox</name>
    <message>
        <source>&quot;%1&quot; is not a value that this field can hold. Write it like %2.</source>
        <translation>„%1“ ist kein Wert, den dieses Feld aufnehmen kann. Schreiben Sie ihn wie %2.</translation>
    </message>
</context>
<context>
    <name>lcd::ValueEditor</name>
    <message>
        <source>Not known</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>The value is not known, and shows as dashes</source>
        <translation>Der Wert ist unbekannt und erscheint als Striche</translation>
    </message>
</context>
<context>
    <name>lcd::VariableForm</name>
    <message>
        <source>A variable is a value that belongs to the whole project. Any field or menu can show it, and your firmware sets it with one call.

Add one here, or select a field and choose Make It a Variable.</source>
        <translation>Eine Variable ist ein Wert, der zum ganzen Projekt gehört. Jedes Feld und Menü kann sie zeigen, und Ihre Firmware setzt sie mit einem Aufruf.

Legen Sie hier eine an, oder wählen Sie bei einem Feld „Zur Variablen machen“.</translation>
    </message>
    <message>
        <source>Kept over power-off</source>
        <translation>Bleibt beim Ausschalten erhalten</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>More than one makes an array.</source>
        <translation>Mehr als eins ergibt ein Array.</translation>
    </message>
    <message>
        <source>Change Variable</source>
        <translation>Variable ändern</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Rename Variable</source>
        <translation>Variable umbenennen</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>Element</translation>
    </message>
    <message>
        <source>Starts as</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>Dezimalen</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Goes on from one limit to the other</source>
        <translation>Springt von einer Grenze zur anderen</translation>
    </message>
    <message>
        <source>Off reads</source>
        <translation>Aus heißt</translation>
    </message>
    <message>
        <source>On reads</source>
        <translation>Ein heißt</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Zeichen</translation>
    </message>
    <message>
        <source>Its editor offers these characters, in this order. Slots are kept for those that the ROM lacks.</source>
        <translation>Ihr Editor bietet diese Zeichen in dieser Reihenfolge an. Für die, die dem ROM fehlen, werden Plätze freigehalten.</translation>
    </message>
    <message>
        <source>Converted if</source>
        <translation>Umrechnen bei</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Mal</translation>
    </message>
    <message>
        <source>Divided by</source>
        <translation>Geteilt durch</translation>
    </message>
    <message>
        <source>Plus</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>Its unit</source>
        <translation>Ihre Einheit</translation>
    </message>
    <message>
        <source>Used by</source>
        <translation>Verwendet von</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>The firmware starts with none. The studio shows examples.</source>
        <translation>Die Firmware beginnt ohne Werte. Das Studio zeigt Beispiele.</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>It has an option for each language. Their names are set under Texts.</source>
        <translation>Sie hat für jede Sprache eine Option. Deren Namen werden unter Texte festgelegt.</translation>
    </message>
</context>
<context>
    <name>lcd::VariablesPanel</name>
    <message>
        <source>Variables</source>
        <translation>Variablen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Uses</source>
        <translation>Stellen</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Zahl</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Schalter</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Duplicate the Variable</source>
        <translation>Variable duplizieren</translation>
    </message>
    <message>
        <source>Delete the Variable</source>
        <translation>Variable löschen</translation>
    </message>
    <message>
        <source>Show the Starting Values Again</source>
        <translation>Wieder die Startwerte zeigen</translation>
    </message>
    <message>
        <source>Add a Variable</source>
        <translation>Variable hinzufügen</translation>
    </message>
    <message>
        <source>Add Variable</source>
        <translation>Variable hinzufügen</translation>
    </message>
    <message>
        <source>Delete Variable</source>
        <translation>Variable löschen</translation>
    </message>
    <message>
        <source>Places that used &quot;%1&quot;, and no longer do: %2. Undo brings it back.</source>
        <translation>Stellen, die „%1“ verwendet haben und es nicht mehr tun: %2. Rückgängig stellt sie wieder her.</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Messreihe</translation>
    </message>
</context>
<context>
    <name>lcd::WiringDialog</name>
    <message>
        <source>Wiring</source>
        <translation>Verdrahtung</translation>
    </message>
    <message>
        <source>Copy as &amp;Text</source>
        <translation>Als &amp;Text kopieren</translation>
    </message>
</context>
<context>
    <name>lcd::WiringView</name>
    <message>
        <source>Wiring</source>
        <translation>Verdrahtung</translation>
    </message>
    <message>
        <source>This module cannot be wired that way.</source>
        <translation>Dieses Modul lässt sich so nicht verdrahten.</translation>
    </message>
</context>
<context>
    <name>lcd::Workspaces</name>
    <message>
        <source>Ins&amp;pect</source>
        <translation>Ana&amp;lyse</translation>
    </message>
    <message>
        <source>&amp;Screens</source>
        <translation>&amp;Seiten</translation>
    </message>
    <message>
        <source>Fo&amp;nts</source>
        <translation>Schri&amp;ften</translation>
    </message>
    <message>
        <source>Inspe&amp;ct</source>
        <translation>A&amp;nalyse</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Leisten</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>Bea&amp;rbeiten</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Werkzeuge</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>Gerä&amp;t</translation>
    </message>
    <message>
        <source>&amp;Screen</source>
        <translation>&amp;Seite</translation>
    </message>
    <message>
        <source>&amp;Layer</source>
        <translation>&amp;Ebene</translation>
    </message>
    <message>
        <source>&amp;Item</source>
        <translation>&amp;Objekt</translation>
    </message>
    <message>
        <source>&amp;Align</source>
        <translation>&amp;Ausrichten</translation>
    </message>
    <message>
        <source>F&amp;rame</source>
        <translation>Ein&amp;zelbild</translation>
    </message>
    <message>
        <source>&amp;Glyph</source>
        <translation>&amp;Glyphe</translation>
    </message>
    <message>
        <source>F&amp;ont</source>
        <translation>S&amp;chrift</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>Flo&amp;w</source>
        <translation>A&amp;blauf</translation>
    </message>
    <message>
        <source>Place an &amp;Icon or a Named Picture…</source>
        <translation>S&amp;ymbol oder benanntes Bild platzieren…</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Guide&amp;s</source>
        <translation>Hi&amp;lfslinien</translation>
    </message>
    <message>
        <source>Pi&amp;cture</source>
        <translation>B&amp;ild</translation>
    </message>
    <message>
        <source>Te&amp;xts</source>
        <translation>Te&amp;xte</translation>
    </message>
    <message>
        <source>Texts</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Te&amp;xts and Languages</source>
        <translation>Te&amp;xte und Sprachen</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>O&amp;verview of All Screens</source>
        <translation>&amp;Übersicht aller Seiten</translation>
    </message>
    <message>
        <source>&amp;Find and Replace…</source>
        <translation>Suc&amp;hen und ersetzen…</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Design screens for HD44780 and T6963C displays.</source>
        <translation>Seiten für HD44780- und T6963C-Displays entwerfen.</translation>
    </message>
    <message>
        <source>A project to open, or a capture, a trace or firmware to inspect.</source>
        <translation>Ein Projekt zum Öffnen oder ein Mitschnitt, ein Trace oder Firmware zum Analysieren.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>See &quot;lcdstudio --help&quot;.</source>
        <translation>Siehe „lcdstudio --help“.</translation>
    </message>
    <message>
        <source>A window holds one file; start it once for each.</source>
        <translation>Ein Fenster enthält eine Datei; starten Sie es für jede einmal.</translation>
    </message>
    <message>
        <source>There is no display. lcdstudio-cli works without one.</source>
        <translation>Es gibt keine grafische Oberfläche. lcdstudio-cli arbeitet auch ohne.</translation>
    </message>
</context>
<context>
    <name>resources</name>
    <message>
        <source>The response times are the datasheet&apos;s upper limits.</source>
        <translation>Die Reaktionszeiten sind die Obergrenzen des Datenblatts.</translation>
    </message>
    <message>
        <source>The datasheet gives no response time, and offers LED and EL backlights in colours to order.</source>
        <translation>Das Datenblatt nennt keine Reaktionszeit und bietet LED- und EL-Beleuchtung in Farben nach Wunsch an.</translation>
    </message>
    <message>
        <source>The datasheet gives the character size but no dot size; a gap of 0.05 mm is assumed.</source>
        <translation>Das Datenblatt nennt die Zeichengröße, aber keine Punktgröße; angenommen wird ein Abstand von 0,05 mm.</translation>
    </message>
    <message>
        <source>The backlight takes 4.2 V.</source>
        <translation>Die Beleuchtung braucht 4,2 V.</translation>
    </message>
    <message>
        <source>The datasheet gives no RAM size; 8 KB is assumed.</source>
        <translation>Das Datenblatt nennt keine RAM-Größe; angenommen werden 8 KB.</translation>
    </message>
    <message>
        <source>FS high gives 6x8 cells and FS low gives 8x8.</source>
        <translation>FS high ergibt 6x8-Zellen, FS low 8x8.</translation>
    </message>
    <message>
        <source>The datasheet puts VEE from 9 V to 12.5 V below VDD, and never more than 15 V.</source>
        <translation>Laut Datenblatt liegt VEE 9 V bis 12,5 V unter VDD, nie mehr als 15 V.</translation>
    </message>
    <message>
        <source>The backlight has its own A and K pads and takes 100 mA at 4.2 V (40 mA in the E01 variants).</source>
        <translation>Die Beleuchtung hat eigene Pads A und K und braucht 100 mA bei 4,2 V (40 mA bei den E01-Varianten).</translation>
    </message>
    <message>
        <source>The backlight takes 140 mA at 5 V.</source>
        <translation>Die Beleuchtung braucht 140 mA bei 5 V.</translation>
    </message>
    <message>
        <source>The datasheet does not label pins 15 and 16; the usual backlight polarity is assumed.</source>
        <translation>Das Datenblatt bezeichnet die Pins 15 und 16 nicht; angenommen wird die übliche Polung der Beleuchtung.</translation>
    </message>
    <message>
        <source>3D printer</source>
        <translation>3D-Drucker</translation>
    </message>
    <message>
        <source>bench supply</source>
        <translation>Labornetzteil</translation>
    </message>
    <message>
        <source>big clock</source>
        <translation>Große Uhr</translation>
    </message>
    <message>
        <source>kiln menu</source>
        <translation>Brennofenmenü</translation>
    </message>
    <message>
        <source>many languages</source>
        <translation>Viele Sprachen</translation>
    </message>
    <message>
        <source>pump station</source>
        <translation>Pumpstation</translation>
    </message>
    <message>
        <source>splash</source>
        <translation>Startbild</translation>
    </message>
    <message>
        <source>thermostat</source>
        <translation>Thermostat</translation>
    </message>
    <message>
        <source>coffee roaster</source>
        <translation>Kaffeeröster</translation>
    </message>
    <message>
        <source>The module makes its own negative supply on pin VEE, for the contrast.</source>
        <translation>Das Modul erzeugt am Pin VEE seine eigene negative Spannung für den Kontrast.</translation>
    </message>
    <message>
        <source>The backlight pin is active low on most red boards, and active high on most blue ones.</source>
        <translation>Der Pin der Beleuchtung ist auf den meisten roten Platinen low-aktiv, auf den meisten blauen high-aktiv.</translation>
    </message>
    <message>
        <source>The right contrast belongs to the glass. If the picture is faint or dark, change it in the module&apos;s settings.</source>
        <translation>Der richtige Kontrast hängt von der Anzeige ab. Ist das Bild blass oder dunkel, ändern Sie ihn in den Einstellungen des Moduls.</translation>
    </message>
    <message>
        <source>The chip is a 3.3 V part. Most boards add a regulator and are sold for 3.3 V to 5 V, so check yours before giving it a 5 V supply.</source>
        <translation>Der Chip ist ein 3,3-V-Bauteil. Die meisten Platinen haben einen Regler und werden für 3,3 V bis 5 V verkauft; prüfen Sie Ihre, bevor Sie sie mit 5 V versorgen.</translation>
    </message>
    <message>
        <source>Most boards have a contrast trimmer on the back, and then pin V0 is left open.</source>
        <translation>Die meisten Platinen haben hinten einen Kontrasttrimmer; dann bleibt Pin V0 offen.</translation>
    </message>
    <message>
        <source>On a 5 V supply the chip takes 3.5 V as high, so signals of 3.3 V are out of its specification.</source>
        <translation>Bei 5 V Versorgung gilt dem Chip 3,5 V als High; Signale von 3,3 V liegen also außerhalb seiner Spezifikation.</translation>
    </message>
    <message>
        <source>printer panel</source>
        <translation>Druckerbedienfeld</translation>
    </message>
    <message>
        <source>sensor node</source>
        <translation>Sensorknoten</translation>
    </message>
</context>
</TS>
