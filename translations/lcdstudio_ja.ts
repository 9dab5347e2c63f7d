<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
<context>
    <name>lcd::AttributeTool</name>
    <message>
        <source>A screen cannot show both graphics and attributes. Paint anyway, and Problems offers two ways round that.</source>
        <translation>1 つの画面にグラフィックと属性を同時には表示できません。そのまま塗ると、「問題」に 2 つの回避策が示されます。</translation>
    </message>
    <message>
        <source>Left paints cells, right makes them normal.</source>
        <translation>左でセルを塗り、右で標準に戻します。</translation>
    </message>
    <message>
        <source>Attribute</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>標準</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>反転</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>非表示</translation>
    </message>
    <message>
        <source>Blinking</source>
        <translation>点滅</translation>
    </message>
    <message>
        <source>Attribute Br&amp;ush</source>
        <translation>属性ブラシ(&amp;U)</translation>
    </message>
    <message>
        <source>Paint Attributes</source>
        <translation>属性を塗る</translation>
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
        <translation>クラッシュに備えた自動保存ができません。こまめに保存してください。</translation>
    </message>
</context>
<context>
    <name>lcd::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>閉じる</translation>
    </message>
</context>
<context>
    <name>lcd::BoardPanel</name>
    <message>
        <source>Holds the pin low for a moment. With Shift, it is a long press.</source>
        <translation>ピンを短時間 Low にします。Shift を押しながらで長押しになります。</translation>
    </message>
    <message>
        <source>Serial output</source>
        <translation>シリアル出力</translation>
    </message>
    <message>
        <source>The firmware has printed nothing.</source>
        <translation>ファームウェアは何も出力していません。</translation>
    </message>
    <message>
        <source>Press</source>
        <translation>押す</translation>
    </message>
    <message>
        <source>Encoder</source>
        <translation>エンコーダー</translation>
    </message>
    <message>
        <source>Analogue</source>
        <translation>アナログ</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>シリアル</translation>
    </message>
    <message>
        <source>Run It Again without Input</source>
        <translation>入力なしで再実行</translation>
    </message>
    <message>
        <source>The encoder&apos;s line A</source>
        <translation>エンコーダーの A 相</translation>
    </message>
    <message>
        <source>The encoder&apos;s line B</source>
        <translation>エンコーダーの B 相</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左端</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>The analogue pin</source>
        <translation>アナログピン</translation>
    </message>
    <message>
        <source>Its level, from 0 to 1023</source>
        <translation>レベル (0～1023)</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>The open project has this key on %1.</source>
        <translation>開いているプロジェクトでは、このキーは %1 につながっています。</translation>
    </message>
</context>
<context>
    <name>lcd::Canvas</name>
    <message>
        <source>Screen</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Off the glass</source>
        <translation>表示面の外</translation>
    </message>
</context>
<context>
    <name>lcd::CharacterChooser</name>
    <message>
        <source>Characters</source>
        <translation>文字</translation>
    </message>
    <message>
        <source>All; or 32-126, 0xB0, greek</source>
        <translation>すべて; または 32-126, 0xB0, greek</translation>
    </message>
    <message>
        <source>Codes, ranges and scripts, with commas between them</source>
        <translation>コード、範囲、文字体系をコンマで区切って指定します</translation>
    </message>
    <message>
        <source>Those of this text, too</source>
        <translation>このテキストの文字も含める</translation>
    </message>
    <message>
        <source>Add a set of characters</source>
        <translation>文字セットを追加</translation>
    </message>
    <message>
        <source>Those this project uses</source>
        <translation>このプロジェクトで使う文字</translation>
    </message>
    <message>
        <source>Digits</source>
        <translation>数字</translation>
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
        <translation>中央ヨーロッパ</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>ギリシャ文字</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>キリル文字</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>ヘブライ文字</translation>
    </message>
    <message>
        <source>Kana</source>
        <translation>かな</translation>
    </message>
    <message>
        <source>Han</source>
        <translation>漢字</translation>
    </message>
    <message>
        <source>Hangul</source>
        <translation>ハングル</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>矢印</translation>
    </message>
    <message>
        <source>Boxes and blocks</source>
        <translation>罫線とブロック</translation>
    </message>
    <message>
        <source>From text</source>
        <translation>テキストから</translation>
    </message>
</context>
<context>
    <name>lcd::CharacterTable</name>
    <message>
        <source>Not in the font. Draw it to add it.</source>
        <translation>フォントにありません。描くと追加されます。</translation>
    </message>
    <message>
        <source>Characters of the font</source>
        <translation>フォントの文字</translation>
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
        <translation>検索</translation>
    </message>
    <message>
        <source>Characters, codes, ranges, a script, or words of a name.
What the font lacks gets an empty place to draw in.</source>
        <translation>文字、コード、範囲、文字体系、名前の単語で検索します。
フォントにない文字には、描くための空欄が表示されます。</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>一致するものがありません。</translation>
    </message>
    <message>
        <source>1 glyph</source>
        <translation>1 グリフ</translation>
    </message>
    <message>
        <source>%L1 glyphs</source>
        <translation>%L1 グリフ</translation>
    </message>
</context>
<context>
    <name>lcd::CodeView</name>
    <message>
        <source>%L1 bytes</source>
        <translation>%L1 バイト</translation>
    </message>
    <message>
        <source>… The rest is in the file, and is copied too.</source>
        <translation>… 残りはファイルに含まれ、コピーもされます。</translation>
    </message>
    <message>
        <source>Generated code</source>
        <translation>生成コード</translation>
    </message>
</context>
<context>
    <name>lcd::CommandSearch</name>
    <message>
        <source>Find a Command</source>
        <translation>コマンドを検索</translation>
    </message>
    <message>
        <source>Type a part of its name</source>
        <translation>名前の一部を入力</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>No command has those words.</source>
        <translation>該当するコマンドはありません。</translation>
    </message>
</context>
<context>
    <name>lcd::CropView</name>
    <message>
        <source>Crop</source>
        <translation>切り抜き</translation>
    </message>
</context>
<context>
    <name>lcd::Device</name>
    <message>
        <source>the simulated bridge</source>
        <translation>模擬ブリッジ</translation>
    </message>
    <message>
        <source>This module cannot be shown on %1</source>
        <translation>このモジュールは %1 では表示できません</translation>
    </message>
    <message>
        <source>Waiting for %1…</source>
        <translation>%1 を待っています…</translation>
    </message>
    <message>
        <source>Live on %1</source>
        <translation>%1 でライブ表示中</translation>
    </message>
    <message>
        <source>Connected to %1</source>
        <translation>%1 に接続済み</translation>
    </message>
</context>
<context>
    <name>lcd::DeviceActions</name>
    <message>
        <source>&amp;Device Panel</source>
        <translation>デバイスパネル(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Connect</source>
        <translation>接続(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Live</source>
        <translation>ライブ(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Push</source>
        <translation>送信(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Test Pattern</source>
        <translation>テストパターン(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Verify</source>
        <translation>照合(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Wiring…</source>
        <translation>配線(&amp;W)…</translation>
    </message>
    <message>
        <source>&amp;Flash the Bridge…</source>
        <translation>ブリッジを書き込む(&amp;F)…</translation>
    </message>
    <message>
        <source>Mirror each edit on the display (F6)</source>
        <translation>編集のたびにディスプレイに反映します (F6)</translation>
    </message>
    <message>
        <source>Send the whole screen anew (F7)</source>
        <translation>画面全体を送り直します (F7)</translation>
    </message>
    <message>
        <source>Show a pattern that tells a wrong size or a loose wire</source>
        <translation>サイズの誤りや接触不良がわかるパターンを表示します</translation>
    </message>
    <message>
        <source>How to wire this module to the bridge</source>
        <translation>このモジュールとブリッジの配線方法</translation>
    </message>
    <message>
        <source>Turn an Arduino into the bridge</source>
        <translation>Arduino をブリッジにします</translation>
    </message>
    <message>
        <source>Dis&amp;connect</source>
        <translation>切断(&amp;C)</translation>
    </message>
    <message>
        <source>Read the display back, and compare</source>
        <translation>ディスプレイから読み戻して比較します</translation>
    </message>
</context>
<context>
    <name>lcd::DevicePanel</name>
    <message>
        <source>The simulated display</source>
        <translation>模擬ディスプレイ</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>未接続</translation>
    </message>
    <message>
        <source>Waiting for the device to start…</source>
        <translation>デバイスの起動を待っています…</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>%1 baud (usual)</source>
        <translation>%1 ボー (標準)</translation>
    </message>
    <message>
        <source>%1 baud</source>
        <translation>%1 ボー</translation>
    </message>
    <message>
        <source>Start-up</source>
        <translation>起動待ち</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Opening the port restarts most boards. Nothing is sent for this long.</source>
        <translation>多くのボードはポートを開くと再起動します。この時間は何も送信しません。</translation>
    </message>
    <message>
        <source>Backlight</source>
        <translation>バックライト</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>コントラスト</translation>
    </message>
    <message>
        <source>Store the Size in the Backpack</source>
        <translation>サイズをバックパックに保存</translation>
    </message>
    <message>
        <source>Flash the New Bridge…</source>
        <translation>新しいブリッジを書き込む…</translation>
    </message>
</context>
<context>
    <name>lcd::DrawnFieldTool</name>
    <message>
        <source>Drag out a field that the firmware fills in. Set it under Properties.</source>
        <translation>ファームウェアが値を入れるフィールドをドラッグで作ります。設定は「プロパティ」で行います。</translation>
    </message>
    <message>
        <source>Kind of field</source>
        <translation>フィールドの種類</translation>
    </message>
    <message>
        <source>Dra&amp;wn Field</source>
        <translation>描画フィールド(&amp;W)</translation>
    </message>
    <message>
        <source>Place Field</source>
        <translation>フィールドを配置</translation>
    </message>
    <message>
        <source>Drag out a lamp, or drag round painted dots to make them its first picture.</source>
        <translation>ドラッグでランプを置きます。描いたドットを囲むと、それが最初の画像になります。</translation>
    </message>
</context>
<context>
    <name>lcd::EditActions</name>
    <message>
        <source>Cut</source>
        <translation>切り取り</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>切り取り(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>コピー(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>貼り付け(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>削除(&amp;D)</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>すべて選択(&amp;A)</translation>
    </message>
    <message>
        <source>D&amp;eselect</source>
        <translation>選択を解除(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>元に戻す(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>やり直す(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>元に戻す(&amp;U): %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>やり直す(&amp;R): %1</translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation>左揃え(&amp;L)</translation>
    </message>
    <message>
        <source>Ce&amp;ntre</source>
        <translation>中央揃え(&amp;N)</translation>
    </message>
    <message>
        <source>Align Ri&amp;ght</source>
        <translation>右揃え(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Insert</source>
        <translation>挿入(&amp;I)</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>The picture on the clipboard is damaged, or too large.</source>
        <translation>クリップボードの画像が壊れているか、大きすぎます。</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>整列</translation>
    </message>
    <message>
        <source>There is no picture on the clipboard.</source>
        <translation>クリップボードに画像がありません。</translation>
    </message>
    <message>
        <source>Inserting</source>
        <translation>挿入</translation>
    </message>
    <message>
        <source>Overwriting</source>
        <translation>上書き</translation>
    </message>
    <message>
        <source>Whether typing overwrites a cell, or pushes the rest of the row along (Ins)</source>
        <translation>入力がセルを上書きするか、行の残りを押し出すかを切り替えます (Ins)</translation>
    </message>
</context>
<context>
    <name>lcd::Editor</name>
    <message>
        <source>Off-Glass &amp;RAM</source>
        <translation>表示面外の RAM(&amp;R)</translation>
    </message>
    <message>
        <source>Show and edit the display RAM beyond the edge of the glass (Ctrl+Shift+O)</source>
        <translation>表示面の外にある表示 RAM を表示して編集します (Ctrl+Shift+O)</translation>
    </message>
    <message>
        <source>&amp;Dot Grid</source>
        <translation>ドットグリッド(&amp;D)</translation>
    </message>
    <message>
        <source>Cell &amp;Grid</source>
        <translation>セルグリッド(&amp;G)</translation>
    </message>
    <message>
        <source>True Dot S&amp;hape</source>
        <translation>実際のドット形状(&amp;H)</translation>
    </message>
    <message>
        <source>Whole &amp;Module</source>
        <translation>モジュール全体(&amp;M)</translation>
    </message>
    <message>
        <source>Field Mar&amp;ks</source>
        <translation>フィールドの印(&amp;K)</translation>
    </message>
</context>
<context>
    <name>lcd::EditorPanels</name>
    <message>
        <source>Screens</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>文字</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>レイヤー</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>プロパティ</translation>
    </message>
    <message>
        <source>Glyphs</source>
        <translation>グリフ</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>変数</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>&amp;Next Panel</source>
        <translation>次のパネル(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>レイアウトをリセット(&amp;R)</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>問題 (%1)</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>問題なし</translation>
    </message>
</context>
<context>
    <name>lcd::ElementProperties</name>
    <message>
        <source>Align</source>
        <translation>揃え</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>中央</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>Shapes, labels, pictures and fields stay editable.

Draw one, or click one with the arrow (V), to set it here. Fields on the text layer are set here too.</source>
        <translation>図形、ラベル、画像、フィールドは後から編集できます。

描くか、矢印 (V) でクリックすると、ここで設定できます。テキストレイヤーのフィールドもここで設定します。</translation>
    </message>
    <message>
        <source>%1 at row %2, column %3</source>
        <translation>%1 (%2 行 %3 列)</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>Digits</source>
        <translation>桁数</translation>
    </message>
    <message>
        <source>2 rows</source>
        <translation>2 行</translation>
    </message>
    <message>
        <source>4 rows</source>
        <translation>4 行</translation>
    </message>
    <message>
        <source>Places</source>
        <translation>桁数</translation>
    </message>
    <message>
        <source>How many characters it has, counting any sign and separator</source>
        <translation>符号と区切りを含めた文字数</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>間隔</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>This glass takes %1 ms to darken and %2 ms to clear. Play (F5) shows how that smears.</source>
        <translation>この表示面は暗くなるのに %1 ms、消えるのに %2 ms かかります。残像は再生 (F5) で確認できます。</translation>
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
        <translation>位置</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>w</source>
        <translation>w</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>From</source>
        <translation>始点</translation>
    </message>
    <message>
        <source>To</source>
        <translation>終点</translation>
    </message>
    <message>
        <source>Line width</source>
        <translation>線幅</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>Arc from</source>
        <translation>弧の開始角</translation>
    </message>
    <message>
        <source>Clockwise from the top</source>
        <translation>真上から時計回り</translation>
    </message>
    <message>
        <source>Arc sweep</source>
        <translation>弧の角度</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>塗り</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Grows upwards</source>
        <translation>上に伸びる</translation>
    </message>
    <message>
        <source>Border</source>
        <translation>枠</translation>
    </message>
    <message>
        <source>Ink</source>
        <translation>インク</translation>
    </message>
    <message>
        <source>Sets dots</source>
        <translation>ドットを点灯</translation>
    </message>
    <message>
        <source>Clears dots</source>
        <translation>ドットを消去</translation>
    </message>
    <message>
        <source>Inverts dots</source>
        <translation>ドットを反転</translation>
    </message>
    <message>
        <source>Hides what is behind it</source>
        <translation>背後を隠す</translation>
    </message>
    <message>
        <source>Only in this frame</source>
        <translation>このフレームのみ</translation>
    </message>
    <message>
        <source>A field is a part of the screen that changes: a number, a text, a bar, an animation or a menu.

Choose the Field tool, and drag over cells to place one. Click a field to set it here.</source>
        <translation>フィールドは画面の中で変化する部分です。数値、テキスト、バー、アニメーション、メニューがあります。

フィールドツールを選び、セルの上をドラッグして配置します。フィールドをクリックすると、ここで設定できます。</translation>
    </message>
    <message>
        <source>%1 items are selected, and a change here applies to all. The Item menu lines them up and groups them.</source>
        <translation>%1 個のアイテムを選択中です。ここでの変更はすべてに適用されます。整列とグループ化はアイテムメニューで行います。</translation>
    </message>
    <message>
        <source>Dashes</source>
        <translation>破線</translation>
    </message>
    <message>
        <source>Has its own place in this language</source>
        <translation>この言語では専用の位置を使う</translation>
    </message>
    <message>
        <source>Moving it or changing its size then leaves the other languages as they are.</source>
        <translation>移動やサイズ変更をしても、ほかの言語は変わりません。</translation>
    </message>
</context>
<context>
    <name>lcd::EntryTree</name>
    <message>
        <source>The entries of the menu</source>
        <translation>メニューの項目</translation>
    </message>
    <message>
        <source>Add an Entry</source>
        <translation>項目を追加</translation>
    </message>
    <message>
        <source>Add a Submenu</source>
        <translation>サブメニューを追加</translation>
    </message>
    <message>
        <source>Move the Entry Up</source>
        <translation>項目を上へ移動</translation>
    </message>
    <message>
        <source>Move the Entry Down</source>
        <translation>項目を下へ移動</translation>
    </message>
    <message>
        <source>Delete the Entry</source>
        <translation>項目を削除</translation>
    </message>
    <message>
        <source>Delete Entry</source>
        <translation>項目を削除</translation>
    </message>
    <message>
        <source>Add Entry</source>
        <translation>項目を追加</translation>
    </message>
    <message>
        <source>Move Entry</source>
        <translation>項目を移動</translation>
    </message>
    <message>
        <source>Duplicate the Entry</source>
        <translation>項目を複製</translation>
    </message>
</context>
<context>
    <name>lcd::ExchangeActions</name>
    <message>
        <source>P&amp;lace Picture…</source>
        <translation>画像を配置(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>エクスポート(&amp;E)</translation>
    </message>
    <message>
        <source>Import Text Files or Pictures as Screens</source>
        <translation>テキストファイルや画像を画面としてインポート</translation>
    </message>
    <message>
        <source>&amp;Import Screens…</source>
        <translation>画面をインポート(&amp;I)…</translation>
    </message>
    <message>
        <source>E&amp;xport As…</source>
        <translation>設定してエクスポート(&amp;X)…</translation>
    </message>
    <message>
        <source>Save Screen as &amp;Picture…</source>
        <translation>画面を画像として保存(&amp;P)…</translation>
    </message>
    <message>
        <source>Import Screens</source>
        <translation>画面をインポート</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>インポートしています…</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 をエクスポートしました</translation>
    </message>
    <message>
        <source>The project was saved.</source>
        <translation>プロジェクトは保存されました。</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>%1 にエクスポートしました</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>何もエクスポートされませんでした。</translation>
    </message>
    <message>
        <source>Change Export Settings</source>
        <translation>エクスポート設定を変更</translation>
    </message>
    <message>
        <source>Plain, a pixel to a dot (*.png)</source>
        <translation>装飾なし、1 ドット 1 ピクセル (*.png)</translation>
    </message>
    <message>
        <source>Save Screen as Picture</source>
        <translation>画面を画像として保存</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 を保存しました</translation>
    </message>
    <message>
        <source>Nothing was exported. To allow this folder, use File ▸ Export As.</source>
        <translation>何もエクスポートしていません。このフォルダーを許可するには「ファイル ▸ 設定してエクスポート」を使ってください。</translation>
    </message>
    <message>
        <source>Export &amp;Document…</source>
        <translation>ドキュメントをエクスポート(&amp;D)…</translation>
    </message>
    <message>
        <source>Export Document</source>
        <translation>ドキュメントをエクスポート</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>One HTML file (*.html)</source>
        <translation>単一の HTML ファイル (*.html)</translation>
    </message>
    <message>
        <source>Writing the document…</source>
        <translation>ドキュメントを書き出しています…</translation>
    </message>
    <message>
        <source>The whole module (*.png)</source>
        <translation>モジュール全体 (*.png)</translation>
    </message>
    <message>
        <source>The glass alone (*.png)</source>
        <translation>表示面のみ (*.png)</translation>
    </message>
</context>
<context>
    <name>lcd::ExportConsent</name>
    <message>
        <source>This project is set to export to the folder below. Allow that on this computer?</source>
        <translation>このプロジェクトは次のフォルダーへエクスポートする設定です。このコンピューターで許可しますか?</translation>
    </message>
    <message>
        <source>These files would be replaced:</source>
        <translation>次のファイルが置き換えられます:</translation>
    </message>
    <message>
        <source>These files were not exported from this project. Replace them?</source>
        <translation>これらのファイルはこのプロジェクトからエクスポートしたものではありません。置き換えますか?</translation>
    </message>
</context>
<context>
    <name>lcd::ExportDialog</name>
    <message>
        <source>Generating the code…</source>
        <translation>コードを生成しています…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>コピー(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>エクスポート(&amp;E)</translation>
    </message>
    <message>
        <source>Where to</source>
        <translation>出力先</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>フォルダー</translation>
    </message>
    <message>
        <source>Choose Folder…</source>
        <translation>フォルダーを選択…</translation>
    </message>
    <message>
        <source>Export whenever the project is saved</source>
        <translation>保存のたびにエクスポート</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>テンプレート</translation>
    </message>
    <message>
        <source>Add both files to your firmware, and supply the port functions that the header lists. Then call %1_init() once, and %1_show() for each screen.</source>
        <translation>両方のファイルをファームウェアに追加し、ヘッダーに挙げられたポート関数を用意してください。その後 %1_init() を一度呼び、画面ごとに %1_show() を呼びます。</translation>
    </message>
    <message>
        <source>Open %1/%1.ino in the Arduino IDE. That file is yours to change: once you have, exporting replaces only the others.</source>
        <translation>Arduino IDE で %1/%1.ino を開いてください。このファイルは自由に変更できます。変更後のエクスポートでは、ほかのファイルだけが置き換わります。</translation>
    </message>
    <message>
        <source>Only the data. Fields are in it with the values that they have now.</source>
        <translation>データのみです。フィールドは現在の値で含まれます。</translation>
    </message>
    <message>
        <source>Copy %1.py to the board, and make a %1.Display with a function that writes to the bus.</source>
        <translation>%1.py をボードにコピーし、バスに書き込む関数を渡して %1.Display を作成してください。</translation>
    </message>
    <message>
        <source>Export To</source>
        <translation>エクスポート先</translation>
    </message>
    <message>
        <source>Cancelled. Change a setting to generate the code again.</source>
        <translation>キャンセルしました。設定を変更するとコードを再生成します。</translation>
    </message>
    <message>
        <source>Cannot export</source>
        <translation>エクスポートできません</translation>
    </message>
    <message>
        <source>%L1 bytes of data</source>
        <translation>データ %L1 バイト</translation>
    </message>
    <message>
        <source>Open the folder %1 in PlatformIO. Its src/main.cpp and platformio.ini are yours to change: once you have, exporting replaces only the others.</source>
        <translation>フォルダー %1 を PlatformIO で開いてください。src/main.cpp と platformio.ini は自由に変更できます。変更後のエクスポートは、ほかのファイルだけを置き換えます。</translation>
    </message>
</context>
<context>
    <name>lcd::ExportForm</name>
    <message>
        <source>Target</source>
        <translation>ターゲット</translation>
    </message>
    <message>
        <source>C, for any microcontroller</source>
        <translation>C (任意のマイコン用)</translation>
    </message>
    <message>
        <source>Arduino sketch</source>
        <translation>Arduino スケッチ</translation>
    </message>
    <message>
        <source>Arrays, for your own driver</source>
        <translation>配列 (独自ドライバー用)</translation>
    </message>
    <message>
        <source>MicroPython</source>
        <translation>MicroPython</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>接続方法</translation>
    </message>
    <message>
        <source>The board&apos;s own pins</source>
        <translation>ボードのピンに直結</translation>
    </message>
    <message>
        <source>A PCF8574 I2C backpack</source>
        <translation>PCF8574 I2C バックパック</translation>
    </message>
    <message>
        <source>Your LiquidCrystal object</source>
        <translation>既存の LiquidCrystal</translation>
    </message>
    <message>
        <source>Your LiquidCrystal_I2C object</source>
        <translation>既存の LiquidCrystal_I2C</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>バス</translation>
    </message>
    <message>
        <source>8 data wires</source>
        <translation>データ線 8 本</translation>
    </message>
    <message>
        <source>4 data wires</source>
        <translation>データ線 4 本</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>アドレス</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>オブジェクト</translation>
    </message>
    <message>
        <source>The board&apos;s pins</source>
        <translation>ボードのピン</translation>
    </message>
    <message>
        <source>The backpack&apos;s bits</source>
        <translation>バックパックのビット</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>照明</translation>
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
        <translation>独自の設定</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>プリセット</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>格納形式</translation>
    </message>
    <message>
        <source>As the module has it</source>
        <translation>モジュールと同じ</translation>
    </message>
    <message>
        <source>Draw the text into each screen&apos;s picture</source>
        <translation>テキストを各画面の画像に描き込む</translation>
    </message>
    <message>
        <source>A dark dot is a 0</source>
        <translation>暗いドットを 0 にする</translation>
    </message>
    <message>
        <source>Binary files, in place of a header</source>
        <translation>ヘッダーの代わりにバイナリ</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>数値表記</translation>
    </message>
    <message>
        <source>Hexadecimal</source>
        <translation>16 進数</translation>
    </message>
    <message>
        <source>Binary</source>
        <translation>2 進数</translation>
    </message>
    <message>
        <source>Decimal</source>
        <translation>10 進数</translation>
    </message>
    <message>
        <source>Bytes a line</source>
        <translation>バイト/行</translation>
    </message>
    <message>
        <source>Before name</source>
        <translation>名前の前</translation>
    </message>
    <message>
        <source>After name</source>
        <translation>名前の後</translation>
    </message>
    <message>
        <source>Use a template of your own</source>
        <translation>独自のテンプレートを使う</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>クラス</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>ヘッダー</translation>
    </message>
    <message>
        <source>A 5 V module drives 5 V back when its status is read, so a 3.3 V board needs a level shifter on D0 to D7.</source>
        <translation>5 V のモジュールはステータスの読み出し時に 5 V を出力するため、3.3 V のボードには D0～D7 にレベル変換が必要です。</translation>
    </message>
    <message>
        <source>These are an Uno&apos;s. Until you change one, the code has others for an ESP8266 and a classic ESP32.</source>
        <translation>これらは Uno のピンです。変更しない限り、コードには ESP8266 と初代 ESP32 用の別のピンも入ります。</translation>
    </message>
    <message>
        <source>A driver for the %1</source>
        <translation>%1 のドライバ</translation>
    </message>
    <message>
        <source>An LCD keypad shield</source>
        <translation>LCD キーパッドシールド</translation>
    </message>
    <message>
        <source>Your own pins</source>
        <translation>独自のピン</translation>
    </message>
    <message>
        <source>The interface</source>
        <translation>インターフェース</translation>
    </message>
    <message>
        <source>Writes a tick</source>
        <translation>1 ティックの書込数</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>無制限</translation>
    </message>
    <message>
        <source>With a limit, a large change takes several ticks, and none holds up your loop for long.</source>
        <translation>上限を設けると大きな変更は複数のティックに分かれ、ループを長く止めません。</translation>
    </message>
    <message>
        <source>EEPROM from</source>
        <translation>EEPROM の先頭</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>キー</translation>
    </message>
    <message>
        <source>Buttons</source>
        <translation>ボタン</translation>
    </message>
    <message>
        <source>An encoder</source>
        <translation>エンコーダー</translation>
    </message>
    <message>
        <source>A keypad shield&apos;s</source>
        <translation>キーパッドシールドのキー</translation>
    </message>
    <message>
        <source>Your own code reads them</source>
        <translation>独自のコードで読み取る</translation>
    </message>
    <message>
        <source>Your own code sends each byte</source>
        <translation>各バイトを自作コードで送信</translation>
    </message>
    <message>
        <source>Your u8g2 object</source>
        <translation>お使いの u8g2 オブジェクト</translation>
    </message>
    <message>
        <source>Your Adafruit GFX object</source>
        <translation>お使いの Adafruit GFX オブジェクト</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>The Arduino IDE</source>
        <translation>Arduino IDE</translation>
    </message>
    <message>
        <source>Built by</source>
        <translation>ビルド環境</translation>
    </message>
</context>
<context>
    <name>lcd::FieldTool</name>
    <message>
        <source>Drag over cells to place a field. Drag a field to move it, or its end to resize it.</source>
        <translation>セル上をドラッグしてフィールドを配置します。フィールドのドラッグで移動、端でサイズ変更します。</translation>
    </message>
    <message>
        <source>Kind of field</source>
        <translation>フィールドの種類</translation>
    </message>
    <message>
        <source>Place Field</source>
        <translation>フィールドを配置</translation>
    </message>
    <message>
        <source>Move Field</source>
        <translation>フィールドを移動</translation>
    </message>
    <message>
        <source>Resize Field</source>
        <translation>フィールドのサイズを変更</translation>
    </message>
    <message>
        <source>Delete Field</source>
        <translation>フィールドを削除</translation>
    </message>
    <message>
        <source>&amp;Field</source>
        <translation>フィールド(&amp;F)</translation>
    </message>
</context>
<context>
    <name>lcd::FigureTool</name>
    <message>
        <source>&amp;Line</source>
        <translation>直線(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Rectangle</source>
        <translation>四角形(&amp;R)</translation>
    </message>
    <message>
        <source>Ell&amp;ipse</source>
        <translation>楕円(&amp;I)</translation>
    </message>
    <message>
        <source>Left draws, right erases. Shift keeps it level, upright or diagonal.</source>
        <translation>左で描画、右で消去します。Shift で水平、垂直、斜めに固定します。</translation>
    </message>
    <message>
        <source>Right erases. Shift makes it even; Ctrl draws from the middle.</source>
        <translation>右で消去します。Shift で縦横同寸、Ctrl で中心から描きます。</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>輪郭</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>アイテム</translation>
    </message>
    <message>
        <source>Keep the shape editable, rather than paint it into the dots</source>
        <translation>図形をドットとして描き込まず、編集できるままにします</translation>
    </message>
</context>
<context>
    <name>lcd::FileClaim</name>
    <message>
        <source>process %1 on %2</source>
        <translation>%2 のプロセス %1</translation>
    </message>
</context>
<context>
    <name>lcd::FillTool</name>
    <message>
        <source>Fill &amp;Area</source>
        <translation>領域を塗りつぶす(&amp;A)</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>塗りつぶし</translation>
    </message>
    <message>
        <source>Left fills an area, right clears one.</source>
        <translation>左で領域を塗りつぶし、右で消去します。</translation>
    </message>
    <message>
        <source>Left fills an area, right clears one. Dots and items bound it, but the text layer does not.</source>
        <translation>左で領域を塗りつぶし、右で消去します。ドットとアイテムは境界になりますが、テキストレイヤーはなりません。</translation>
    </message>
</context>
<context>
    <name>lcd::FindPanel</name>
    <message>
        <source>Find in all screens and languages</source>
        <translation>すべての画面と言語から検索</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>大文字と小文字を区別</translation>
    </message>
    <message>
        <source>Whole words</source>
        <translation>単語単位</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>置換</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>すべて置換</translation>
    </message>
    <message>
        <source>What was found</source>
        <translation>検索結果</translation>
    </message>
    <message>
        <source>Write a glyph or a picture in braces, as in {flame}.</source>
        <translation>グリフや画像は {flame} のように波括弧で書きます。</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>置換後の文字列</translation>
    </message>
    <message>
        <source>Nothing uses &quot;%1&quot;.</source>
        <translation>「%1」はどこでも使われていません。</translation>
    </message>
    <message>
        <source>Places that use &quot;%1&quot;: %2</source>
        <translation>「%1」を使っている箇所: %2</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>一致するものがありません。</translation>
    </message>
    <message>
        <source>The first %1 of %2 are listed.</source>
        <translation>%2 件のうち最初の %1 件を表示しています。</translation>
    </message>
    <message>
        <source>Texts: %1.</source>
        <translation>テキスト: %1 件。</translation>
    </message>
    <message>
        <source>Names and notes, which are not replaced: %1.</source>
        <translation>置換されない名前とメモ: %1 件。</translation>
    </message>
    <message>
        <source>Texts that have changed: %1.</source>
        <translation>変更したテキスト: %1 件。</translation>
    </message>
    <message>
        <source>The new words do not fit everywhere. Texts that were left alone: %1, the first at %2.</source>
        <translation>新しい語句が収まらない箇所があります。変更しなかったテキスト: %1 件、最初は %2 です。</translation>
    </message>
</context>
<context>
    <name>lcd::FindingsPanel</name>
    <message>
        <source>Findings</source>
        <translation>診断</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Show Next</source>
        <translation>次を表示</translation>
    </message>
</context>
<context>
    <name>lcd::FlashDialog</name>
    <message>
        <source>Flash the Bridge</source>
        <translation>ブリッジを書き込む</translation>
    </message>
    <message>
        <source>The bridge lets the studio drive any of its modules through an Arduino. It takes the place of the sketch that is on the board now.</source>
        <translation>ブリッジを使うと、LCD Studio のどのモジュールも Arduino 経由で駆動できます。現在ボードにあるスケッチは置き換えられます。</translation>
    </message>
    <message>
        <source>&amp;Save the Sketch…</source>
        <translation>スケッチを保存(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Flash</source>
        <translation>書き込む(&amp;F)</translation>
    </message>
    <message>
        <source>Flashing…</source>
        <translation>書き込んでいます…</translation>
    </message>
    <message>
        <source>The bridge is on the board. Wire the module as Device ▸ Wiring shows, and switch Live on.</source>
        <translation>ブリッジをボードに書き込みました。「デバイス ▸ 配線」のとおりにモジュールを配線し、ライブをオンにしてください。</translation>
    </message>
    <message>
        <source>Save the Sketch In</source>
        <translation>スケッチの保存先</translation>
    </message>
    <message>
        <source>Open %1 in the Arduino IDE, and upload it.</source>
        <translation>Arduino IDE で %1 を開き、書き込んでください。</translation>
    </message>
    <message>
        <source>Stop flashing? The board will have no working sketch until it is flashed again.</source>
        <translation>書き込みを中止しますか? もう一度書き込むまで、ボードには動作するスケッチがなくなります。</translation>
    </message>
</context>
<context>
    <name>lcd::FlowView</name>
    <message>
        <source>The screens and the ways between them</source>
        <translation>画面とその間の経路</translation>
    </message>
    <message>
        <source>%1 (now %2)</source>
        <translation>%1 (現在は %2)</translation>
    </message>
    <message>
        <source>A new entry of its menu</source>
        <translation>メニューの新しい項目</translation>
    </message>
    <message>
        <source>Timeout</source>
        <translation>タイムアウト</translation>
    </message>
    <message>
        <source>Connect Screens</source>
        <translation>画面を接続</translation>
    </message>
    <message>
        <source>Disconnect Screens</source>
        <translation>画面の接続を解除</translation>
    </message>
</context>
<context>
    <name>lcd::FlowWorkspace</name>
    <message>
        <source>Drag from one screen to another to connect them. Click an arrow&apos;s label and press Del to part them. Double-click a screen to edit it.</source>
        <translation>画面から画面へドラッグして接続します。矢印のラベルをクリックして Del で解除します。画面をダブルクリックすると編集できます。</translation>
    </message>
    <message>
        <source>The keys of &quot;%1&quot;</source>
        <translation>「%1」のキー</translation>
    </message>
</context>
<context>
    <name>lcd::FontActions</name>
    <message>
        <source>&amp;Add Font…</source>
        <translation>フォントを追加(&amp;A)…</translation>
    </message>
    <message>
        <source>D&amp;uplicate Font</source>
        <translation>フォントを複製(&amp;U)</translation>
    </message>
    <message>
        <source>Duplicate Font</source>
        <translation>フォントを複製</translation>
    </message>
    <message>
        <source>&amp;Delete Font</source>
        <translation>フォントを削除(&amp;D)</translation>
    </message>
    <message>
        <source>Em&amp;bolden</source>
        <translation>太字化(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Outline</source>
        <translation>袋文字化(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Trim</source>
        <translation>余白を詰める(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Remove This Character</source>
        <translation>この文字を削除(&amp;R)</translation>
    </message>
    <message>
        <source>Remove Character</source>
        <translation>文字を削除</translation>
    </message>
    <message>
        <source>&amp;Keep Only What the Project Uses</source>
        <translation>プロジェクトで使う文字だけ残す(&amp;K)</translation>
    </message>
    <message>
        <source>Shift Font</source>
        <translation>フォントをシフト</translation>
    </message>
    <message>
        <source>&amp;Left</source>
        <translation>左(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Right</source>
        <translation>右(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Up</source>
        <translation>上(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Down</source>
        <translation>下(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;%1 Times</source>
        <translation>&amp;%1 倍</translation>
    </message>
    <message>
        <source>Scale Font</source>
        <translation>フォントを拡大</translation>
    </message>
    <message>
        <source>Labels or fields that are set in &quot;%1&quot;: %2. They will need another font. Delete it?</source>
        <translation>「%1」を使っているラベルやフィールド: %2。これらには別のフォントが必要になります。削除しますか?</translation>
    </message>
    <message>
        <source>Delete Font</source>
        <translation>フォントを削除</translation>
    </message>
    <message>
        <source>Nothing in the project is set in this font, so all its glyphs are kept.</source>
        <translation>このフォントはプロジェクト内で使われていないため、グリフはすべて残します。</translation>
    </message>
    <message>
        <source>Remove Characters</source>
        <translation>文字を削除</translation>
    </message>
    <message>
        <source>%1 of %2 glyphs are left.</source>
        <translation>%2 個のグリフのうち %1 個が残りました。</translation>
    </message>
    <message>
        <source>Labels or fields that are set in &quot;%1&quot;: %2. They will get the studio&apos;s own font of that name. Delete your copy?</source>
        <translation>「%1」を使っているラベルやフィールド: %2。これらにはスタジオ付属の同名フォントが使われます。コピーを削除しますか?</translation>
    </message>
    <message>
        <source>Ti&amp;ghten the Spacing</source>
        <translation>字間を詰める(&amp;G)</translation>
    </message>
</context>
<context>
    <name>lcd::FontCosts</name>
    <message>
        <source>* Less the codes that it has no room for.</source>
        <translation>* 収録できないコードを除きます。</translation>
    </message>
    <message>
        <source>* %L1 bytes</source>
        <translation>* %L1 バイト</translation>
    </message>
    <message>
        <source>%L1 bytes</source>
        <translation>%L1 バイト</translation>
    </message>
    <message>
        <source>* Without the %1 glyphs whose codes are past %2.</source>
        <translation>* コードが %2 を超える %1 個のグリフを除きます。</translation>
    </message>
    <message>
        <source>does not fit</source>
        <translation>収まりません</translation>
    </message>
    <message>
        <source>It does not fit: %1.</source>
        <translation>収まりません: %1。</translation>
    </message>
</context>
<context>
    <name>lcd::FontExportDialog</name>
    <message>
        <source>Export Font</source>
        <translation>フォントをエクスポート</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>コピー(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>エクスポート(&amp;E)</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>A binary file, in place of a header</source>
        <translation>ヘッダーの代わりにバイナリ</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>接頭辞</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>フォルダー</translation>
    </message>
    <message>
        <source>Choose Folder…</source>
        <translation>フォルダーを選択…</translation>
    </message>
    <message>
        <source>Export To</source>
        <translation>エクスポート先</translation>
    </message>
    <message>
        <source>It writes %1.</source>
        <translation>%1 を書き出します。</translation>
    </message>
    <message>
        <source>The list leaves out the font&apos;s codes past %1, which this format lacks.</source>
        <translation>%1 を超えるコードはこの形式にないため、一覧から除いています。</translation>
    </message>
</context>
<context>
    <name>lcd::FontImportDialog</name>
    <message>
        <source>Add Font</source>
        <translation>フォントを追加</translation>
    </message>
    <message>
        <source>Add a Font</source>
        <translation>フォントの追加</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>追加(&amp;A)</translation>
    </message>
    <message>
        <source>From</source>
        <translation>取得元</translation>
    </message>
    <message>
        <source>A bundled font</source>
        <translation>同梱フォント</translation>
    </message>
    <message>
        <source>An installed font</source>
        <translation>インストール済みフォント</translation>
    </message>
    <message>
        <source>A file</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Pasted code</source>
        <translation>貼り付けたコード</translation>
    </message>
    <message>
        <source>A module&apos;s ROM</source>
        <translation>モジュールの ROM</translation>
    </message>
    <message>
        <source>Nothing: start empty</source>
        <translation>なし: 空から作成</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>フォント</translation>
    </message>
    <message>
        <source>Choose a File…</source>
        <translation>ファイルを選択…</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source> dots to the em</source>
        <translation> ドット/em</translation>
    </message>
    <message>
        <source>Glyph width</source>
        <translation>グリフの幅</translation>
    </message>
    <message>
        <source>Glyph height</source>
        <translation>グリフの高さ</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>格納形式</translation>
    </message>
    <message>
        <source>First code</source>
        <translation>先頭コード</translation>
    </message>
    <message>
        <source>Choose a Font</source>
        <translation>フォントを選択</translation>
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
        <translation>ファイルを選択してください</translation>
    </message>
    <message>
        <source>No font is installed</source>
        <translation>フォントがインストールされていません</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 copy</translation>
    </message>
    <message>
        <source>%1 glyphs on a line of %2 dots.</source>
        <translation>グリフ %1 個、行の高さ %2 ドット。</translation>
    </message>
    <message>
        <source>Each character is added as you draw it.</source>
        <translation>文字は描いたときに追加されます。</translation>
    </message>
    <message>
        <source>The first %1 are shown.</source>
        <translation>最初の %1 個を表示しています。</translation>
    </message>
    <message>
        <source>It replaces the project&apos;s font of this name.</source>
        <translation>プロジェクトにある同名のフォントを置き換えます。</translation>
    </message>
    <message>
        <source>Reading the glyphs…</source>
        <translation>グリフを読み込んでいます…</translation>
    </message>
    <message>
        <source>TTF, OTF, BDF, PCF, PSF, .hex, .yaff, a picture of a grid of glyphs, or source code.</source>
        <translation>TTF、OTF、BDF、PCF、PSF、.hex、.yaff、グリフを格子状に並べた画像、またはソースコード。</translation>
    </message>
    <message>
        <source>The font of a display library or a font tool, or a plain array</source>
        <translation>表示ライブラリやフォントツールのフォント、または単純な配列</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Words of its name</source>
        <translation>名前に含まれる語</translation>
    </message>
    <message>
        <source>Installed fonts</source>
        <translation>インストール済みのフォント</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source> dots to a line</source>
        <translation> ドット/行</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>しきい値</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>A dot is dark where so much of it is covered. Less gives bolder letters.</source>
        <translation>この割合以上が覆われたドットを黒にします。小さくすると文字が太くなります。</translation>
    </message>
    <message>
        <source>Hinting: fit the stems to the dots</source>
        <translation>ヒンティング: 線をドットに合わせる</translation>
    </message>
    <message>
        <source>No installed font has those words in its name</source>
        <translation>その語を名前に含むフォントはインストールされていません</translation>
    </message>
</context>
<context>
    <name>lcd::FontProperties</name>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Rename Font</source>
        <translation>フォント名を変更</translation>
    </message>
    <message>
        <source>Flash</source>
        <translation>フラッシュ使用量</translation>
    </message>
    <message>
        <source>Change Metrics</source>
        <translation>メトリクスを変更</translation>
    </message>
    <message>
        <source>Ascent</source>
        <translation>アセント</translation>
    </message>
    <message>
        <source>Rows of a line above the baseline</source>
        <translation>1 行のうちベースラインより上のドット数</translation>
    </message>
    <message>
        <source>Descent</source>
        <translation>ディセント</translation>
    </message>
    <message>
        <source>Rows of a line below the baseline</source>
        <translation>1 行のうちベースラインより下のドット数</translation>
    </message>
    <message>
        <source>Advance</source>
        <translation>送り幅</translation>
    </message>
    <message>
        <source>How far this glyph moves the pen; in a fixed font, every glyph</source>
        <translation>このグリフでペンが進む距離です; 等幅フォントでは全グリフ共通です</translation>
    </message>
    <message>
        <source>Fixed width</source>
        <translation>等幅</translation>
    </message>
    <message>
        <source>Use on the text layer</source>
        <translation>テキストレイヤーで使う</translation>
    </message>
    <message>
        <source>Change the Text Layer&apos;s Font</source>
        <translation>テキストレイヤーのフォントを変更</translation>
    </message>
    <message>
        <source>If it fits a cell, it then gives the characters that the ROM lacks.</source>
        <translation>セルに収まる場合、ROM にない文字をこのフォントで補います。</translation>
    </message>
    <message>
        <source>If it fits a cell, it is then the character set.</source>
        <translation>セルに収まる場合、このフォントが文字セットになります。</translation>
    </message>
    <message>
        <source>It then gives what the ROM lacks; with 256 glyphs (Properties ▸ Memory), every character.</source>
        <translation>ROM にない文字を補います; 256 グリフ (プロパティ ▸ メモリ) では全文字に使います。</translation>
    </message>
    <message>
        <source>Every glyph has the widest advance. To make a fixed font proportional, clear this, and choose Font ▸ Tighten the Spacing.</source>
        <translation>すべてのグリフが最大の送り幅になります。プロポーショナルにするには、これを外して フォント ▸ 字間を詰める を選びます。</translation>
    </message>
    <message>
        <source>Falls back on</source>
        <translation>代替フォント</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Change Fallback</source>
        <translation>代替フォントの変更</translation>
    </message>
    <message>
        <source>That font gives labels and fields the characters that this one lacks.</source>
        <translation>このフォントにない文字を、そのフォントからラベルやフィールドに補います。</translation>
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
        <translation>サンプルテキスト</translation>
    </message>
    <message>
        <source>Type a sample text</source>
        <translation>サンプルテキストを入力</translation>
    </message>
</context>
<context>
    <name>lcd::FontWorkspace</name>
    <message>
        <source>Fonts</source>
        <translation>フォント</translation>
    </message>
    <message>
        <source>This project has no fonts yet.
A font sets labels and fields on the graphic layer, can give the text layer its characters, and exports for Adafruit GFX and u8g2.</source>
        <translation>このプロジェクトにはまだフォントがありません。
フォントはグラフィックレイヤーのラベルやフィールド、テキストレイヤーの文字に使え、Adafruit GFX や u8g2 用にエクスポートできます。</translation>
    </message>
    <message>
        <source>Start from a Bundled Font…</source>
        <translation>同梱フォントから作成…</translation>
    </message>
    <message>
        <source>Convert an Installed Font…</source>
        <translation>インストール済みフォントを変換…</translation>
    </message>
    <message>
        <source>Import a File…</source>
        <translation>ファイルをインポート…</translation>
    </message>
    <message>
        <source>Paste Code…</source>
        <translation>コードを貼り付け…</translation>
    </message>
    <message>
        <source>Start Empty…</source>
        <translation>空から作成…</translation>
    </message>
    <message>
        <source>&amp;Shift</source>
        <translation>シフト(&amp;S)</translation>
    </message>
    <message>
        <source>S&amp;cale</source>
        <translation>拡大(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Previous Character</source>
        <translation>前の文字(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Next Character</source>
        <translation>次の文字(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Find a Character</source>
        <translation>文字を検索(&amp;F)</translation>
    </message>
</context>
<context>
    <name>lcd::FootprintTable</name>
    <message>
        <source>This is the data alone. Install avr-gcc to see the code and the RAM too.</source>
        <translation>これはデータのみです。コードと RAM も見るには avr-gcc をインストールしてください。</translation>
    </message>
    <message>
        <source>This is the data alone. The code is being compiled…</source>
        <translation>これはデータのみです。コードをコンパイルしています…</translation>
    </message>
    <message>
        <source>This is the data alone.</source>
        <translation>これはデータのみです。</translation>
    </message>
    <message>
        <source>Flash</source>
        <translation>フラッシュ使用量</translation>
    </message>
    <message>
        <source>RAM</source>
        <translation>RAM</translation>
    </message>
    <message>
        <source>Bytes on an ATmega328P, without the port functions, the Arduino core, libraries such as Wire, and the stack.</source>
        <translation>ATmega328P でのバイト数です。ポート関数、Arduino コア、Wire などのライブラリ、スタックは含みません。</translation>
    </message>
</context>
<context>
    <name>lcd::FrameBar</name>
    <message>
        <source>Frames</source>
        <translation>フレーム</translation>
    </message>
    <message>
        <source>How long this frame shows</source>
        <translation>このフレームの表示時間</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>フレーム</translation>
    </message>
    <message>
        <source>Change Frame Time</source>
        <translation>フレームの時間を変更</translation>
    </message>
    <message>
        <source>&amp;New Frame</source>
        <translation>新規フレーム(&amp;N)</translation>
    </message>
    <message>
        <source>New &amp;Empty Frame</source>
        <translation>空の新規フレーム(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Delete Frame</source>
        <translation>フレームを削除(&amp;D)</translation>
    </message>
    <message>
        <source>Delete Frame</source>
        <translation>フレームを削除</translation>
    </message>
    <message>
        <source>Move Frame E&amp;arlier</source>
        <translation>フレームを前へ移動(&amp;A)</translation>
    </message>
    <message>
        <source>Move Frame &amp;Later</source>
        <translation>フレームを後ろへ移動(&amp;L)</translation>
    </message>
    <message>
        <source>Give All Frames This &amp;Time</source>
        <translation>この時間を全フレームに適用(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Previous Frame</source>
        <translation>前のフレーム(&amp;P)</translation>
    </message>
    <message>
        <source>Ne&amp;xt Frame</source>
        <translation>次のフレーム(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Onion Skin</source>
        <translation>オニオンスキン(&amp;O)</translation>
    </message>
    <message>
        <source>New Frame</source>
        <translation>新規フレーム</translation>
    </message>
    <message>
        <source>Move Frame</source>
        <translation>フレームを移動</translation>
    </message>
</context>
<context>
    <name>lcd::GeneralMenus</name>
    <message>
        <source>As the &amp;Desktop</source>
        <translation>デスクトップに合わせる(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>ライト(&amp;L)</translation>
    </message>
    <message>
        <source>Dar&amp;k</source>
        <translation>ダーク(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>テーマ(&amp;T)</translation>
    </message>
    <message>
        <source>The language changes when LCD Studio next starts.</source>
        <translation>言語は LCD Studio の次回起動時に切り替わります。</translation>
    </message>
    <message>
        <source>About LCD Studio</source>
        <translation>LCD Studio について</translation>
    </message>
    <message>
        <source>&lt;h3&gt;LCD Studio %1&lt;/h3&gt;&lt;p&gt;Screens for HD44780 and T6963C displays.&lt;/p&gt;&lt;p&gt;The studio is free software under the GNU GPL, version 3 or later. The code that it generates and its bundled glyphs and fonts are under the 0BSD licence, so you may ship them in any product.&lt;/p&gt;&lt;p&gt;Its translations are model-translated.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;LCD Studio %1&lt;/h3&gt;&lt;p&gt;HD44780 と T6963C ディスプレイの画面を作成します。&lt;/p&gt;&lt;p&gt;LCD Studio は GNU GPL バージョン 3 以降に基づくフリーソフトウェアです。生成されるコードと同梱のグリフ、フォントは 0BSD ライセンスのため、どのような製品にも組み込めます。&lt;/p&gt;&lt;p&gt;翻訳は AI モデルによるものです。&lt;/p&gt;</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Find a Command…</source>
        <translation>コマンドを検索(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Keyboard Shortcuts</source>
        <translation>キーボードショートカット(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;About LCD Studio</source>
        <translation>LCD Studio について(&amp;A)</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>言語(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>英語のマニュアル(&amp;M)</translation>
    </message>
</context>
<context>
    <name>lcd::GlassRecorder</name>
    <message>
        <source>Record a GIF</source>
        <translation>GIF を録画</translation>
    </message>
    <message>
        <source>Stop and Save</source>
        <translation>停止して保存</translation>
    </message>
    <message>
        <source>Save the Recording</source>
        <translation>録画を保存</translation>
    </message>
    <message>
        <source>GIF (*.gif)</source>
        <translation>GIF (*.gif)</translation>
    </message>
    <message>
        <source>Writing the GIF…</source>
        <translation>GIF を書き出しています…</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 を保存しました</translation>
    </message>
</context>
<context>
    <name>lcd::GlyphCodeBox</name>
    <message>
        <source>Glyph code</source>
        <translation>グリフのコード</translation>
    </message>
    <message>
        <source>Copy the Code</source>
        <translation>コードをコピー</translation>
    </message>
    <message>
        <source>Library or language</source>
        <translation>ライブラリまたは言語</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>コピーしました。</translation>
    </message>
</context>
<context>
    <name>lcd::GlyphEditor</name>
    <message>
        <source>Onion Skin of the Glyph Before</source>
        <translation>前のグリフのオニオンスキン</translation>
    </message>
    <message>
        <source>Shift Left</source>
        <translation>左へシフト</translation>
    </message>
    <message>
        <source>Shift Right</source>
        <translation>右へシフト</translation>
    </message>
    <message>
        <source>Shift Up</source>
        <translation>上へシフト</translation>
    </message>
    <message>
        <source>Shift Down</source>
        <translation>下へシフト</translation>
    </message>
    <message>
        <source>Flip Horizontally</source>
        <translation>左右反転</translation>
    </message>
    <message>
        <source>Flip Vertically</source>
        <translation>上下反転</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>白黒反転</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>クリア</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Rename Glyph</source>
        <translation>グリフ名を変更</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>スロット</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>Pin Glyph</source>
        <translation>グリフを固定</translation>
    </message>
</context>
<context>
    <name>lcd::GlyphGrid</name>
    <message>
        <source>Glyph dots</source>
        <translation>グリフのドット</translation>
    </message>
    <message>
        <source>Left draws and right erases.
Arrows move, Space toggles, and Shift with an arrow draws.</source>
        <translation>左で描画、右で消去します。
矢印キーで移動、Space で切り替え、Shift+矢印キーで描画します。</translation>
    </message>
    <message>
        <source>Draw Glyph</source>
        <translation>グリフを描画</translation>
    </message>
</context>
<context>
    <name>lcd::GlyphImportDialog</name>
    <message>
        <source>Import Glyphs</source>
        <translation>グリフをインポート</translation>
    </message>
    <message>
        <source>Glyphs from Code</source>
        <translation>コードからグリフを取得</translation>
    </message>
    <message>
        <source>Source code</source>
        <translation>ソースコード</translation>
    </message>
    <message>
        <source>Paste an array or a whole sketch here: C, Arduino, Python, BASCOM or assembler.</source>
        <translation>配列またはスケッチ全体をここに貼り付けます: C、Arduino、Python、BASCOM、アセンブラー。</translation>
    </message>
    <message>
        <source>&amp;Add Glyphs</source>
        <translation>グリフを追加(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Open File…</source>
        <translation>ファイルを開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Array</source>
        <translation>配列</translation>
    </message>
    <message>
        <source>Glyphs</source>
        <translation>グリフ</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>解釈</translation>
    </message>
    <message>
        <source>Open Source Code</source>
        <translation>ソースコードを開く</translation>
    </message>
    <message>
        <source>glyph</source>
        <translation>glyph</translation>
    </message>
    <message>
        <source>Not glyphs</source>
        <translation>グリフ以外</translation>
    </message>
    <message>
        <source>Read as %1</source>
        <translation>解釈: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: %3.</source>
        <translation>「%1」、%2 行目: %3。</translation>
    </message>
    <message>
        <source>No arrays were found.</source>
        <translation>配列が見つかりませんでした。</translation>
    </message>
    <message>
        <source>Glyphs to add: %1.</source>
        <translation>追加するグリフ: %1。</translation>
    </message>
</context>
<context>
    <name>lcd::GlyphsPanel</name>
    <message>
        <source>Shown for every %1</source>
        <translation>すべての %1 の表示に使われます</translation>
    </message>
    <message>
        <source>Cut from a drawing. Name it to keep it when no screen shows it.</source>
        <translation>描画から切り出したものです。名前を付けると、どの画面にも表示されなくなっても残ります。</translation>
    </message>
    <message>
        <source>Glyphs</source>
        <translation>グリフ</translation>
    </message>
    <message>
        <source>&amp;New Glyph</source>
        <translation>新規グリフ(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Duplicate Glyph</source>
        <translation>グリフを複製(&amp;D)</translation>
    </message>
    <message>
        <source>De&amp;lete Glyph</source>
        <translation>グリフを削除(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Place on Screen</source>
        <translation>画面に配置(&amp;P)</translation>
    </message>
    <message>
        <source>Browse &amp;Icons</source>
        <translation>アイコンを参照(&amp;I)</translation>
    </message>
    <message>
        <source>Glyphs from &amp;Code…</source>
        <translation>コードからグリフを取得(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Redraw the Character at the Caret</source>
        <translation>キャレット位置の文字を描き直す(&amp;R)</translation>
    </message>
    <message>
        <source>Glyphs are characters of your own. Draw one here, and it shows on the screen as you draw.</source>
        <translation>グリフは独自の文字です。ここで描くと、そのまま画面に反映されます。</translation>
    </message>
    <message>
        <source>Draw a Glyph</source>
        <translation>グリフを描く</translation>
    </message>
    <message>
        <source>Paste from Code…</source>
        <translation>コードから貼り付け…</translation>
    </message>
    <message>
        <source>New Glyph</source>
        <translation>新規グリフ</translation>
    </message>
    <message>
        <source>glyph 1</source>
        <translation>glyph 1</translation>
    </message>
    <message>
        <source>Duplicate Glyph</source>
        <translation>グリフを複製</translation>
    </message>
    <message>
        <source>Delete Glyph</source>
        <translation>グリフを削除</translation>
    </message>
    <message>
        <source>The cells that showed &quot;%1&quot; are now blank. Undo brings it back.</source>
        <translation>「%1」を表示していたセルは空白になりました。「元に戻す」で復元できます。</translation>
    </message>
</context>
<context>
    <name>lcd::GraphicTool</name>
    <message>
        <source>Pattern</source>
        <translation>パターン</translation>
    </message>
    <message>
        <source>Snap</source>
        <translation>スナップ</translation>
    </message>
    <message>
        <source>Keep to the edges of text cells</source>
        <translation>テキストセルの境界に合わせます</translation>
    </message>
</context>
<context>
    <name>lcd::InspectWorkspace</name>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Running %1</source>
        <translation>%1 を実行中</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 を読み込み中</translation>
    </message>
    <message>
        <source>Why is the display blank or garbled?</source>
        <translation>表示されない、文字化けするのはなぜ?</translation>
    </message>
    <message>
        <source>See each step that firmware takes on the bus, what it does to the controller, and what is wrong with it.</source>
        <translation>ファームウェアがバス上で行う各ステップ、コントローラーへの作用、その問題点を確認できます。</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>診断</translation>
    </message>
    <message>
        <source>Findings (%1)</source>
        <translation>診断 (%1)</translation>
    </message>
    <message>
        <source>The board</source>
        <translation>ボード</translation>
    </message>
</context>
<context>
    <name>lcd::InspectedGlass</name>
    <message>
        <source>The glass</source>
        <translation>表示面</translation>
    </message>
    <message>
        <source>Click a cell to go to the write that put it there</source>
        <translation>セルをクリックすると、それを書き込んだステップへ移動します</translation>
    </message>
</context>
<context>
    <name>lcd::Inspection</name>
    <message>
        <source>%1 at %2</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The plan of &quot;%1&quot;</source>
        <translation>「%1」の書き込み手順</translation>
    </message>
    <message>
        <source>Nothing has been written there by this step.</source>
        <translation>このステップまでに、そこへは何も書き込まれていません。</translation>
    </message>
</context>
<context>
    <name>lcd::ItemActions</name>
    <message>
        <source>Bring to &amp;Front</source>
        <translation>最前面へ移動(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Raise</source>
        <translation>前面へ移動(&amp;R)</translation>
    </message>
    <message>
        <source>Lo&amp;wer</source>
        <translation>背面へ移動(&amp;W)</translation>
    </message>
    <message>
        <source>Send to &amp;Back</source>
        <translation>最背面へ移動(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Merge into Dots</source>
        <translation>ドットに統合(&amp;M)</translation>
    </message>
    <message>
        <source>Items under it were merged too, so that the picture stays the same.</source>
        <translation>見た目が変わらないよう、下にあるアイテムも統合しました。</translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation>左揃え(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Centre Across</source>
        <translation>左右中央揃え(&amp;C)</translation>
    </message>
    <message>
        <source>Align &amp;Right</source>
        <translation>右揃え(&amp;R)</translation>
    </message>
    <message>
        <source>Align &amp;Top</source>
        <translation>上揃え(&amp;T)</translation>
    </message>
    <message>
        <source>Centre &amp;Down</source>
        <translation>上下中央揃え(&amp;D)</translation>
    </message>
    <message>
        <source>Align &amp;Bottom</source>
        <translation>下揃え(&amp;B)</translation>
    </message>
    <message>
        <source>Space Evenly &amp;Across</source>
        <translation>左右に等間隔(&amp;A)</translation>
    </message>
    <message>
        <source>Space Evenly Do&amp;wn</source>
        <translation>上下に等間隔(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Group</source>
        <translation>グループ化(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Ungroup</source>
        <translation>グループ解除(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Hide or Show</source>
        <translation>隠す/表示(&amp;H)</translation>
    </message>
    <message>
        <source>Loc&amp;k or Unlock</source>
        <translation>ロック/解除(&amp;K)</translation>
    </message>
    <message>
        <source>At most %1 guides run each way</source>
        <translation>ガイドは各方向に最大 %1 本です</translation>
    </message>
    <message>
        <source>Add a &amp;Horizontal Guide</source>
        <translation>水平ガイドを追加(&amp;H)</translation>
    </message>
    <message>
        <source>Add a &amp;Vertical Guide</source>
        <translation>垂直ガイドを追加(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Remove All Guides</source>
        <translation>すべてのガイドを削除(&amp;R)</translation>
    </message>
</context>
<context>
    <name>lcd::ItemList</name>
    <message>
        <source>Items</source>
        <translation>アイテム</translation>
    </message>
    <message>
        <source>%1 (frame %2)</source>
        <translation>%1 (フレーム %2)</translation>
    </message>
    <message>
        <source>Reorder Items</source>
        <translation>アイテムを並べ替え</translation>
    </message>
    <message>
        <source>Delete Items</source>
        <translation>アイテムを削除</translation>
    </message>
    <message>
        <source>Shapes, labels, pictures and drawn fields are listed here.</source>
        <translation>図形、ラベル、画像、描画フィールドがここに並びます。</translation>
    </message>
    <message>
        <source>Rename Item</source>
        <translation>アイテム名を変更</translation>
    </message>
    <message>
        <source>Change Item</source>
        <translation>アイテムを変更</translation>
    </message>
    <message>
        <source>%1×%2 at %3, %4</source>
        <translation>%1×%2 (位置 %3, %4)</translation>
    </message>
</context>
<context>
    <name>lcd::ItemTool</name>
    <message>
        <source>Shapes, labels, pictures and drawn fields are items. This screen has none yet.</source>
        <translation>図形、ラベル、画像、描画フィールドがアイテムです。この画面にはまだありません。</translation>
    </message>
    <message>
        <source>Click an item, or drag round several. Shift adds.</source>
        <translation>アイテムをクリックするか、ドラッグで囲みます。Shift で追加します。</translation>
    </message>
    <message>
        <source>Drag or nudge it; Ctrl copies. Enter opens a label or picture.</source>
        <translation>ドラッグか矢印キーで移動; Ctrl でコピー、Enter でラベルや画像を開きます。</translation>
    </message>
    <message>
        <source>Resize Item</source>
        <translation>アイテムのサイズを変更</translation>
    </message>
    <message>
        <source>Move Items</source>
        <translation>アイテムを移動</translation>
    </message>
    <message>
        <source>Delete Items</source>
        <translation>アイテムを削除</translation>
    </message>
    <message>
        <source>&amp;Move Items</source>
        <translation>アイテムを移動(&amp;M)</translation>
    </message>
    <message>
        <source>Line up</source>
        <translation>揃える</translation>
    </message>
    <message>
        <source>Snap to guides, other items and the edges of the glass</source>
        <translation>ガイド、他のアイテム、ガラスの端にスナップします</translation>
    </message>
    <message>
        <source>Move Guide</source>
        <translation>ガイドの移動</translation>
    </message>
</context>
<context>
    <name>lcd::KeyboardPointer</name>
    <message>
        <source>&amp;Keyboard Pointer</source>
        <translation>キーボードポインター(&amp;K)</translation>
    </message>
    <message>
        <source>The arrows move the pointer, and further with Ctrl. Space clicks, Backspace is the right button, Enter begins and ends a drag, and Esc leaves.</source>
        <translation>矢印キーでポインターを移動します (Ctrl で大きく)。Space でクリック、Backspace で右クリック、Enter でドラッグの開始と終了、Esc で終了します。</translation>
    </message>
</context>
<context>
    <name>lcd::Keypad</name>
    <message>
        <source>Up</source>
        <translation>上</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左端</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>下</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>The knob</source>
        <translation>ノブ</translation>
    </message>
    <message>
        <source>Drag its rim or roll the wheel to turn it. Click it for OK, and hold it for Back.</source>
        <translation>縁をドラッグするかホイールで回します。クリックで OK、長押しで戻ります。</translation>
    </message>
</context>
<context>
    <name>lcd::KeysForm</name>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Change Key</source>
        <translation>キーを変更</translation>
    </message>
    <message>
        <source>Add a Key of Your Own…</source>
        <translation>独自のキーを追加…</translation>
    </message>
    <message>
        <source>Take It off This Screen</source>
        <translation>この画面から外す</translation>
    </message>
    <message>
        <source>This screen is a pop-up</source>
        <translation>この画面はポップアップ</translation>
    </message>
    <message>
        <source>It covers only the box round what it shows, and the screen under it goes on changing.</source>
        <translation>表示内容を囲む範囲だけを覆い、下の画面は更新され続けます。</translation>
    </message>
    <message>
        <source>The firmware opens it</source>
        <translation>ファームウェアが開く</translation>
    </message>
    <message>
        <source>No key then needs to lead to it, or away from it.</source>
        <translation>この画面へ入るキーも出るキーも不要になります。</translation>
    </message>
    <message>
        <source>What each key does</source>
        <translation>各キーの動作</translation>
    </message>
    <message>
        <source>as %1</source>
        <translation>%1 と同じ</translation>
    </message>
    <message>
        <source>works the menu</source>
        <translation>メニューを操作</translation>
    </message>
    <message>
        <source>edits the fields in turn</source>
        <translation>フィールドを順に編集</translation>
    </message>
    <message>
        <source>Timeout</source>
        <translation>タイムアウト</translation>
    </message>
    <message>
        <source>Add a Key</source>
        <translation>キーを追加</translation>
    </message>
    <message>
        <source>The key&apos;s name:</source>
        <translation>キーの名前:</translation>
    </message>
    <message>
        <source>Change Screen</source>
        <translation>画面を変更</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>余白</translation>
    </message>
    <message>
        <source>It also blanks this many columns on each side.</source>
        <translation>左右にもこの桁数だけ空白を設けます。</translation>
    </message>
    <message>
        <source>%1 (master)</source>
        <translation>%1 (マスター)</translation>
    </message>
</context>
<context>
    <name>lcd::Knob</name>
    <message>
        <source>Knob</source>
        <translation>ノブ</translation>
    </message>
    <message>
        <source>Drag the rim or roll the wheel to turn the knob, and click its middle to push it</source>
        <translation>縁のドラッグかホイールでノブを回し、中央のクリックで押します</translation>
    </message>
</context>
<context>
    <name>lcd::LabelTool</name>
    <message>
        <source>Type the label. Enter ends it, and Shift+Enter begins another line.</source>
        <translation>ラベルを入力します。Enter で確定、Shift+Enter で改行します。</translation>
    </message>
    <message>
        <source>Click where a label should begin, or click a label to change it.</source>
        <translation>ラベルの開始位置をクリックします。既存のラベルはクリックで編集できます。</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>フォント</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>倍率</translation>
    </message>
    <message>
        <source>Change Item</source>
        <translation>アイテムを変更</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>入力</translation>
    </message>
    <message>
        <source>La&amp;bel</source>
        <translation>ラベル(&amp;B)</translation>
    </message>
</context>
<context>
    <name>lcd::LanguageActions</name>
    <message>
        <source>Choose a language, or type its name or its tag, such as de-CH:</source>
        <translation>言語を選ぶか、名前またはタグ（de-CH など）を入力してください:</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>&amp;Add a Language…</source>
        <translation>言語を追加(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Remove This Language</source>
        <translation>この言語を削除(&amp;R)</translation>
    </message>
    <message>
        <source>Remove Language</source>
        <translation>言語を削除</translation>
    </message>
    <message>
        <source>&amp;Send to Translators…</source>
        <translation>翻訳者に渡す(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Import Translations…</source>
        <translation>翻訳をインポート(&amp;I)…</translation>
    </message>
    <message>
        <source>Import Translations</source>
        <translation>翻訳をインポート</translation>
    </message>
    <message>
        <source>Translations (*.csv *.tsv *.txt *.po *.xlf *.xliff)</source>
        <translation>翻訳 (*.csv *.tsv *.txt *.po *.xlf *.xliff)</translation>
    </message>
    <message>
        <source>Next Language of the Pro&amp;ject</source>
        <translation>プロジェクトの次の言語(&amp;J)</translation>
    </message>
    <message>
        <source>Pseud&amp;o-Language</source>
        <translation>疑似言語(&amp;O)</translation>
    </message>
    <message>
        <source>Add a &amp;Menu Entry for the Language</source>
        <translation>言語を選ぶメニュー項目を追加(&amp;M)</translation>
    </message>
    <message>
        <source>Add Entry</source>
        <translation>項目を追加</translation>
    </message>
    <message>
        <source>Remove &amp;Unused Translations</source>
        <translation>未使用の翻訳を削除(&amp;U)</translation>
    </message>
    <message>
        <source>Remove Translations</source>
        <translation>翻訳を削除</translation>
    </message>
    <message>
        <source>Texts that no screen shows, whose translations were removed: %1.</source>
        <translation>どの画面にもなく、翻訳を削除したテキスト: %1。</translation>
    </message>
    <message>
        <source>Add a Language</source>
        <translation>言語を追加</translation>
    </message>
    <message>
        <source>Add Language</source>
        <translation>言語を追加</translation>
    </message>
    <message>
        <source>A spreadsheet with every language (*.csv)</source>
        <translation>すべての言語を含む表 (*.csv)</translation>
    </message>
    <message>
        <source>Gettext, for %1 (*.po)</source>
        <translation>Gettext、%1 用 (*.po)</translation>
    </message>
    <message>
        <source>XLIFF, for %1 (*.xlf)</source>
        <translation>XLIFF、%1 用 (*.xlf)</translation>
    </message>
    <message>
        <source>Send to Translators</source>
        <translation>翻訳者に渡す</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 を保存しました</translation>
    </message>
    <message>
        <source>The Language of the Screens</source>
        <translation>画面の言語</translation>
    </message>
    <message>
        <source>Change Language</source>
        <translation>言語を変更</translation>
    </message>
    <message>
        <source>Translations that are new or changed: %1.</source>
        <translation>新規または変更された翻訳: %1。</translation>
    </message>
</context>
<context>
    <name>lcd::LanguageBox</name>
    <message>
        <source>Language on the glass</source>
        <translation>表示する言語</translation>
    </message>
    <message>
        <source>The language that the glass shows, and that you type (Ctrl+T)</source>
        <translation>表示と入力に使う言語 (Ctrl+T)</translation>
    </message>
</context>
<context>
    <name>lcd::LanguageForm</name>
    <message>
        <source>It is made up as you look at it, and is never saved or exported.</source>
        <translation>表示のたびに生成され、保存もエクスポートもされません。</translation>
    </message>
    <message>
        <source>The screens are written in this language.</source>
        <translation>画面はこの言語で書かれています。</translation>
    </message>
    <message>
        <source>In menus</source>
        <translation>メニューでの名前</translation>
    </message>
    <message>
        <source>A menu entry that chooses the language shows this name.</source>
        <translation>言語を選ぶメニュー項目にこの名前が表示されます。</translation>
    </message>
    <message>
        <source>Change Language</source>
        <translation>言語を変更</translation>
    </message>
    <message>
        <source>As each number has it</source>
        <translation>各数値の設定どおり</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>小数点</translation>
    </message>
    <message>
        <source>The project&apos;s</source>
        <translation>プロジェクトと同じ</translation>
    </message>
    <message>
        <source>ROM</source>
        <translation>ROM</translation>
    </message>
    <message>
        <source>Choose another if this language is sold with another module. It then gets its own firmware.</source>
        <translation>この言語を別のモジュールで販売する場合に変更します。その言語は専用のファームウェアになります。</translation>
    </message>
    <message>
        <source>Font of cells</source>
        <translation>セルのフォント</translation>
    </message>
    <message>
        <source>Change the First Language…</source>
        <translation>最初の言語を変更…</translation>
    </message>
    <message>
        <source>Replace font</source>
        <translation>置き換えるフォント</translation>
    </message>
    <message>
        <source>Replace it with</source>
        <translation>置き換え先</translation>
    </message>
</context>
<context>
    <name>lcd::LayersPanel</name>
    <message>
        <source>not in this mode</source>
        <translation>このモードでは無効</translation>
    </message>
    <message>
        <source>off on the module</source>
        <translation>モジュールではオフ</translation>
    </message>
    <message>
        <source>Hide it while editing; the module still shows it</source>
        <translation>編集中は隠します; モジュールには表示されます</translation>
    </message>
    <message>
        <source>Show it</source>
        <translation>表示する</translation>
    </message>
    <message>
        <source>Lock it</source>
        <translation>ロックする</translation>
    </message>
    <message>
        <source>Unlock it</source>
        <translation>ロックを解除する</translation>
    </message>
    <message>
        <source>Hi&amp;ghlight Current Layer</source>
        <translation>現在のレイヤーを強調(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Previous Layer</source>
        <translation>前のレイヤー(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Next Layer</source>
        <translation>次のレイヤー(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Hide Layer</source>
        <translation>レイヤーを隠す(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Lock Layer</source>
        <translation>レイヤーをロック(&amp;L)</translation>
    </message>
</context>
<context>
    <name>lcd::MainWindow</name>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>There is unsaved work from a time when LCD Studio did not end properly.</source>
        <translation>LCD Studio が正常に終了しなかったときの未保存の作業があります。</translation>
    </message>
    <message>
        <source>Show It</source>
        <translation>表示する</translation>
    </message>
    <message>
        <source>Another program has changed %1. Reloading it can be undone.</source>
        <translation>別のプログラムが %1 を変更しました。再読み込みしても元に戻せます。</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>再読み込み</translation>
    </message>
    <message>
        <source>%1 has been deleted or moved.</source>
        <translation>%1 は削除または移動されました。</translation>
    </message>
    <message>
        <source>Save It Again</source>
        <translation>保存し直す</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開く(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>名前を付けて保存(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近使ったファイル(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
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
        <translation>作業内容は保護されています。保存してから LCD Studio を起動し直してください。</translation>
    </message>
    <message>
        <source>Save your work now, and start LCD Studio again.</source>
        <translation>今すぐ保存して、LCD Studio を起動し直してください。</translation>
    </message>
    <message>
        <source>LCD Studio has met a fault of its own (%1).</source>
        <translation>LCD Studio の内部でエラーが発生しました (%1)。</translation>
    </message>
    <message>
        <source>&amp;New Project…</source>
        <translation>新規プロジェクト(&amp;N)…</translation>
    </message>
    <message>
        <source>Start Page and Exa&amp;mples</source>
        <translation>スタートページとサンプル(&amp;M)</translation>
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
        <translation>ページ</translation>
    </message>
</context>
<context>
    <name>lcd::ManualWindow</name>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>マニュアル（英語）</translation>
    </message>
    <message>
        <source>Enter goes to the next match</source>
        <translation>Enter で次の一致箇所に移動します</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目次</translation>
    </message>
    <message>
        <source>No page has these words.</source>
        <translation>この語句を含むページはありません。</translation>
    </message>
</context>
<context>
    <name>lcd::MemoryChart</name>
    <message>
        <source>%1 of %2 bytes free</source>
        <translation>空き %1 / %2 バイト</translation>
    </message>
</context>
<context>
    <name>lcd::MemoryProperties</name>
    <message>
        <source>Change Memory Map</source>
        <translation>メモリマップを変更</translation>
    </message>
    <message>
        <source>256 glyphs in place of the ROM</source>
        <translation>ROM の代わりに 256 グリフ</translation>
    </message>
    <message>
        <source>External CG mode: every code comes from RAM. The ROM characters that a screen uses are loaded for you, and count among the 256.</source>
        <translation>外部 CG モード: すべてのコードを RAM から取ります。画面で使う ROM の文字は自動で読み込まれ、256 個のうちに数えられます。</translation>
    </message>
    <message>
        <source>Second page</source>
        <translation>第 2 ページ</translation>
    </message>
    <message>
        <source>A screen is drawn out of sight, and then shown at once by moving the home addresses.</source>
        <translation>画面を見えない場所に描いてから、ホームアドレスを移して一度に表示します。</translation>
    </message>
    <message>
        <source>There is room for a second page, on which screens change unseen.</source>
        <translation>第 2 ページの空きがあり、画面を見えない場所で書き換えられます。</translation>
    </message>
    <message>
        <source>A second page would need %1 KB of RAM.</source>
        <translation>第 2 ページには %1 KB の RAM が必要です。</translation>
    </message>
    <message>
        <source>Set the addresses by hand</source>
        <translation>アドレスを手動で設定</translation>
    </message>
    <message>
        <source> bytes</source>
        <translation> バイト</translation>
    </message>
    <message>
        <source>From one row to the next: what the datasheet calls the area</source>
        <translation>ある行から次の行までの間隔: データシートでいうエリア</translation>
    </message>
    <message>
        <source>Graphic home</source>
        <translation>グラフィック先頭</translation>
    </message>
    <message>
        <source>Graphic row</source>
        <translation>グラフィック行</translation>
    </message>
    <message>
        <source>Text home</source>
        <translation>テキスト先頭</translation>
    </message>
    <message>
        <source>Text row</source>
        <translation>テキスト行</translation>
    </message>
    <message>
        <source>CG offset</source>
        <translation>CG オフセット</translation>
    </message>
    <message>
        <source>Which 2 KB block holds the glyphs</source>
        <translation>グリフを格納する 2 KB ブロック</translation>
    </message>
    <message>
        <source>Page size</source>
        <translation>ページサイズ</translation>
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
        <translation>アドレス %1。クリックすると最後の書き込みへ移動します。</translation>
    </message>
</context>
<context>
    <name>lcd::MetricsTool</name>
    <message>
        <source>Drag the baseline, the advance, or the line&apos;s top or bottom. Elsewhere, drag or nudge the glyph.</source>
        <translation>ベースライン、送り幅、行の上端や下端をドラッグします。それ以外ではドラッグか矢印キーでグリフを動かします。</translation>
    </message>
    <message>
        <source>baseline</source>
        <translation>ベースライン</translation>
    </message>
    <message>
        <source>advance %1</source>
        <translation>送り幅 %1</translation>
    </message>
    <message>
        <source>Move Glyph</source>
        <translation>グリフを移動</translation>
    </message>
    <message>
        <source>Change Metrics</source>
        <translation>メトリクスを変更</translation>
    </message>
    <message>
        <source>Metri&amp;cs</source>
        <translation>メトリクス(&amp;C)</translation>
    </message>
</context>
<context>
    <name>lcd::ModuleProperties</name>
    <message>
        <source>Module</source>
        <translation>モジュール</translation>
    </message>
    <message>
        <source>Glass</source>
        <translation>表示面</translation>
    </message>
    <message>
        <source>ROM</source>
        <translation>ROM</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>セル</translation>
    </message>
    <message>
        <source>%1 dots</source>
        <translation>%1 ドット</translation>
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
        <translation>テキストレイヤーはフォント「%1」の文字を使います。</translation>
    </message>
    <message>
        <source>Change Module</source>
        <translation>モジュールを変更</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>コントラスト</translation>
    </message>
    <message>
        <source>The controller is set to this. Turn on Live to find the best value for your glass.</source>
        <translation>コントローラーをこの値に設定します。ライブをオンにして、表示面に最適な値を探してください。</translation>
    </message>
    <message>
        <source>Mounted upside down</source>
        <translation>上下逆に取り付け</translation>
    </message>
</context>
<context>
    <name>lcd::ModuleView</name>
    <message>
        <source>Zoom O&amp;ut</source>
        <translation>縮小(&amp;U)</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>拡大(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Zoom to Fit</source>
        <translation>全体を表示(&amp;Z)</translation>
    </message>
</context>
<context>
    <name>lcd::NewProjectDialog</name>
    <message>
        <source>New Project</source>
        <translation>新規プロジェクト</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>C&amp;reate</source>
        <translation>作成(&amp;R)</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Buttons</source>
        <translation>ボタン</translation>
    </message>
    <message>
        <source>An encoder with a button</source>
        <translation>ボタン付きエンコーダー</translation>
    </message>
    <message>
        <source>An LCD keypad shield</source>
        <translation>LCD キーパッドシールド</translation>
    </message>
    <message>
        <source>None, or your own code reads them</source>
        <translation>なし、または独自のコードで読む</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>キー</translation>
    </message>
    <message>
        <source>Start with</source>
        <translation>ひな形</translation>
    </message>
    <message>
        <source>Type on it, or draw a glyph.</source>
        <translation>文字を入力するか、グリフを描いてください。</translation>
    </message>
    <message>
        <source>Readings that your firmware sets, each with one call.</source>
        <translation>ファームウェアがそれぞれ 1 回の呼び出しで設定する測定値です。</translation>
    </message>
    <message>
        <source>A status screen, from which OK opens a menu. Its settings are kept over power-off. Press F5 to try it.</source>
        <translation>OK でメニューが開く状態画面です。設定は電源を切っても保持されます。F5 で試せます。</translation>
    </message>
    <message>
        <source>One reading with a scale, which your firmware sets with one call.</source>
        <translation>ファームウェアが 1 回の呼び出しで設定する、目盛り付きの測定値です。</translation>
    </message>
    <message>
        <source>One reading with a bar. A graphic display would also have a gauge and a chart.</source>
        <translation>バー付きの測定値です。グラフィック表示器ではゲージとチャートも付きます。</translation>
    </message>
    <message>
        <source>The display and the keys can be changed at any time.</source>
        <translation>表示器とキーはいつでも変更できます。</translation>
    </message>
</context>
<context>
    <name>lcd::OverrideRows</name>
    <message>
        <source>Usually: %1</source>
        <translation>通常: %1</translation>
    </message>
</context>
<context>
    <name>lcd::OverviewWorkspace</name>
    <message>
        <source>Filter</source>
        <translation>絞り込み</translation>
    </message>
    <message>
        <source>Double-click a screen to edit it. Ctrl and Shift select several, and a drag moves them.</source>
        <translation>ダブルクリックで画面を編集します。Ctrl と Shift で複数選択し、ドラッグで移動します。</translation>
    </message>
</context>
<context>
    <name>lcd::PalettePanel</name>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>ROM</source>
        <translation>ROM</translation>
    </message>
    <message>
        <source>Built into the module, with their codes</source>
        <translation>モジュール内蔵の文字とそのコード</translation>
    </message>
    <message>
        <source>More</source>
        <translation>ほか</translation>
    </message>
    <message>
        <source>Characters that this ROM lacks; most take a slot</source>
        <translation>この ROM にない文字です; 多くはスロットを使います</translation>
    </message>
    <message>
        <source>Icons</source>
        <translation>アイコン</translation>
    </message>
    <message>
        <source>These join the project&apos;s glyphs, and take a slot</source>
        <translation>プロジェクトのグリフに加わり、スロットを使います</translation>
    </message>
    <message>
        <source>A character, a code, or a name such as &quot;arrow&quot; or &quot;battery&quot;</source>
        <translation>文字、コード、または &quot;arrow&quot; や &quot;battery&quot; などの名前</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>文字</translation>
    </message>
    <message>
        <source>Nothing matches. Try a character, a code, or a name in English.</source>
        <translation>一致するものがありません。文字、コード、英語の名前で試してください。</translation>
    </message>
    <message>
        <source>Use Character</source>
        <translation>文字を使用</translation>
    </message>
    <message>
        <source>Place Icon</source>
        <translation>アイコンを配置</translation>
    </message>
    <message>
        <source>Add Icon</source>
        <translation>アイコンを追加</translation>
    </message>
    <message>
        <source>A label holds only characters. Take the Text tool to put this on the text layer.</source>
        <translation>ラベルに入るのは文字だけです。これをテキストレイヤーに置くには、テキストツールを使ってください。</translation>
    </message>
    <message>
        <source>Basic</source>
        <translation>基本</translation>
    </message>
    <message>
        <source>The cell font&apos;s own characters</source>
        <translation>セルフォント自体の文字</translation>
    </message>
    <message>
        <source>Other scripts and signs</source>
        <translation>その他の文字と記号</translation>
    </message>
    <message>
        <source>These join the project&apos;s glyphs</source>
        <translation>プロジェクトのグリフに追加されます</translation>
    </message>
</context>
<context>
    <name>lcd::PanelDock</name>
    <message>
        <source>Hide Panel</source>
        <translation>パネルを隠す</translation>
    </message>
</context>
<context>
    <name>lcd::PencilTool</name>
    <message>
        <source>&amp;Eraser</source>
        <translation>消しゴム(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Pencil</source>
        <translation>鉛筆(&amp;P)</translation>
    </message>
    <message>
        <source>Left draws, right erases. Each cell that you draw in becomes a glyph.</source>
        <translation>左で描画、右で消去します。描いたセルはそれぞれグリフになります。</translation>
    </message>
    <message>
        <source>Left erases, right draws. A cell that you change becomes a glyph.</source>
        <translation>左で消去、右で描画します。変更したセルはグリフになります。</translation>
    </message>
    <message>
        <source>Left draws, right erases. Shift and a click draws a line.</source>
        <translation>左で描画、右で消去します。Shift+クリックで直線を描きます。</translation>
    </message>
    <message>
        <source>Left erases, right draws. Shift and a click erases a line.</source>
        <translation>左で消去、右で描画します。Shift+クリックで直線状に消します。</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>描画</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>消去</translation>
    </message>
    <message>
        <source>Brush size</source>
        <translation>ブラシの大きさ</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
</context>
<context>
    <name>lcd::PhraseEditor</name>
    <message>
        <source>Insert Glyph…</source>
        <translation>グリフを挿入…</translation>
    </message>
    <message>
        <source>Texts, one to a line</source>
        <translation>テキスト (1 行に 1 つ)</translation>
    </message>
</context>
<context>
    <name>lcd::PictureDialog</name>
    <message>
        <source>%1 (%2 bytes)</source>
        <translation>%1 (%2 バイト)</translation>
    </message>
    <message>
        <source>Unnamed</source>
        <translation>名前なし</translation>
    </message>
    <message>
        <source>Array</source>
        <translation>配列</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>格納形式</translation>
    </message>
    <message>
        <source>Dots across</source>
        <translation>横ドット数</translation>
    </message>
    <message>
        <source>Skip bytes</source>
        <translation>読み飛ばすバイト</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左端</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>上端</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高さ</translation>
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
        <translation>w</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>%1 of the part that is used, in pixels</source>
        <translation>使用する部分の%1 (ピクセル)</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>切り抜き</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>A pixel to a dot</source>
        <translation>1 ピクセルを 1 ドットに</translation>
    </message>
    <message>
        <source>Fit on the glass</source>
        <translation>表示面に収める</translation>
    </message>
    <message>
        <source>Fill the glass</source>
        <translation>表示面を埋める</translation>
    </message>
    <message>
        <source>Stretch to the glass</source>
        <translation>表示面に引き伸ばす</translation>
    </message>
    <message>
        <source>As set below</source>
        <translation>下の設定どおり</translation>
    </message>
    <message>
        <source>Keep its shape</source>
        <translation>縦横比を保つ</translation>
    </message>
    <message>
        <source>Correct for dots that are not square</source>
        <translation>正方形でないドットを補正</translation>
    </message>
    <message>
        <source>Tones</source>
        <translation>階調</translation>
    </message>
    <message>
        <source>Dither</source>
        <translation>ディザー</translation>
    </message>
    <message>
        <source>None: a threshold</source>
        <translation>なし: しきい値</translation>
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
        <translation>組織的</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>しきい値</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>明るさ</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>コントラスト</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>白黒反転</translation>
    </message>
    <message>
        <source>Transparent parts are dots</source>
        <translation>透明部分をドットにする</translation>
    </message>
    <message>
        <source>Where it goes</source>
        <translation>配置先</translation>
    </message>
    <message>
        <source>An item, which stays editable</source>
        <translation>アイテム (後から編集可能)</translation>
    </message>
    <message>
        <source>Painted dots</source>
        <translation>ドットとして描き込む</translation>
    </message>
    <message>
        <source>On a new screen</source>
        <translation>新しい画面に配置</translation>
    </message>
    <message>
        <source>%1 pixels become %2 dots.</source>
        <translation>%1 ピクセルが %2 ドットになります。</translation>
    </message>
    <message>
        <source>It has %1 frames.</source>
        <translation>フレームが %1 個あります。</translation>
    </message>
    <message>
        <source>Only its first frame is used.</source>
        <translation>最初のフレームだけを使います。</translation>
    </message>
    <message>
        <source>The screen would need %1 slots, and has only %2: make it smaller.</source>
        <translation>この画面には %1 スロット必要ですが、%2 しかありません。小さくしてください。</translation>
    </message>
    <message>
        <source>The screen then uses %1 of its %2 slots.</source>
        <translation>この画面は %2 スロットのうち %1 を使うことになります。</translation>
    </message>
</context>
<context>
    <name>lcd::PictureWorkspace</name>
    <message>
        <source>Pictures</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>Add Icons</source>
        <translation>アイコンの追加</translation>
    </message>
    <message>
        <source>D&amp;uplicate Picture</source>
        <translation>画像を複製(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Delete Picture</source>
        <translation>画像を削除(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Place It on the Screen</source>
        <translation>画面に配置(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;New Picture</source>
        <translation>新しい画像(&amp;N)</translation>
    </message>
    <message>
        <source>Add &amp;Icons…</source>
        <translation>アイコンを追加(&amp;I)…</translation>
    </message>
    <message>
        <source>Import a &amp;File…</source>
        <translation>ファイルをインポート(&amp;F)…</translation>
    </message>
    <message>
        <source>Resize Picture</source>
        <translation>画像のサイズ変更</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Rename Picture</source>
        <translation>画像の名前変更</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>This project has no named pictures yet.
Screens, indicators, labels and menus link to them, so that a change shows everywhere.</source>
        <translation>このプロジェクトには名前付きの画像がまだありません。
画面、インジケーター、ラベル、メニューからリンクされ、変更はすべての場所に反映されます。</translation>
    </message>
</context>
<context>
    <name>lcd::PlayWorkspace</name>
    <message>
        <source>What the firmware hears</source>
        <translation>ファームウェアへの通知</translation>
    </message>
    <message>
        <source>Actions and changed values appear here.</source>
        <translation>アクションと変更された値がここに表示されます。</translation>
    </message>
    <message>
        <source>What the firmware sets</source>
        <translation>ファームウェアが設定する値</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>R&amp;estart</source>
        <translation>最初から(&amp;E)</translation>
    </message>
    <message>
        <source>The arrow keys, Enter and Esc are the device&apos;s keys, and the wheel turns its knob. The digits press your own keys.</source>
        <translation>矢印キー、Enter、Esc が機器のキーになり、ホイールでノブを回せます。数字キーで独自のキーを押せます。</translation>
    </message>
    <message>
        <source>These languages have errors, and are left out: %1.</source>
        <translation>次の言語はエラーがあるため除外されます: %1。</translation>
    </message>
</context>
<context>
    <name>lcd::PlayedGlass</name>
    <message>
        <source>The glass</source>
        <translation>表示面</translation>
    </message>
</context>
<context>
    <name>lcd::Player</name>
    <message>
        <source>P&amp;lay</source>
        <translation>再生(&amp;L)</translation>
    </message>
    <message>
        <source>Try the keys and menus, and run what moves, as slowly as the real glass turns (F5)</source>
        <translation>キーとメニューを試し、動くものを実機と同じ応答速度で再生します (F5)</translation>
    </message>
</context>
<context>
    <name>lcd::ProblemsPanel</name>
    <message>
        <source>No problems. Every screen can be exported.</source>
        <translation>問題はありません。すべての画面をエクスポートできます。</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>Draw %1</source>
        <translation>%1 を描く</translation>
    </message>
    <message>
        <source>In %1 places: %2 %3</source>
        <translation>%1 か所: %2 %3</translation>
    </message>
    <message>
        <source>In %1 places, such as: %2 %3</source>
        <translation>%1 か所、たとえば: %2 %3</translation>
    </message>
</context>
<context>
    <name>lcd::ProjectFiles</name>
    <message>
        <source>LCD Studio projects (*.lcdproj);;All files (*)</source>
        <translation>LCD Studio プロジェクト (*.lcdproj);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>%1 を開いています…</translation>
    </message>
    <message>
        <source>%1 is open in another LCD Studio (%2). If both edit it, one will replace the other&apos;s changes.</source>
        <translation>%1 は別の LCD Studio (%2) で開かれています。両方で編集すると、一方の変更が上書きされます。</translation>
    </message>
    <message>
        <source>Open a &amp;Copy</source>
        <translation>コピーを開く(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Edit It Anyway</source>
        <translation>このまま編集(&amp;E)</translation>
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
        <translation>LCD Studio が正常に終了しませんでした。「%1」への未保存の変更 (%2) が残っています。</translation>
    </message>
    <message>
        <source>&amp;Recover Them</source>
        <translation>復元する(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Discard Them</source>
        <translation>破棄する(&amp;D)</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>再読み込み</translation>
    </message>
    <message>
        <source>Open Project</source>
        <translation>プロジェクトを開く</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was opened or saved here. Replace those changes?

To keep both, answer No and use Save As.</source>
        <translation>ここで開くか保存した後に、別のプログラムが %1 を変更しました。その変更を上書きしますか?

両方を残すには、「いいえ」を選んで「名前を付けて保存」を使ってください。</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>プロジェクトを保存</translation>
    </message>
    <message>
        <source>%1 is open in another LCD Studio (%2). Replace it?</source>
        <translation>%1 は別の LCD Studio (%2) で開かれています。置き換えますか?</translation>
    </message>
    <message>
        <source>Saving %1…</source>
        <translation>%1 を保存しています…</translation>
    </message>
    <message>
        <source>Save the changes to &quot;%1&quot;?</source>
        <translation>「%1」への変更を保存しますか?</translation>
    </message>
    <message>
        <source>Add a Module</source>
        <translation>モジュールを追加</translation>
    </message>
    <message>
        <source>Module descriptors (*.json)</source>
        <translation>モジュール定義 (*.json)</translation>
    </message>
    <message>
        <source>Change Export Settings</source>
        <translation>エクスポート設定を変更</translation>
    </message>
</context>
<context>
    <name>lcd::PropertiesTabs</name>
    <message>
        <source>Module</source>
        <translation>モジュール</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>メモリ</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>アイテム</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>フィールド</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>キー</translation>
    </message>
</context>
<context>
    <name>lcd::ReadingStrip</name>
    <message>
        <source>Ways of reading the array</source>
        <translation>配列の読み方</translation>
    </message>
    <message>
        <source>How its dots lie is a guess, but no other reading comes close.</source>
        <translation>ドットの並びは推測ですが、これに迫る読み方はありません。</translation>
    </message>
    <message>
        <source>How its dots lie is a close call. Click the reading that looks right.</source>
        <translation>ドットの並びは僅差の推測です。正しく見える読み方をクリックしてください。</translation>
    </message>
    <message>
        <source>Every reading looks like noise. Click one, or give the size and packing yourself.</source>
        <translation>どの読み方もノイズに見えます。どれかをクリックするか、サイズと詰め方を指定してください。</translation>
    </message>
</context>
<context>
    <name>lcd::ScreenActions</name>
    <message>
        <source>De&amp;lete Screen</source>
        <translation>画面を削除(&amp;L)</translation>
    </message>
    <message>
        <source>Put into a &amp;Group…</source>
        <translation>グループに入れる(&amp;G)…</translation>
    </message>
    <message>
        <source>Take out o&amp;f the Group</source>
        <translation>グループから出す(&amp;F)</translation>
    </message>
    <message>
        <source>Move Screen &amp;Up</source>
        <translation>画面を上へ移動(&amp;U)</translation>
    </message>
    <message>
        <source>Move Screen Do&amp;wn</source>
        <translation>画面を下へ移動(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Duplicate Screen</source>
        <translation>画面を複製(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;New Screen</source>
        <translation>新規画面(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Rename Screen</source>
        <translation>画面名を変更(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Previous Screen</source>
        <translation>前の画面(&amp;P)</translation>
    </message>
    <message>
        <source>Ne&amp;xt Screen</source>
        <translation>次の画面(&amp;X)</translation>
    </message>
    <message>
        <source>New Screen</source>
        <translation>新規画面</translation>
    </message>
    <message>
        <source>screen %1</source>
        <translation>screen %1</translation>
    </message>
    <message>
        <source>Put into a Group</source>
        <translation>グループに入れる</translation>
    </message>
    <message>
        <source>Choose a group, or type the name of a new one:</source>
        <translation>グループを選ぶか、新しい名前を入力してください:</translation>
    </message>
</context>
<context>
    <name>lcd::ScreenListModel</name>
    <message>
        <source>Rename Screen</source>
        <translation>画面名を変更</translation>
    </message>
    <message>
        <source>Masters</source>
        <translation>マスター</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>コンポーネント</translation>
    </message>
    <message>
        <source>In no group</source>
        <translation>グループなし</translation>
    </message>
    <message>
        <source>Rename Group</source>
        <translation>グループ名を変更</translation>
    </message>
</context>
<context>
    <name>lcd::ScreenProperties</name>
    <message>
        <source>Layers</source>
        <translation>レイヤー</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>モード</translation>
    </message>
    <message>
        <source>Text OR graphics</source>
        <translation>テキスト OR グラフィック</translation>
    </message>
    <message>
        <source>Text XOR graphics</source>
        <translation>テキスト XOR グラフィック</translation>
    </message>
    <message>
        <source>Text AND graphics</source>
        <translation>テキスト AND グラフィック</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Change Mode</source>
        <translation>モードを変更</translation>
    </message>
    <message>
        <source>Text layer on</source>
        <translation>テキストレイヤーをオン</translation>
    </message>
    <message>
        <source>Switch Layer</source>
        <translation>レイヤーを切り替え</translation>
    </message>
    <message>
        <source>Graphic layer on</source>
        <translation>グラフィックレイヤーをオン</translation>
    </message>
    <message>
        <source>Attribute layer on</source>
        <translation>属性レイヤーをオン</translation>
    </message>
    <message>
        <source>Attributes use the graphic area, so this screen shows no graphics. They are kept.</source>
        <translation>属性がグラフィック領域を使うため、この画面にグラフィックは表示されません。データは保持されます。</translation>
    </message>
    <message>
        <source>Change Cursor</source>
        <translation>カーソルを変更</translation>
    </message>
    <message>
        <source>Underline</source>
        <translation>下線</translation>
    </message>
    <message>
        <source>Blinking block</source>
        <translation>点滅ブロック</translation>
    </message>
    <message>
        <source>Shown</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Blinking</source>
        <translation>点滅</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>Move Cursor</source>
        <translation>カーソルを移動</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Move to the Caret</source>
        <translation>キャレット位置へ移動</translation>
    </message>
    <message>
        <source>Cursor</source>
        <translation>カーソル</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>メモ</translation>
    </message>
    <message>
        <source>Notes for the exported document</source>
        <translation>エクスポートするドキュメント用のメモ</translation>
    </message>
    <message>
        <source>Change Notes</source>
        <translation>メモを変更</translation>
    </message>
    <message>
        <source>Notes hold at most %1 characters</source>
        <translation>メモは最大 %1 文字です</translation>
    </message>
</context>
<context>
    <name>lcd::ScreenView</name>
    <message>
        <source>Filter the screens</source>
        <translation>画面を絞り込む</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Reorder Screens</source>
        <translation>画面を並べ替え</translation>
    </message>
    <message>
        <source>No screen has that in its name, its group, its notes or its texts.</source>
        <translation>名前、グループ、メモ、テキストにそれを含む画面はありません。</translation>
    </message>
</context>
<context>
    <name>lcd::SelectTool</name>
    <message>
        <source>Flip Horizontally</source>
        <translation>左右反転</translation>
    </message>
    <message>
        <source>Flip Vertically</source>
        <translation>上下反転</translation>
    </message>
    <message>
        <source>Rotate Clockwise</source>
        <translation>時計回りに回転</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>白黒反転</translation>
    </message>
    <message>
        <source>Drag to select dots.</source>
        <translation>ドラッグでドットを選択します。</translation>
    </message>
    <message>
        <source>Drag to select painted dots. Items are moved with the arrow (V).</source>
        <translation>ドラッグで描いたドットを選択します。アイテムは矢印 (V) で移動します。</translation>
    </message>
    <message>
        <source>Drag or nudge to move; Ctrl copies. From outside, Shift adds and Ctrl takes away.</source>
        <translation>ドラッグか矢印キーで移動; Ctrl でコピーします。範囲外からは Shift で追加、Ctrl で除外します。</translation>
    </message>
    <message>
        <source>Move Dots</source>
        <translation>ドットを移動</translation>
    </message>
    <message>
        <source>Delete Dots</source>
        <translation>ドットを削除</translation>
    </message>
    <message>
        <source>Select &amp;Dots</source>
        <translation>ドットを選択(&amp;D)</translation>
    </message>
</context>
<context>
    <name>lcd::SharedActions</name>
    <message>
        <source>Detach</source>
        <translation>切り離し</translation>
    </message>
    <message>
        <source>New M&amp;aster</source>
        <translation>新しいマスター(&amp;A)</translation>
    </message>
    <message>
        <source>Move to the Master</source>
        <translation>マスターへ移動</translation>
    </message>
    <message>
        <source>It is now on &quot;%1&quot;, at the end of the list of screens. Other screens take that under Properties ▸ Screen.</source>
        <translation>画面一覧の末尾にある「%1」へ移しました。他の画面では プロパティ ▸ 画面 で選べます。</translation>
    </message>
    <message>
        <source>Make a Component</source>
        <translation>コンポーネントの作成</translation>
    </message>
    <message>
        <source>Repeat as a Table</source>
        <translation>表として繰り返す</translation>
    </message>
    <message>
        <source>New Master</source>
        <translation>新しいマスター</translation>
    </message>
    <message>
        <source>Place a C&amp;omponent</source>
        <translation>コンポーネントを配置(&amp;O)</translation>
    </message>
    <message>
        <source>Place Component</source>
        <translation>コンポーネントの配置</translation>
    </message>
    <message>
        <source>Mo&amp;ve to the Master</source>
        <translation>マスターへ移動(&amp;V)</translation>
    </message>
    <message>
        <source>Mak&amp;e a Component</source>
        <translation>コンポーネントを作成(&amp;E)</translation>
    </message>
    <message>
        <source>Repeat as a Table…</source>
        <translation>表として繰り返す…</translation>
    </message>
    <message>
        <source>Detach from Its Component</source>
        <translation>コンポーネントから切り離す</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>横じま</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>間隔</translation>
    </message>
    <message>
        <source>Each row gets the next index, and a label that ends in a number counts up.</source>
        <translation>各行のインデックスは 1 ずつ増え、数字で終わるラベルも繰り上がります。</translation>
    </message>
</context>
<context>
    <name>lcd::ShortcutSheet</name>
    <message>
        <source>On the canvas</source>
        <translation>キャンバス上</translation>
    </message>
    <message>
        <source>Move the caret, or nudge</source>
        <translation>キャレットの移動、微調整</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>矢印キー</translation>
    </message>
    <message>
        <source>Select text</source>
        <translation>テキストを選択</translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation>Shift+矢印キー</translation>
    </message>
    <message>
        <source>Move the selected text</source>
        <translation>選択したテキストを移動</translation>
    </message>
    <message>
        <source>Alt+arrows</source>
        <translation>Alt+矢印キー</translation>
    </message>
    <message>
        <source>Stop typing, or abandon a drag</source>
        <translation>入力の終了、ドラッグの中止</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>ズーム</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Ctrl+ホイール</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>スクロール</translation>
    </message>
    <message>
        <source>Space+drag</source>
        <translation>Space+ドラッグ</translation>
    </message>
    <message>
        <source>Keyboard Shortcuts</source>
        <translation>キーボードショートカット</translation>
    </message>
</context>
<context>
    <name>lcd::SlotMeter</name>
    <message>
        <source>Top</source>
        <translation>上</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>下</translation>
    </message>
    <message>
        <source>%1 %2 of %3</source>
        <translation>%1 %2 / %3</translation>
    </message>
    <message>
        <source>Shapes that the ROM lacks take a slot each. They are handed out anew for every screen.</source>
        <translation>ROM にない形は 1 つにつき 1 スロットを使います。スロットは画面ごとに割り当て直されます。</translation>
    </message>
    <message>
        <source>Slot %1, code %2, pinned: %3</source>
        <translation>スロット %1、コード %2、固定: %3</translation>
    </message>
    <message>
        <source>Slot %1, code %2: %3</source>
        <translation>スロット %1、コード %2: %3</translation>
    </message>
    <message>
        <source>Kept for this field.</source>
        <translation>このフィールド用に確保されています。</translation>
    </message>
    <message>
        <source>Click to redraw or pin it.</source>
        <translation>クリックすると描き直しや固定ができます。</translation>
    </message>
</context>
<context>
    <name>lcd::SourceActions</name>
    <message>
        <source>&amp;Open a Capture or Firmware…</source>
        <translation>キャプチャやファームウェアを開く(&amp;O)…</translation>
    </message>
    <message>
        <source>This Screen&apos;s P&amp;lan</source>
        <translation>この画面の書き込み手順(&amp;L)</translation>
    </message>
    <message>
        <source>Pose as a Serial &amp;Display…</source>
        <translation>シリアルディスプレイとして動作(&amp;D)…</translation>
    </message>
    <message>
        <source>Module and &amp;Wiring…</source>
        <translation>モジュールと配線(&amp;W)…</translation>
    </message>
    <message>
        <source>&amp;Capture as Screen</source>
        <translation>画面としてキャプチャ(&amp;C)</translation>
    </message>
    <message>
        <source>What the studio sends to show the current screen</source>
        <translation>現在の画面を表示するために LCD Studio が送る内容</translation>
    </message>
    <message>
        <source>Let LCDproc or a similar program draw here</source>
        <translation>LCDproc などのプログラムからここに描画できるようにします</translation>
    </message>
    <message>
        <source>Make an editable screen of the glass as it is at this step (Ctrl+Return)</source>
        <translation>このステップ時点の表示面から、編集できる画面を作ります (Ctrl+Return)</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>解析</translation>
    </message>
    <message>
        <source>captured</source>
        <translation>captured</translation>
    </message>
    <message>
        <source>This is the glass of a %1, and the project is for a %2.</source>
        <translation>これは %1 の表示面ですが、プロジェクトは %2 用です。</translation>
    </message>
    <message>
        <source>Start a &amp;New Project</source>
        <translation>新規プロジェクトを作成(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Add It Anyway</source>
        <translation>このまま追加(&amp;A)</translation>
    </message>
    <message>
        <source>Capture as Screen</source>
        <translation>画面としてキャプチャ</translation>
    </message>
    <message>
        <source>A VCD, CSV or sigrok file from a logic analyser, an .elf or .hex for an Arduino, or a .bus trace</source>
        <translation>ロジックアナライザの VCD、CSV、sigrok ファイル、Arduino 用の .elf や .hex、または .bus トレース</translation>
    </message>
    <message>
        <source>Captures, firmware and traces (%1)</source>
        <translation>キャプチャ、ファームウェア、トレース (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>すべてのファイル (*)</translation>
    </message>
</context>
<context>
    <name>lcd::SourceDialog</name>
    <message>
        <source>Still to choose: %1</source>
        <translation>未選択: %1</translation>
    </message>
    <message>
        <source>&amp;Inspect</source>
        <translation>解析(&amp;I)</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>モジュール</translation>
    </message>
    <message>
        <source>ROM</source>
        <translation>ROM</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>セル</translation>
    </message>
    <message>
        <source>8×8 dots (FS low)</source>
        <translation>8×8 ドット (FS Low)</translation>
    </message>
    <message>
        <source>6×8 dots (FS high)</source>
        <translation>6×8 ドット (FS High)</translation>
    </message>
    <message>
        <source>RAM</source>
        <translation>RAM</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Whichever is used</source>
        <translation>使われているもの</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>アドレス</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>バス</translation>
    </message>
    <message>
        <source>4 or 8 data wires</source>
        <translation>データ線 4 本または 8 本</translation>
    </message>
    <message>
        <source>I2C to a backpack</source>
        <translation>I2C バックパック</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>サンプルレート</translation>
    </message>
    <message>
        <source>It begins at power-on</source>
        <translation>電源投入時から始まる</translation>
    </message>
    <message>
        <source>Otherwise, a display whose start-up is not in the capture is taken to be running already.</source>
        <translation>オフの場合、キャプチャに初期化が含まれないディスプレイは、すでに動作中とみなします。</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>ボード</translation>
    </message>
    <message>
        <source>Uno or Nano</source>
        <translation>Uno または Nano</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>配線</translation>
    </message>
    <message>
        <source>Run for</source>
        <translation>実行時間</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>It runs again whenever the file changes. In the Arduino IDE, Sketch ▸ Export Compiled Binary makes one.</source>
        <translation>ファイルが変わるたびに再実行します。Arduino IDE では「スケッチ ▸ コンパイル済みバイナリをエクスポート」で作成できます。</translation>
    </message>
    <message>
        <source>Pose as a Serial Display</source>
        <translation>シリアルディスプレイとして動作</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>待ち受け(&amp;L)</translation>
    </message>
    <message>
        <source>Pose as</source>
        <translation>機種</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>ポート</translation>
    </message>
    <message>
        <source>Give this path to LCDproc, or another program, as the display&apos;s device.</source>
        <translation>このパスを、ディスプレイのデバイスとして LCDproc などのプログラムに指定してください。</translation>
    </message>
    <message>
        <source>Give the port a path.</source>
        <translation>ポートのパスを指定してください。</translation>
    </message>
</context>
<context>
    <name>lcd::StampTool</name>
    <message>
        <source>&amp;Stamp</source>
        <translation>スタンプ(&amp;S)</translation>
    </message>
    <message>
        <source>Left stamps. Right picks up a cell, or drag with it for a block.</source>
        <translation>左でスタンプします。右でセルを、右ドラッグでブロックを取り込みます。</translation>
    </message>
    <message>
        <source>Stamp</source>
        <translation>スタンプ</translation>
    </message>
</context>
<context>
    <name>lcd::StartPage</name>
    <message>
        <source>Unsaved work to recover</source>
        <translation>復元できる未保存の作業</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近使ったファイル</translation>
    </message>
    <message>
        <source>Start with your module</source>
        <translation>モジュールを選んで開始</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>サンプル</translation>
    </message>
    <message>
        <source>LCD Studio</source>
        <translation>LCD Studio</translation>
    </message>
    <message>
        <source>Design on an emulated module, then export it or watch the real one follow.</source>
        <translation>エミュレートされたモジュール上でデザインし、エクスポートしたり実機に反映したりできます。</translation>
    </message>
    <message>
        <source>Open Project…</source>
        <translation>プロジェクトを開く…</translation>
    </message>
    <message>
        <source>Add a Module…</source>
        <translation>モジュールを追加…</translation>
    </message>
    <message>
        <source>Inspect Firmware</source>
        <translation>ファームウェアを解析</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>%1 に戻る</translation>
    </message>
    <message>
        <source>Find your module by size, controller or bus</source>
        <translation>サイズ、コントローラー、バスでモジュールを検索</translation>
    </message>
    <message>
        <source>No module matches. &quot;Any display&quot; serves all that u8g2 or Adafruit GFX drive, and Add a Module takes a descriptor of your own.</source>
        <translation>該当するモジュールがありません。「任意のディスプレイ」は u8g2 や Adafruit GFX が駆動するものすべてに使え、「モジュールを追加」では独自の記述ファイルを読み込めます。</translation>
    </message>
    <message>
        <source>For any display and keys</source>
        <translation>どの表示器とキーでも</translation>
    </message>
    <message>
        <source>Or with an interface that works already</source>
        <translation>または、そのまま動くインターフェースから</translation>
    </message>
</context>
<context>
    <name>lcd::StatusLine</name>
    <message>
        <source>Screen pixels to a dot</source>
        <translation>1 ドットあたりのピクセル数</translation>
    </message>
    <message>
        <source>Zoom %1×</source>
        <translation>ズーム %1×</translation>
    </message>
    <message>
        <source>%1×%2 dots</source>
        <translation>%1×%2 ドット</translation>
    </message>
    <message>
        <source>not in the font until it is drawn</source>
        <translation>描くまでフォントには含まれません</translation>
    </message>
    <message>
        <source>dot %1, %2 from the pen</source>
        <translation>ペン位置からドット %1, %2</translation>
    </message>
    <message>
        <source>Row %1, column %2</source>
        <translation>%1 行 %2 列</translation>
    </message>
    <message>
        <source>dot %1, %2</source>
        <translation>ドット %1, %2</translation>
    </message>
    <message>
        <source>address %1 of controller %2</source>
        <translation>コントローラー %2 のアドレス %1</translation>
    </message>
    <message>
        <source>address %1</source>
        <translation>アドレス %1</translation>
    </message>
    <message>
        <source>code %1</source>
        <translation>コード %1</translation>
    </message>
    <message>
        <source>field &quot;%1&quot;</source>
        <translation>フィールド「%1」</translation>
    </message>
    <message>
        <source>glyph &quot;%1&quot;</source>
        <translation>グリフ「%1」</translation>
    </message>
    <message>
        <source>%1×%2 selected</source>
        <translation>%1×%2 を選択</translation>
    </message>
    <message>
        <source>%1×%2 dots selected at %3, %4</source>
        <translation>%1×%2 ドットを選択 (位置 %3, %4)</translation>
    </message>
    <message>
        <source>%1×%2 at %3, %4</source>
        <translation>%1×%2 (位置 %3, %4)</translation>
    </message>
</context>
<context>
    <name>lcd::StepList</name>
    <message>
        <source>Step</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時刻</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>バス</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>意味</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>ステップ</translation>
    </message>
</context>
<context>
    <name>lcd::TextForm</name>
    <message>
        <source>The translator has marked this one as doubtful.</source>
        <translation>翻訳者が要確認の印を付けています。</translation>
    </message>
    <message>
        <source>This translation was made for &quot;%1&quot;.</source>
        <translation>この翻訳は「%1」に対して作られました。</translation>
    </message>
    <message>
        <source>It Is Still Right</source>
        <translation>このままでよい</translation>
    </message>
    <message>
        <source>Confirm Translation</source>
        <translation>翻訳を確定</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>場所</translation>
    </message>
    <message>
        <source>Go to Its Screen</source>
        <translation>その画面へ移動</translation>
    </message>
    <message>
        <source>Change Text</source>
        <translation>テキストを変更</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source>Typed text takes the room beside it by itself. Setting this makes it a label, which is a field.</source>
        <translation>入力したテキストは隣の空きを自動で使います。ここを設定するとラベル（フィールド）になります。</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>配置</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>中央</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>Context</source>
        <translation>文脈</translation>
    </message>
    <message>
        <source>To tell it from equal texts</source>
        <translation>同じテキストと区別する</translation>
    </message>
    <message>
        <source>Equal texts share a translation. With a context, such as &quot;verb&quot;, this place has its own.</source>
        <translation>同じテキストは翻訳を共有します。「動詞」などの文脈を付けると、この場所は専用の翻訳を持ちます。</translation>
    </message>
</context>
<context>
    <name>lcd::TextTable</name>
    <message>
        <source>Translation</source>
        <translation>翻訳</translation>
    </message>
    <message>
        <source>Texts</source>
        <translation>テキスト</translation>
    </message>
    <message>
        <source>The words that you type on screens, in menus and in options appear here.</source>
        <translation>画面、メニュー、選択肢に入力した言葉がここに表示されます。</translation>
    </message>
    <message>
        <source>No text is of that kind.</source>
        <translation>該当するテキストはありません。</translation>
    </message>
</context>
<context>
    <name>lcd::TextTableModel</name>
    <message>
        <source>%1 dots</source>
        <translation>%1 ドット</translation>
    </message>
    <message>
        <source>%1 lines</source>
        <translation>%1 行</translation>
    </message>
    <message>
        <source>No translation</source>
        <translation>翻訳なし</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>場所</translation>
    </message>
    <message>
        <source>Translate</source>
        <translation>翻訳</translation>
    </message>
    <message>
        <source>%1 (+%2 more)</source>
        <translation>%1 (ほか %2 件)</translation>
    </message>
</context>
<context>
    <name>lcd::TextTool</name>
    <message>
        <source>Click a cell or press Enter to type. Letters now choose tools.</source>
        <translation>セルをクリックするか Enter で入力を始めます。今は文字キーでツールを選べます。</translation>
    </message>
    <message>
        <source>This cell belongs to a field. Set it under Properties, or move it with the Field tool.</source>
        <translation>このセルはフィールドの一部です。「プロパティ」で設定するか、フィールドツールで移動してください。</translation>
    </message>
    <message>
        <source>Type onto the cells. Drag to select, and drag a selection to move it.</source>
        <translation>セルに入力します。ドラッグで選択し、選択範囲のドラッグで移動します。</translation>
    </message>
    <message>
        <source>Move Cells</source>
        <translation>セルを移動</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>入力</translation>
    </message>
    <message>
        <source>Delete Text</source>
        <translation>テキストを削除</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>テキスト(&amp;T)</translation>
    </message>
    <message>
        <source>Type the entry&apos;s text. Enter adds an entry, and the right arrow goes into a submenu.</source>
        <translation>項目のテキストを入力します。Enter で項目を追加し、右矢印でサブメニューに入ります。</translation>
    </message>
    <message>
        <source>This cell belongs to a menu. Click an entry, or press Enter, to type its text.</source>
        <translation>このセルはメニューの一部です。項目をクリックするか Enter を押すと入力できます。</translation>
    </message>
    <message>
        <source>The row is full. Press Enter to go on in the next one, which has text already.</source>
        <translation>行がいっぱいです。Enter で、すでにテキストのある次の行へ進みます。</translation>
    </message>
    <message>
        <source>The row is full, and the next one has text, so this goes beyond the glass. Press Enter to go on in the next row.</source>
        <translation>行がいっぱいで次の行にテキストがあるため、表示面の外にはみ出します。Enter で次の行へ進みます。</translation>
    </message>
</context>
<context>
    <name>lcd::TextsWorkspace</name>
    <message>
        <source>The screen of this text</source>
        <translation>このテキストの画面</translation>
    </message>
    <message>
        <source>Search in every language</source>
        <translation>すべての言語で検索</translation>
    </message>
    <message>
        <source>Which texts</source>
        <translation>表示するテキスト</translation>
    </message>
    <message>
        <source>It looks at the language of the current column, or from the first column at all of them.</source>
        <translation>現在の列の言語が対象です。最初の列ではすべての言語が対象です。</translation>
    </message>
    <message>
        <source>All texts (%1)</source>
        <translation>すべて (%1)</translation>
    </message>
    <message>
        <source>Missing (%1)</source>
        <translation>未翻訳 (%1)</translation>
    </message>
    <message>
        <source>Too long (%1)</source>
        <translation>長すぎる (%1)</translation>
    </message>
    <message>
        <source>Out of date (%1)</source>
        <translation>要更新 (%1)</translation>
    </message>
    <message>
        <source>The number beside a text is the room that is left.</source>
        <translation>テキストの横の数は残りの余裕です。</translation>
    </message>
    <message>
        <source>Add a language to translate these texts.</source>
        <translation>翻訳するには言語を追加してください。</translation>
    </message>
    <message>
        <source>The first language is typed on its screens. Press Go to Its Screen.</source>
        <translation>最初の言語は画面上で入力します。ボタンでその画面へ移動してください。</translation>
    </message>
    <message>
        <source>Errors in %1: %2. Problems, under Screens, lists them.</source>
        <translation>%1 のエラー: %2 件。「画面」の「問題」に一覧があります。</translation>
    </message>
</context>
<context>
    <name>lcd::Tr</name>
    <message>
        <source>row %1 holds &quot;%2&quot;; dots are written as # and .</source>
        <translation>%1 行目に「%2」があります; ドットは # と . で書きます</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>%1 を読み込めません: %2</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>フォルダーです</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 MB</source>
        <translation>上限の %1 MB を超えています</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>%1 に書き込めません: %2</translation>
    </message>
    <message>
        <source>%1 cannot be written to</source>
        <translation>%1 は書き込み不可です</translation>
    </message>
    <message>
        <source>%1 is a file</source>
        <translation>%1 はファイルです</translation>
    </message>
    <message>
        <source>Cannot make the folder %1: %2</source>
        <translation>フォルダー %1 を作成できません: %2</translation>
    </message>
    <message>
        <source>it unpacks to more than the limit of %1 MB</source>
        <translation>展開すると上限の %1 MB を超えます</translation>
    </message>
    <message>
        <source>the gzip file is damaged or cut short; get a whole copy of it</source>
        <translation>gzip ファイルが壊れているか、途中で切れています。完全なファイルを入手し直してください</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 values</source>
        <translation>値の数が上限の %1 個を超えています</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>ファイルが空です</translation>
    </message>
    <message>
        <source>line %1: not valid JSON (%2)</source>
        <translation>%1 行目: 正しい JSON ではありません (%2)</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>オブジェクト</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>リスト</translation>
    </message>
    <message>
        <source>%1 entries are more than the limit of %2</source>
        <translation>%1 個の項目は上限の %2 個を超えています</translation>
    </message>
    <message>
        <source>unknown key; expected one of %1</source>
        <translation>不明なキーです; 使えるのは %1 です</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>引用符で囲んだテキスト</translation>
    </message>
    <message>
        <source>longer than the limit of %1 characters</source>
        <translation>上限の %1 文字を超えています</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>%1～%2 の整数</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>%1～%2 の数値</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true または false</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>%1 のいずれか</translation>
    </message>
    <message>
        <source>expected %1</source>
        <translation>%1が必要です</translation>
    </message>
    <message>
        <source>missing; expected %1</source>
        <translation>値がありません; %1が必要です</translation>
    </message>
    <message>
        <source>this is not a text file</source>
        <translation>テキストファイルではありません</translation>
    </message>
    <message>
        <source>line %1 is longer than 1 MB</source>
        <translation>%1 行目が 1 MB を超えています</translation>
    </message>
    <message>
        <source>Rows, left dot in bit 7</source>
        <translation>行単位、左のドットがビット 7</translation>
    </message>
    <message>
        <source>Rows, left dot in bit 0 (XBM)</source>
        <translation>行単位、左のドットがビット 0 (XBM)</translation>
    </message>
    <message>
        <source>Rows, 6 dots to a byte</source>
        <translation>行単位、1 バイトに 6 ドット</translation>
    </message>
    <message>
        <source>Pages, top dot in bit 0</source>
        <translation>ページ単位、上のドットがビット 0</translation>
    </message>
    <message>
        <source>Pages, top dot in bit 7</source>
        <translation>ページ単位、上のドットがビット 7</translation>
    </message>
    <message>
        <source>Whole columns, top dot in bit 0</source>
        <translation>列単位、上のドットがビット 0</translation>
    </message>
    <message>
        <source>Rows without padding</source>
        <translation>行単位、パディングなし</translation>
    </message>
    <message>
        <source>the encoding &quot;%1&quot; is not known; give a name such as UTF-8 or Shift_JIS</source>
        <translation>エンコーディング「%1」は不明です。UTF-8 や Shift_JIS のような名前を指定してください</translation>
    </message>
    <message>
        <source>the text is not valid %1</source>
        <translation>テキストが正しい %1 ではありません</translation>
    </message>
    <message>
        <source>it is not text: it holds the control code %1</source>
        <translation>テキストではありません: 制御コード %1 を含んでいます</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 ほか %2 件</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not %2</source>
        <translation>「%1」は%2ではありません</translation>
    </message>
    <message>
        <source>a hex byte</source>
        <translation>16 進数のバイト</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes one value</source>
        <translation>「%1」には値を 1 つ指定します</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was already given another value</source>
        <translation>「%1」にはすでに別の値が指定されています</translation>
    </message>
    <message>
        <source>a RAM size in KB, up to 64</source>
        <translation>KB 単位の RAM サイズ (64 以下)</translation>
    </message>
    <message>
        <source>unknown step &quot;%1&quot;; expected one of %2</source>
        <translation>ステップ「%1」は不明です; 使えるのは %2 です</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs at least one value</source>
        <translation>「%1」には値が 1 つ以上必要です</translation>
    </message>
    <message>
        <source>one hex digit</source>
        <translation>16 進数 1 桁</translation>
    </message>
    <message>
        <source>a whole number of microseconds</source>
        <translation>マイクロ秒単位の整数</translation>
    </message>
    <message>
        <source>a trace begins with &quot;module ID&quot;</source>
        <translation>トレースは &quot;module ID&quot; で始めます</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>%1 行目</translation>
    </message>
    <message>
        <source>the trace is empty; it should begin with &quot;module ID&quot;</source>
        <translation>トレースが空です; &quot;module ID&quot; で始めてください</translation>
    </message>
    <message>
        <source>In font &quot;%1&quot;, %2 is too large for a cell of %3 dots.</source>
        <translation>フォント「%1」の %2 は、%3 ドットのセルには大きすぎます。</translation>
    </message>
    <message>
        <source>Redraw it, or choose another font for the text layer.</source>
        <translation>描き直すか、テキストレイヤーに別のフォントを選んでください。</translation>
    </message>
    <message>
        <source>ROM %1 has no %2, and there is no glyph for it.</source>
        <translation>ROM %1 に %2 はなく、対応するグリフもありません。</translation>
    </message>
    <message>
        <source>Draw one.</source>
        <translation>グリフを描いてください。</translation>
    </message>
    <message>
        <source>There is no glyph named &quot;%1&quot;.</source>
        <translation>「%1」という名前のグリフはありません。</translation>
    </message>
    <message>
        <source>Add it, or take it off the screen.</source>
        <translation>追加するか、画面から取り除いてください。</translation>
    </message>
    <message>
        <source>Glyph &quot;%1&quot; has dots outside this module&apos;s %2 cell.</source>
        <translation>グリフ「%1」には、このモジュールの %2 のセルからはみ出すドットがあります。</translation>
    </message>
    <message>
        <source>They are kept, but not shown.</source>
        <translation>保持されますが、表示されません。</translation>
    </message>
    <message>
        <source>Glyph &quot;%1&quot; is pinned to slot %2, but this module has %3 slots.</source>
        <translation>グリフ「%1」はスロット %2 に固定されていますが、このモジュールのスロットは %3 個です。</translation>
    </message>
    <message>
        <source>It takes a free slot instead.</source>
        <translation>代わりに空きスロットを使います。</translation>
    </message>
    <message>
        <source>Code %1 shows slot %2, to which no glyph is pinned.</source>
        <translation>コード %1 はスロット %2 を表示しますが、そこに固定されたグリフはありません。</translation>
    </message>
    <message>
        <source>The slot is left blank for your firmware to fill.</source>
        <translation>このスロットは、ファームウェアで使えるよう空白のままになります。</translation>
    </message>
    <message>
        <source>The ROM&apos;s &quot;%1&quot; is near.</source>
        <translation>ROM の「%1」が似ています。</translation>
    </message>
    <message>
        <source>A module with ROM %1 has it built in.</source>
        <translation>ROM %1 のモジュールには内蔵されています。</translation>
    </message>
    <message>
        <source>A %1 cannot be driven on 4 wires; it has no 4-bit interface</source>
        <translation>%1 は 4 線では駆動できません; 4 ビットインターフェースがありません</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; does not fit on the glass.</source>
        <translation>フィールド「%1」が表示面に収まりません。</translation>
    </message>
    <message>
        <source>Move it, or make it smaller.</source>
        <translation>移動するか、小さくしてください。</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; overlaps &quot;%2&quot;.</source>
        <translation>フィールド「%1」が「%2」と重なっています。</translation>
    </message>
    <message>
        <source>Move one of them.</source>
        <translation>どちらかを移動してください。</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; hides text under it.</source>
        <translation>フィールド「%1」が下のテキストを隠しています。</translation>
    </message>
    <message>
        <source>Move the field, or delete that text.</source>
        <translation>フィールドを移動するか、そのテキストを削除してください。</translation>
    </message>
    <message>
        <source>Bar &quot;%1&quot; has no range.</source>
        <translation>バー「%1」に範囲がありません。</translation>
    </message>
    <message>
        <source>Make its full value larger than its empty one.</source>
        <translation>最大値を最小値より大きくしてください。</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; is too narrow for any number in its format.</source>
        <translation>フィールド「%1」は幅が狭く、この書式ではどの数値も入りません。</translation>
    </message>
    <message>
        <source>Widen it, or use fewer decimals.</source>
        <translation>幅を広げるか、小数桁を減らしてください。</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; has nothing to show.</source>
        <translation>フィールド「%1」に表示するものがありません。</translation>
    </message>
    <message>
        <source>Give it a text or a glyph.</source>
        <translation>テキストかグリフを設定してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit in field &quot;%2&quot;.</source>
        <translation>「%1」がフィールド「%2」に収まりません。</translation>
    </message>
    <message>
        <source>A frame is one character or glyph.</source>
        <translation>フレームは 1 つの文字またはグリフです。</translation>
    </message>
    <message>
        <source>Shorten it, or widen the field.</source>
        <translation>短くするか、フィールドの幅を広げてください。</translation>
    </message>
    <message>
        <source>It is off the glass.</source>
        <translation>表示面の外にあります。</translation>
    </message>
    <message>
        <source>Move it, or delete it.</source>
        <translation>移動するか、削除してください。</translation>
    </message>
    <message>
        <source>It does not fit on the glass.</source>
        <translation>表示面に収まりません。</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; lies where the frames differ.</source>
        <translation>フィールド「%1」は、フレームごとに内容が変わる場所にあります。</translation>
    </message>
    <message>
        <source>Move it, or make it opaque and put it in front.</source>
        <translation>移動するか、背後を隠す設定にして前面に置いてください。</translation>
    </message>
    <message>
        <source>There is no font named &quot;%1&quot;.</source>
        <translation>「%1」という名前のフォントはありません。</translation>
    </message>
    <message>
        <source>Choose another.</source>
        <translation>別のものを選んでください。</translation>
    </message>
    <message>
        <source>Font &quot;%1&quot; has no %2.</source>
        <translation>フォント「%1」に %2 がありません。</translation>
    </message>
    <message>
        <source>Choose another font, or do without.</source>
        <translation>別のフォントを選ぶか、その文字を使わないでください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit in its field.</source>
        <translation>「%1」がフィールドに収まりません。</translation>
    </message>
    <message>
        <source>Bar &quot;%1&quot; has no room inside its border.</source>
        <translation>バー「%1」の枠の内側に余地がありません。</translation>
    </message>
    <message>
        <source>Make it larger, or take the border off.</source>
        <translation>大きくするか、枠を外してください。</translation>
    </message>
    <message>
        <source>Give it a picture.</source>
        <translation>画像を設定してください。</translation>
    </message>
    <message>
        <source>It is kept in the project; shorten it, or choose a larger module.</source>
        <translation>プロジェクトには保持されます; 短くするか、より大きなモジュールを選んでください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit on the glass.</source>
        <translation>「%1」が表示面に収まりません。</translation>
    </message>
    <message>
        <source>It is in display RAM, and shows when the firmware shifts the display.</source>
        <translation>表示 RAM には入っており、ファームウェアが表示をシフトすると現れます。</translation>
    </message>
    <message>
        <source>The text has %1 rows, which do not fit on a glass of %2.</source>
        <translation>テキストが %1 行あり、%2 行の表示面に収まりません。</translation>
    </message>
    <message>
        <source>They are kept in the project.</source>
        <translation>プロジェクトには保持されます。</translation>
    </message>
    <message>
        <source>A character module cannot show graphics or attributes.</source>
        <translation>キャラクターモジュールはグラフィックや属性を表示できません。</translation>
    </message>
    <message>
        <source>Attributes use the graphic area, so the graphics are not shown.</source>
        <translation>属性がグラフィック領域を使うため、グラフィックは表示されません。</translation>
    </message>
    <message>
        <source>The graphics reach to %1 dots, and do not fit on a glass of %2.</source>
        <translation>グラフィックが %1 ドットまであり、%2 の表示面に収まりません。</translation>
    </message>
    <message>
        <source>Graphics use the graphic area, so the attributes are not shown.</source>
        <translation>グラフィックがグラフィック領域を使うため、属性は表示されません。</translation>
    </message>
    <message>
        <source>Attributes show only in attribute mode.</source>
        <translation>属性は属性モードでのみ表示されます。</translation>
    </message>
    <message>
        <source>The cursor is off the glass.</source>
        <translation>カーソルが表示面の外にあります。</translation>
    </message>
    <message>
        <source>Move it, or switch it off.</source>
        <translation>移動するか、オフにしてください。</translation>
    </message>
    <message>
        <source>As tiles, this screen would need %1 glyphs, and there is room for %2.</source>
        <translation>タイルにするとこの画面には %1 個のグリフが必要ですが、入るのは %2 個です。</translation>
    </message>
    <message>
        <source>Without the ROM there is room for 256: see Properties ▸ Memory.</source>
        <translation>ROM を使わなければ 256 個入ります。「プロパティ ▸ メモリ」を参照してください。</translation>
    </message>
    <message>
        <source>This screen has no reverse cells.</source>
        <translation>この画面に反転セルはありません。</translation>
    </message>
    <message>
        <source>reverse</source>
        <translation>reverse</translation>
    </message>
    <message>
        <source>Blocks cannot blink or hide text. Those attributes are kept, but do not show.</source>
        <translation>ブロックではテキストの点滅や非表示はできません。それらの属性は保持されますが、表示されません。</translation>
    </message>
    <message>
        <source>Tiles cannot play frames. Delete all but one frame first.</source>
        <translation>タイルではフレームを再生できません。先にフレームを 1 つだけ残して削除してください。</translation>
    </message>
    <message>
        <source>Tiles cannot change, so they cannot show the drawn field &quot;%1&quot;. Delete the drawn fields first, or draw the reverse cells as blocks.</source>
        <translation>タイルは変化しないため、描画フィールド「%1」を表示できません。先に描画フィールドを削除するか、反転セルをブロックで描いてください。</translation>
    </message>
    <message>
        <source>Dots behind fields or off the glass cannot become tiles. They are kept, but do not show.</source>
        <translation>フィールドの背後や表示面の外のドットはタイルにできません。保持されますが、表示されません。</translation>
    </message>
    <message>
        <source>graphic area</source>
        <translation>グラフィック領域</translation>
    </message>
    <message>
        <source>attribute area</source>
        <translation>属性領域</translation>
    </message>
    <message>
        <source>text area</source>
        <translation>テキスト領域</translation>
    </message>
    <message>
        <source>glyph area</source>
        <translation>グリフ領域</translation>
    </message>
    <message>
        <source>second %1</source>
        <translation>第 2 %1</translation>
    </message>
    <message>
        <source>Move it, or let the map be laid out automatically.</source>
        <translation>移動するか、マップを自動配置にしてください。</translation>
    </message>
    <message>
        <source>Check the RAM size; this glass needs more.</source>
        <translation>RAM サイズを確認してください; この表示面にはもっと必要です。</translation>
    </message>
    <message>
        <source>Check the RAM size, or use one page.</source>
        <translation>RAM サイズを確認するか、1 ページにしてください。</translation>
    </message>
    <message>
        <source>The %1 does not fit in %2 KB of RAM.</source>
        <translation>%1が %2 KB の RAM に収まりません。</translation>
    </message>
    <message>
        <source>The %1 overlaps the %2.</source>
        <translation>%1が%2と重なっています。</translation>
    </message>
    <message>
        <source>Graphic rows are %1 bytes apart, so they overlap.</source>
        <translation>グラフィック行の間隔が %1 バイトのため、行が重なります。</translation>
    </message>
    <message>
        <source>Text rows are %1 bytes apart, so they overlap.</source>
        <translation>テキスト行の間隔が %1 バイトのため、行が重なります。</translation>
    </message>
    <message>
        <source>With %1 cells, a row takes %2 bytes.</source>
        <translation>%1 のセルでは、1 行に %2 バイト必要です。</translation>
    </message>
    <message>
        <source>The datasheet describes attributes only for rows of equal length.</source>
        <translation>データシートは、行の長さが等しい場合の属性しか説明していません。</translation>
    </message>
    <message>
        <source>Give text and graphics the same bytes to a row.</source>
        <translation>テキストとグラフィックの 1 行のバイト数を同じにしてください。</translation>
    </message>
    <message>
        <source>The module scans %1 columns, which do not fill its glass.</source>
        <translation>モジュールが走査するのは %1 列で、表示面全体に届きません。</translation>
    </message>
    <message>
        <source>Use 8x8 cells.</source>
        <translation>8x8 のセルを使ってください。</translation>
    </message>
    <message>
        <source>project</source>
        <translation>プロジェクト</translation>
    </message>
    <message>
        <source>screen &quot;%1&quot;</source>
        <translation>画面「%1」</translation>
    </message>
    <message>
        <source>error</source>
        <translation>エラー</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Slots that field &quot;%1&quot; needs for all its values: %2.</source>
        <translation>フィールド「%1」のすべての値に必要なスロット数: %2。</translation>
    </message>
    <message>
        <source>It is in field &quot;%1&quot;.</source>
        <translation>フィールド「%1」の中にあります。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are both pinned to slot %3.</source>
        <translation>「%1」と「%2」がどちらもスロット %3 に固定されています。</translation>
    </message>
    <message>
        <source>Unpin one of them.</source>
        <translation>どちらかの固定を解除してください。</translation>
    </message>
    <message>
        <source>Use fewer different shapes on this screen.</source>
        <translation>この画面で使う形の種類を減らしてください。</translation>
    </message>
    <message>
        <source>field &quot;%1&quot;</source>
        <translation>フィールド「%1」</translation>
    </message>
    <message>
        <source>glyph &quot;%1&quot;</source>
        <translation>グリフ「%1」</translation>
    </message>
    <message>
        <source>the text has %1 lines; a screen holds at most %2</source>
        <translation>テキストが %1 行あります; 1 画面は最大 %2 行です</translation>
    </message>
    <message>
        <source>line %1 has %2 characters; a row holds at most %3</source>
        <translation>%1 行目が %2 文字あります; 1 行は最大 %3 文字です</translation>
    </message>
    <message>
        <source>A screen holds at most %1 cells</source>
        <translation>1 画面のセルは最大 %1 個です</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;; it is one of %3</source>
        <translation>%1 に「%2」は指定できません; %3 のいずれかです</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;; it is a number from %3 to %4</source>
        <translation>%1 に「%2」は指定できません; %3～%4 の数値です</translation>
    </message>
    <message>
        <source>pins cannot hold &quot;%1&quot;; write them as rs=12,e=11</source>
        <translation>pins に「%1」は指定できません; rs=12,e=11 のように書いてください</translation>
    </message>
    <message>
        <source>there is no setting &quot;%1&quot;</source>
        <translation>「%1」という設定はありません</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>テキスト</translation>
    </message>
    <message>
        <source>A screen holds at most %1 fields</source>
        <translation>1 画面のフィールドは最大 %1 個です</translation>
    </message>
    <message>
        <source>A field holds at most %1 texts of %2 characters</source>
        <translation>1 フィールドに入るのは %2 文字までのテキストが最大 %1 個です</translation>
    </message>
    <message>
        <source>expected 2 or 4</source>
        <translation>2 または 4 が必要です</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>べた塗り</translation>
    </message>
    <message>
        <source>Dense</source>
        <translation>濃い</translation>
    </message>
    <message>
        <source>Chequer</source>
        <translation>市松</translation>
    </message>
    <message>
        <source>Sparse</source>
        <translation>まばら</translation>
    </message>
    <message>
        <source>Faint</source>
        <translation>薄い</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>横じま</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>縦じま</translation>
    </message>
    <message>
        <source>Diagonal</source>
        <translation>斜線</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>網目</translation>
    </message>
    <message>
        <source>Bricks</source>
        <translation>れんが</translation>
    </message>
    <message>
        <source>A line of a font reaches at most %1 dots from its baseline</source>
        <translation>フォントの行はベースラインから最大 %1 ドットまでです</translation>
    </message>
    <message>
        <source>The glyph of %1 would reach past the limit of %2 dots</source>
        <translation>%1 のグリフが上限の %2 ドットを超えてしまいます</translation>
    </message>
    <message>
        <source>Font &quot;%1&quot; does not fit this module&apos;s cell of %2 dots: its %3 is %4; choose a smaller font</source>
        <translation>フォント「%1」はこのモジュールの %2 ドットのセルに収まりません: %3 が %4 です。もっと小さいフォントを選んでください</translation>
    </message>
    <message>
        <source>larger than the limit of %1 dots</source>
        <translation>上限の %1 ドットを超えています</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is used twice</source>
        <translation>「%1」が重複しています</translation>
    </message>
    <message>
        <source>A screen holds at most %1 frames</source>
        <translation>1 画面のフレームは最大 %1 個です</translation>
    </message>
    <message>
        <source>A screen holds at most %1 items</source>
        <translation>1 画面のアイテムは最大 %1 個です</translation>
    </message>
    <message>
        <source>A text holds at most %1 characters</source>
        <translation>テキストは最大 %1 文字です</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a field, so it cannot become fixed dots</source>
        <translation>「%1」はフィールドのため、固定のドットにはできません</translation>
    </message>
    <message>
        <source>expected a PNG in Base64</source>
        <translation>Base64 の PNG が必要です</translation>
    </message>
    <message>
        <source>expected either &quot;glyph&quot; or &quot;code&quot;</source>
        <translation>&quot;glyph&quot; か &quot;code&quot; のどちらかが必要です</translation>
    </message>
    <message>
        <source>expected a name of 1 to %1 characters</source>
        <translation>1～%1 文字の名前が必要です</translation>
    </message>
    <message>
        <source>expected one character</source>
        <translation>1 文字である必要があります</translation>
    </message>
    <message>
        <source>the project has more than the limit of %1 dots</source>
        <translation>プロジェクトが上限の %1 ドットを超えています</translation>
    </message>
    <message>
        <source>the project has more than the limit of %1 cells</source>
        <translation>プロジェクトが上限の %1 セルを超えています</translation>
    </message>
    <message>
        <source>row %1 is longer than the limit of %2 cells</source>
        <translation>%1 行目が上限の %2 セルを超えています</translation>
    </message>
    <message>
        <source>row %1 holds &quot;%2&quot;; expected one of %3</source>
        <translation>%1 行目に「%2」があります; 使えるのは %3 です</translation>
    </message>
    <message>
        <source>There is no screen &quot;%1&quot;; the project has %2</source>
        <translation>画面「%1」はありません; プロジェクトにあるのは %2 です</translation>
    </message>
    <message>
        <source>A project holds at most %1 screens</source>
        <translation>プロジェクトの画面は最大 %1 個です</translation>
    </message>
    <message>
        <source>A project holds at most %1 glyphs</source>
        <translation>プロジェクトのグリフは最大 %1 個です</translation>
    </message>
    <message>
        <source>A project holds at most %1 fonts</source>
        <translation>プロジェクトのフォントは最大 %1 個です</translation>
    </message>
    <message>
        <source>expected either &quot;dots&quot; or &quot;frames&quot;</source>
        <translation>&quot;dots&quot; か &quot;frames&quot; のどちらかが必要です</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in a frame that the screen does not have</source>
        <translation>「%1」は画面に存在しないフレームにあります</translation>
    </message>
    <message>
        <source>this is not an LCD Studio project; open a .lcdproj file, or import this one into a project</source>
        <translation>LCD Studio のプロジェクトではありません。.lcdproj ファイルを開くか、これをプロジェクトにインポートしてください</translation>
    </message>
    <message>
        <source>it needs LCD Studio %1 or later, and this is %2</source>
        <translation>LCD Studio %1 以降が必要ですが、このバージョンは %2 です</translation>
    </message>
    <message>
        <source>it needs an LCD Studio that reads format version %1; this one reads up to %2</source>
        <translation>形式バージョン %1 を読める LCD Studio が必要です; このバージョンで読めるのは %2 までです</translation>
    </message>
    <message>
        <source>there is no font &quot;%1&quot;</source>
        <translation>フォント「%1」はありません</translation>
    </message>
    <message>
        <source>a project has at least one screen</source>
        <translation>プロジェクトには画面が 1 つ以上必要です</translation>
    </message>
    <message>
        <source>a project file holds at most %1 MB</source>
        <translation>プロジェクトファイルは最大 %1 MB です</translation>
    </message>
    <message>
        <source>A library&apos;s object has its own pins; give them where your sketch makes it</source>
        <translation>ライブラリのオブジェクトは独自にピンを持ちます; スケッチでオブジェクトを作る箇所で指定してください</translation>
    </message>
    <message>
        <source>%1 cannot be on &quot;%2&quot;; a backpack has the bits 0 to 7</source>
        <translation>%1 を「%2」には割り当てられません; バックパックのビットは 0～7 です</translation>
    </message>
    <message>
        <source>%1 cannot be on &quot;%2&quot;; a pin is a number, or a name such as A0</source>
        <translation>%1 を「%2」には割り当てられません; ピンは番号か、A0 などの名前で指定します</translation>
    </message>
    <message>
        <source>%1 and %2 are both on pin %3; give one of them another</source>
        <translation>%1 と %2 がどちらもピン %3 に割り当てられています。どちらかを別のピンにしてください</translation>
    </message>
    <message>
        <source>This wiring has no signal &quot;%1&quot;; it has %2</source>
        <translation>この配線に信号「%1」はありません; あるのは %2 です</translation>
    </message>
    <message>
        <source>The driver &quot;%1&quot; works one HD44780, and not %2; use &quot;parallel&quot;</source>
        <translation>ドライバー「%1」は HD44780 1 個用で、%2 には使えません; &quot;parallel&quot; を使ってください</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be the name of the library&apos;s object; use letters, digits and underscores</source>
        <translation>「%1」はライブラリのオブジェクト名に使えません。英字、数字、アンダースコアを使ってください</translation>
    </message>
    <message>
        <source>Nothing was exported, because the project has errors:</source>
        <translation>プロジェクトにエラーがあるため、何もエクスポートされませんでした:</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; means something else to that language; choose another</source>
        <translation>名前「%1」はその言語で別の意味を持ちます; 別の名前にしてください</translation>
    </message>
    <message>
        <source>a drawn field&apos;s glyphs and pictures may reach up to 255 dots each way</source>
        <translation>描画フィールドのグリフと画像は、縦横それぞれ 255 ドットまでです</translation>
    </message>
    <message>
        <source>Font &quot;%1&quot;</source>
        <translation>フォント「%1」</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot;</source>
        <translation>フィールド「%1」</translation>
    </message>
    <message>
        <source>it has none of those characters</source>
        <translation>指定された文字が 1 つもありません</translation>
    </message>
    <message>
        <source>it has no glyphs</source>
        <translation>グリフがありません</translation>
    </message>
    <message>
        <source>The project has no fonts; add one first</source>
        <translation>プロジェクトにフォントがありません。先に追加してください</translation>
    </message>
    <message>
        <source>There is no font &quot;%1&quot;; the project has %2</source>
        <translation>フォント「%1」はありません; プロジェクトにあるのは %2 です</translation>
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
        <translation>行単位の配列</translation>
    </message>
    <message>
        <source>Array by columns</source>
        <translation>列単位の配列</translation>
    </message>
    <message>
        <source>BDF is text, and has no binary form</source>
        <translation>BDF はテキスト形式で、バイナリ形式はありません</translation>
    </message>
    <message>
        <source>Font &quot;%1&quot; was not exported</source>
        <translation>フォント「%1」はエクスポートされませんでした</translation>
    </message>
    <message>
        <source>C, binary</source>
        <translation>C、2 進数</translation>
    </message>
    <message>
        <source>C, hex</source>
        <translation>C、16 進数</translation>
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
        <translation>アセンブラー</translation>
    </message>
    <message>
        <source>The template</source>
        <translation>テンプレート</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a code, a rising range such as 32-126, or a script such as cyrillic</source>
        <translation>「%1」は、コード、32-126 などの昇順の範囲、cyrillic などの文字体系のいずれでもありません</translation>
    </message>
    <message>
        <source>it has %1 glyphs, and CG RAM holds %2; leave some characters out</source>
        <translation>グリフが %1 個ありますが、CG RAM に入るのは %2 個です; 文字を減らしてください</translation>
    </message>
    <message>
        <source>the glyph of %1 is %2 dots, and a cell is %3</source>
        <translation>%1 のグリフは %2 ドットですが、セルは %3 です</translation>
    </message>
    <message>
        <source>the glyph of %1 has %2 %3, and %4 allows %5 to %6</source>
        <translation>%1 のグリフは%2が %3 ですが、%4 で使えるのは %5～%6 です</translation>
    </message>
    <message>
        <source>it has %1, and %2 has no codes past %3; leave those characters out</source>
        <translation>%1 を含んでいますが、%2 には %3 を超えるコードがありません; それらの文字を除いてください</translation>
    </message>
    <message>
        <source>a width of</source>
        <translation>幅</translation>
    </message>
    <message>
        <source>a height of</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>an advance of</source>
        <translation>送り幅</translation>
    </message>
    <message>
        <source>an xOffset of</source>
        <translation>xOffset</translation>
    </message>
    <message>
        <source>a yOffset of</source>
        <translation>yOffset</translation>
    </message>
    <message>
        <source>with the glyph of %1 its dots take %2 bytes, past GFX&apos;s limit of 64 KiB (%3)</source>
        <translation>%1 のグリフでドットデータが %2 バイトになり、GFX の上限 64 KiB (%3) を超えます</translation>
    </message>
    <message>
        <source>its line is %1 dots tall, and GFX allows a yAdvance up to 255; make the font smaller, or choose another format</source>
        <translation>行の高さが %1 ドットですが、GFX の yAdvance は 255 までです。フォントを小さくするか、別の形式を選んでください</translation>
    </message>
    <message>
        <source>the entry for %1 points outside the font&apos;s bitmaps</source>
        <translation>%1 のエントリがフォントのビットマップの外を指しています</translation>
    </message>
    <message>
        <source>its left edge at</source>
        <translation>左端</translation>
    </message>
    <message>
        <source>its bottom edge at</source>
        <translation>下端</translation>
    </message>
    <message>
        <source>the glyph of %1 packs into %2 bytes, and u8g2 allows up to %3; make the font smaller, or choose another format</source>
        <translation>%1 のグリフは圧縮後 %2 バイトですが、u8g2 では %3 までです。フォントを小さくするか、別の形式を選んでください</translation>
    </message>
    <message>
        <source>its glyphs together span %1 dots, and u8g2 allows 255 each way; make the font smaller, or choose another format</source>
        <translation>グリフ全体の範囲が %1 ドットですが、u8g2 では縦横それぞれ 255 までです。フォントを小さくするか、別の形式を選んでください</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 glyphs</source>
        <translation>グリフ数が上限の %1 個を超えています</translation>
    </message>
    <message>
        <source>its size must be that of one glyph, such as 6x8</source>
        <translation>サイズには 6x8 のようにグリフ 1 個の大きさを指定してください</translation>
    </message>
    <message>
        <source>a grid of glyphs is at most %1 pixels each way</source>
        <translation>グリフの格子は縦横それぞれ最大 %1 ピクセルです</translation>
    </message>
    <message>
        <source>a picture of %1 is no usual grid; give the size of one glyph within it</source>
        <translation>%1 の画像は一般的な格子ではありません; グリフ 1 個のサイズを指定してください</translation>
    </message>
    <message>
        <source>a picture of %1 does not divide into whole glyphs of %2</source>
        <translation>%1 の画像は %2 のグリフで割り切れません</translation>
    </message>
    <message>
        <source>No font &quot;%1&quot; is installed; give the path of its file</source>
        <translation>フォント「%1」はインストールされていません。ファイルのパスを指定してください</translation>
    </message>
    <message>
        <source>; there is %1</source>
        <translation>; 候補は %1 です</translation>
    </message>
    <message>
        <source>There is no font %1:%2; there is %3</source>
        <translation>フォント %1:%2 はありません; あるのは %3 です</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>空です</translation>
    </message>
    <message>
        <source>it is no font that is known; for a bare table of glyphs, give their size</source>
        <translation>既知のフォント形式ではありません; グリフだけのテーブルならサイズを指定してください</translation>
    </message>
    <message>
        <source>no glyphs were found, or none was asked for</source>
        <translation>グリフが見つからないか、1 つも指定されていません</translation>
    </message>
    <message>
        <source>it has no %1</source>
        <translation>%1 がありません</translation>
    </message>
    <message>
        <source>it replaces the font &quot;%1&quot;, which had %2 glyphs</source>
        <translation>フォント「%1」(グリフ %2 個) を置き換えます</translation>
    </message>
    <message>
        <source>the font is damaged (%1)</source>
        <translation>フォントが壊れています (%1)</translation>
    </message>
    <message>
        <source>no size was given, so it was drawn at %1 dots to the em</source>
        <translation>サイズの指定がないため、%1 ドット/em で描画しました</translation>
    </message>
    <message>
        <source>it is a bitmap font %1 dots tall, which was not resized</source>
        <translation>高さ %1 ドットのビットマップフォントのため、サイズは変更していません</translation>
    </message>
    <message>
        <source>its codes are not known to be Unicode, and were kept as they are</source>
        <translation>コードが Unicode かどうか不明なため、そのままにしました</translation>
    </message>
    <message>
        <source>it is a colour picture</source>
        <translation>カラー画像です</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 dots</source>
        <translation>上限の %1 ドットを超えています</translation>
    </message>
    <message>
        <source>the header of the PSF font is damaged; get a whole copy of it</source>
        <translation>PSF フォントのヘッダーが壊れています。完全なファイルを入手し直してください</translation>
    </message>
    <message>
        <source>the PSF font is cut short; get a whole copy of it</source>
        <translation>PSF フォントが途中で切れています。完全なファイルを入手し直してください</translation>
    </message>
    <message>
        <source>its GFXfont should list two arrays and three numbers</source>
        <translation>GFXfont には配列 2 つと数値 3 つが必要です</translation>
    </message>
    <message>
        <source>its GFXfont points to &quot;%1&quot;, which is not there</source>
        <translation>GFXfont が指す「%1」がありません</translation>
    </message>
    <message>
        <source>it is cut short: an array is never closed; get a whole copy of it</source>
        <translation>途中で切れています: 配列が閉じられていません。完全なファイルを入手し直してください</translation>
    </message>
    <message>
        <source>it is no font that is known, and has no array of bytes</source>
        <translation>既知のフォント形式ではなく、バイト配列もありません</translation>
    </message>
    <message>
        <source>it has no array &quot;%1&quot;</source>
        <translation>配列「%1」がありません</translation>
    </message>
    <message>
        <source>it has GFX glyphs, but its GFXfont is damaged or cut short; get a whole copy of it</source>
        <translation>GFX のグリフはありますが、GFXfont が壊れているか、途中で切れています。完全なファイルを入手し直してください</translation>
    </message>
    <message>
        <source>%1 columns a glyph, top dot in bit 0</source>
        <translation>1 グリフ %1 列、上のドットがビット 0</translation>
    </message>
    <message>
        <source>XBM</source>
        <translation>XBM</translation>
    </message>
    <message>
        <source>%1 rows a glyph</source>
        <translation>1 グリフ %1 行</translation>
    </message>
    <message>
        <source>%1, left dot in bit 7</source>
        <translation>%1、左のドットがビット 7</translation>
    </message>
    <message>
        <source>its last byte was taken for an end marker</source>
        <translation>最後のバイトは終端マーカーとみなしました</translation>
    </message>
    <message>
        <source>its numbers are not bytes</source>
        <translation>数値がバイトではありません</translation>
    </message>
    <message>
        <source>its dots are %1, and a cell is %2</source>
        <translation>ドットは %1 ですが、セルは %2 です</translation>
    </message>
    <message>
        <source>its %1 numbers do not divide into whole glyphs</source>
        <translation>%1 個の数値はグリフ単位で割り切れません</translation>
    </message>
    <message>
        <source>its rows are wider than %1 dots</source>
        <translation>行の幅が %1 ドットを超えています</translation>
    </message>
    <message>
        <source>its name suggests other data</source>
        <translation>名前から別のデータと思われます</translation>
    </message>
    <message>
        <source>it is not written as bytes</source>
        <translation>バイトとして書かれていません</translation>
    </message>
    <message>
        <source>its numbers count in steps of one, as pins do</source>
        <translation>数値がピン番号のように 1 ずつ変化しています</translation>
    </message>
    <message>
        <source>it is all zeros</source>
        <translation>すべて 0 です</translation>
    </message>
    <message>
        <source>the program loads other arrays as glyphs, but not this one</source>
        <translation>プログラムはほかの配列をグリフとしてロードしますが、これはロードしません</translation>
    </message>
    <message>
        <source>its numbers are too large for rows of dots</source>
        <translation>ドットの行としては数値が大きすぎます</translation>
    </message>
    <message>
        <source>its %1 numbers do not divide into whole glyphs, so the last %2 are left out</source>
        <translation>%1 個の数値はグリフ単位で割り切れないため、最後の %2 個を除きます</translation>
    </message>
    <message>
        <source>it looks like a glyph, but the program never loads it</source>
        <translation>グリフのようですが、プログラムはこれをロードしません</translation>
    </message>
    <message>
        <source>it was read as %1, but could also be %2</source>
        <translation>%1 として読み込みましたが、%2 の可能性もあります</translation>
    </message>
    <message>
        <source>nothing says how its dots are laid out; it was read as %1</source>
        <translation>ドットの並び方を示す情報がありません; %1 として読み込みました</translation>
    </message>
    <message>
        <source>a sheet of glyphs is at most %1 dots</source>
        <translation>グリフのシートは最大 %1 ドットです</translation>
    </message>
    <message>
        <source>line %1: check &quot;%2&quot;: %3</source>
        <translation>%1 行目:「%2」を確認してください: %3</translation>
    </message>
    <message>
        <source>line %1: &quot;%2&quot; was passed over: %3</source>
        <translation>%1 行目:「%2」をスキップしました: %3</translation>
    </message>
    <message>
        <source>no glyphs were found; give source code with arrays of rows, or a picture</source>
        <translation>グリフが見つかりませんでした。行の配列を含むソースコードか、画像を指定してください</translation>
    </message>
    <message>
        <source>%1: the glyph &quot;%2&quot; was replaced</source>
        <translation>%1: グリフ「%2」を置き換えました</translation>
    </message>
    <message>
        <source>the animation has %1 frames, more than the limit of %2</source>
        <translation>アニメーションが %1 フレームあり、上限の %2 を超えています</translation>
    </message>
    <message>
        <source>the picture is %1 pixels, more than the limit of %2 million</source>
        <translation>画像が %1 ピクセルあり、上限の %2 メガピクセルを超えています</translation>
    </message>
    <message>
        <source>the animation has %1 frames of %2 pixels, more than the limit of %3 million in all</source>
        <translation>アニメーションが %2 ピクセルで %1 フレームあり、合計の上限 %3 メガピクセルを超えています</translation>
    </message>
    <message>
        <source>the %1 picture is damaged (%2)</source>
        <translation>%1 画像が壊れています (%2)</translation>
    </message>
    <message>
        <source>it is not a picture in a known format; save it as PNG</source>
        <translation>既知の形式の画像ではありません。PNG で保存してください</translation>
    </message>
    <message>
        <source>it has no array of bytes that could be a picture; for glyphs, use --as glyphs</source>
        <translation>画像になりうるバイト配列がありません; グリフには --as glyphs を使ってください</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is the largest of %2 arrays; --array names another</source>
        <translation>「%1」は %2 個の配列のうち最大のものです; ほかの配列は --array で指定します</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 bytes, and that size takes %3</source>
        <translation>「%1」は %2 バイトですが、そのサイズには %3 バイト必要です</translation>
    </message>
    <message>
        <source>it is %1 pixels, and was scaled down to fit %2 dots</source>
        <translation>%1 ピクセルのため、%2 ドットに収まるよう縮小しました</translation>
    </message>
    <message>
        <source>a character module takes only its first frame</source>
        <translation>キャラクターモジュールでは最初のフレームだけを使います</translation>
    </message>
    <message>
        <source>none of it is dark enough to be a dot; --invert takes the light parts</source>
        <translation>ドットになるほど暗い部分がありません; --invert で明るい部分を使えます</translation>
    </message>
    <message>
        <source>it gives the same screen name, &quot;%1&quot;, as %2; rename one of the files</source>
        <translation>画面名「%1」が %2 と同じになります。どちらかのファイル名を変えてください</translation>
    </message>
    <message>
        <source>it was read as Windows-1252. If it looks wrong, save it as UTF-8, or name its encoding with --encoding</source>
        <translation>Windows-1252 として読み込みました。文字化けする場合は UTF-8 で保存するか、--encoding でエンコーディングを指定してください</translation>
    </message>
    <message>
        <source>line %1: brackets are nested more than %2 deep</source>
        <translation>%1 行目: かっこの入れ子が %2 段を超えています</translation>
    </message>
    <message>
        <source>line %1: what is handed to %2 could not be traced to an array</source>
        <translation>%1 行目: %2 に渡される配列を特定できませんでした</translation>
    </message>
    <message>
        <source>its bare numbers were read as hex, as MPASM does</source>
        <translation>基数の指定がない数値は、MPASM と同様に 16 進数として読み込みました</translation>
    </message>
    <message>
        <source>the code is longer than the limit of %1 characters</source>
        <translation>コードが上限の %1 文字を超えています</translation>
    </message>
    <message>
        <source>line %1: the comment ends in a backslash, which hides the next line from a compiler; that line was read all the same</source>
        <translation>%1 行目: コメントがバックスラッシュで終わるため、コンパイラーは次の行を無視します; ここではその行も読み込みました</translation>
    </message>
    <message>
        <source>there are more than %1 channels</source>
        <translation>チャンネル数が %1 を超えています</translation>
    </message>
    <message>
        <source>the time is out of range</source>
        <translation>時刻が範囲外です</translation>
    </message>
    <message>
        <source>the time goes backwards</source>
        <translation>時刻が逆戻りしています</translation>
    </message>
    <message>
        <source>the capture has no start-up, so a usual one is put before it</source>
        <translation>キャプチャに初期化がないため、一般的な初期化を先頭に補いました</translation>
    </message>
    <message>
        <source>Text and glyphs that were written earlier are missing. If the capture does begin at power-on, say so.</source>
        <translation>それ以前に書き込まれたテキストやグリフは含まれません。キャプチャが電源投入時から始まる場合は、そのように指定してください。</translation>
    </message>
    <message>
        <source>the channels are named for another controller than that of %1; choose the module that was captured</source>
        <translation>チャンネル名が %1 とは別のコントローラー用です。キャプチャしたモジュールを選んでください</translation>
    </message>
    <message>
        <source>no channel is known to be %1; the channels are %2</source>
        <translation>%1 に当たるチャンネルがわかりません; チャンネルは %2 です</translation>
    </message>
    <message>
        <source>it counts samples, and does not say at what rate; give the sample rate</source>
        <translation>サンプル番号だけでレートの記載がありません; サンプルレートを指定してください</translation>
    </message>
    <message>
        <source>an I2C backpack has one E line, and %1 needs two</source>
        <translation>I2C バックパックの E 線は 1 本ですが、%1 には 2 本必要です</translation>
    </message>
    <message>
        <source>nothing answers at I2C address %1</source>
        <translation>I2C アドレス %1 で応答がありません</translation>
    </message>
    <message>
        <source>A backpack with no jumper closed is at 27, or at 3F with a PCF8574A.</source>
        <translation>ジャンパーがすべて開放のバックパックは 27、PCF8574A なら 3F です。</translation>
    </message>
    <message>
        <source>the capture has no write to the display</source>
        <translation>キャプチャにディスプレイへの書き込みがありません</translation>
    </message>
    <message>
        <source>There is traffic for the I2C address %1.</source>
        <translation>I2C アドレス %1 への通信があります。</translation>
    </message>
    <message>
        <source>Check which channel is SDA and which is SCL.</source>
        <translation>どのチャンネルが SDA で、どれが SCL かを確認してください。</translation>
    </message>
    <message>
        <source>Check which channel is on which pin, and that R/W is low.</source>
        <translation>チャンネルとピンの対応と、R/W が Low であることを確認してください。</translation>
    </message>
    <message>
        <source>some strobes, or the rests between them, last a single sample of %1, so the analyser may have missed others</source>
        <translation>一部のストローブまたはその間隔が 1 サンプル (%1) しかないため、アナライザーが取りこぼした可能性があります</translation>
    </message>
    <message>
        <source>Capture at a higher rate before believing the faults.</source>
        <translation>検出された不具合を信用する前に、より高いレートでキャプチャしてください。</translation>
    </message>
    <message>
        <source>the driver is for a backpack with DB4-DB7 on P0-P3, and E, R/W and RS on P4-P6</source>
        <translation>このドライバーは、DB4-DB7 が P0-P3、E、R/W、RS が P4-P6 のバックパック用です</translation>
    </message>
    <message>
        <source>It is read that way. Most backpacks have the data on P4-P7, and need another driver.</source>
        <translation>その配線として読み取ります。多くのバックパックはデータが P4-P7 にあり、別のドライバーが必要です。</translation>
    </message>
    <message>
        <source>it has no samples</source>
        <translation>サンプルがありません</translation>
    </message>
    <message>
        <source>There is no channel &quot;%1&quot;; there are %2</source>
        <translation>チャンネル「%1」はありません; あるのは %2 です</translation>
    </message>
    <message>
        <source>%1 and %2 are both on channel %3; give one of them another</source>
        <translation>%1 と %2 がどちらもチャンネル %3 に割り当てられています。どちらかを別のチャンネルにしてください</translation>
    </message>
    <message>
        <source>there are headings, but no rows of levels</source>
        <translation>見出しはありますが、レベルの行がありません</translation>
    </message>
    <message>
        <source>this is neither a bus trace, a VCD file, nor a CSV table of levels</source>
        <translation>バストレース、VCD ファイル、レベルの CSV 表のいずれでもありません</translation>
    </message>
    <message>
        <source>the table has no row of headings</source>
        <translation>表に見出し行がありません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time</source>
        <translation>「%1」は時刻ではありません</translation>
    </message>
    <message>
        <source>it has %1 values, and the headings have %2</source>
        <translation>値が %1 個ですが、見出しは %2 個です</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, which is neither 0 nor 1</source>
        <translation>%1 が「%2」で、0 でも 1 でもありません</translation>
    </message>
    <message>
        <source>the file ends before $end</source>
        <translation>$end の前でファイルが終わっています</translation>
    </message>
    <message>
        <source>the file ends before $enddefinitions</source>
        <translation>$enddefinitions の前でファイルが終わっています</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not expected in the header</source>
        <translation>ヘッダーに予期しない「%1」があります</translation>
    </message>
    <message>
        <source>the header has no $timescale</source>
        <translation>ヘッダーに $timescale がありません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a timescale, such as 10 ns</source>
        <translation>「%1」は 10 ns のようなタイムスケールではありません</translation>
    </message>
    <message>
        <source>$var takes a type, a width, a code and a name</source>
        <translation>$var には型、幅、コード、名前が必要です</translation>
    </message>
    <message>
        <source>no $var has the code &quot;%1&quot;</source>
        <translation>コード「%1」の $var がありません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a time nor a value</source>
        <translation>「%1」は時刻でも値でもありません</translation>
    </message>
    <message>
        <source>8 bits</source>
        <translation>8 ビット</translation>
    </message>
    <message>
        <source>4 bits</source>
        <translation>4 ビット</translation>
    </message>
    <message>
        <source>2 lines</source>
        <translation>2 ライン</translation>
    </message>
    <message>
        <source>1 line</source>
        <translation>1 ライン</translation>
    </message>
    <message>
        <source>left to right</source>
        <translation>左から右</translation>
    </message>
    <message>
        <source>right to left</source>
        <translation>右から左</translation>
    </message>
    <message>
        <source>%1, shifting the display</source>
        <translation>%1、表示シフトあり</translation>
    </message>
    <message>
        <source>glyph %1, row %2</source>
        <translation>グリフ %1、行 %2</translation>
    </message>
    <message>
        <source>there is no such address</source>
        <translation>存在しないアドレス</translation>
    </message>
    <message>
        <source>off the glass</source>
        <translation>表示面の外</translation>
    </message>
    <message>
        <source>Set DDRAM address %1: %2</source>
        <translation>DDRAM アドレスを %1 に設定: %2</translation>
    </message>
    <message>
        <source>Set CGRAM address %1: %2</source>
        <translation>CGRAM アドレスを %1 に設定: %2</translation>
    </message>
    <message>
        <source>Function set: %1</source>
        <translation>ファンクションセット: %1</translation>
    </message>
    <message>
        <source>Shift the display right</source>
        <translation>表示を右へシフト</translation>
    </message>
    <message>
        <source>Shift the display left</source>
        <translation>表示を左へシフト</translation>
    </message>
    <message>
        <source>Move the cursor right</source>
        <translation>カーソルを右へ移動</translation>
    </message>
    <message>
        <source>Move the cursor left</source>
        <translation>カーソルを左へ移動</translation>
    </message>
    <message>
        <source>Display %1, cursor %2, blink %3</source>
        <translation>表示 %1、カーソル %2、点滅 %3</translation>
    </message>
    <message>
        <source>Entry mode: %1</source>
        <translation>エントリモード: %1</translation>
    </message>
    <message>
        <source>Return home</source>
        <translation>ホームに戻る</translation>
    </message>
    <message>
        <source>Clear the display</source>
        <translation>表示をクリア</translation>
    </message>
    <message>
        <source>No instruction</source>
        <translation>命令なし</translation>
    </message>
    <message>
        <source>Status: busy, address %1</source>
        <translation>ステータス: ビジー、アドレス %1</translation>
    </message>
    <message>
        <source>Status: ready, address %1</source>
        <translation>ステータス: レディ、アドレス %1</translation>
    </message>
    <message>
        <source>Write %1 to CGRAM %2: %3</source>
        <translation>CGRAM %2 に %1 を書き込み: %3</translation>
    </message>
    <message>
        <source>Read %1 from CGRAM %2: %3</source>
        <translation>CGRAM %2 から %1 を読み出し: %3</translation>
    </message>
    <message>
        <source>glyph %1</source>
        <translation>グリフ %1</translation>
    </message>
    <message>
        <source>Write %1 to DDRAM %2: %3</source>
        <translation>DDRAM %2 に %1 を書き込み: %3</translation>
    </message>
    <message>
        <source>Read %1 from DDRAM %2: %3</source>
        <translation>DDRAM %2 から %1 を読み出し: %3</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>機能</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>%1, cursor %2, blink %3</source>
        <translation>%1、カーソル %2、点滅 %3</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>エントリ</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>アドレス</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>シフト</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>%1 to the left</source>
        <translation>左へ %1</translation>
    </message>
    <message>
        <source>Wait 40 ms after power-on. Send 30 three times, or the nibble 3 on four wires, with 4.1 ms after the first and 100 µs after the second. Then send the nibble 2 on four wires, and the Function Set.</source>
        <translation>電源投入後 40 ms 待ちます。30 (4 線ではニブル 3) を 3 回送り、1 回目の後は 4.1 ms、2 回目の後は 100 µs 待ちます。続いて 4 線ならニブル 2 を送り、その後ファンクションセットを送ってください。</translation>
    </message>
    <message>
        <source>data is written before any Function Set</source>
        <translation>ファンクションセットより前にデータが書き込まれています</translation>
    </message>
    <message>
        <source>4-bit mode is entered without the reset by instruction, so a reset of the microcontroller alone can leave the nibbles out of step</source>
        <translation>命令によるリセットなしで 4 ビットモードに入るため、マイコンだけがリセットされるとニブルの同期がずれることがあります</translation>
    </message>
    <message>
        <source>the second reset comes %1 after the first; the datasheet asks for 4.1 ms</source>
        <translation>2 回目のリセットが 1 回目の %1 後です; データシートの規定は 4.1 ms です</translation>
    </message>
    <message>
        <source>the line end 0D 0A is written as text, and shows as two glyphs</source>
        <translation>改行 0D 0A がテキストとして書き込まれ、2 つのグリフとして表示されます</translation>
    </message>
    <message>
        <source>Use print() and set the cursor, in place of println().</source>
        <translation>println() の代わりに print() を使い、カーソルを設定してください。</translation>
    </message>
    <message>
        <source>%1 %2 looks like the UTF-8 of &quot;%3&quot;, and shows as two other characters</source>
        <translation>%1 %2 は「%3」の UTF-8 のようですが、別の 2 文字として表示されます</translation>
    </message>
    <message>
        <source>Write the ROM&apos;s own code. The studio&apos;s palette shows it.</source>
        <translation>ROM 固有のコードを書き込んでください。コードは LCD Studio のパレットで確認できます。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; went into CGRAM, where it spoils the glyphs</source>
        <translation>「%1」が CGRAM に書き込まれ、グリフを壊しています</translation>
    </message>
    <message>
        <source>After a CGRAM address (40-7F), data goes there until a DDRAM address is set. Set the cursor after defining glyphs.</source>
        <translation>CGRAM アドレス (40-7F) の設定後は、DDRAM アドレスを設定するまでデータが CGRAM に入ります。グリフの定義後にカーソルを設定してください。</translation>
    </message>
    <message>
        <source>text goes to DDRAM address %1, which this glass does not show</source>
        <translation>この表示面には表示されない DDRAM アドレス %1 にテキストが書き込まれています</translation>
    </message>
    <message>
        <source>The two halves of this glass show %1. Set the address where the second begins.</source>
        <translation>この表示面の左右半分は %1 を表示します。後半の先頭でアドレスを設定してください。</translation>
    </message>
    <message>
        <source>Its rows show %1. Text does not wrap to the next row by itself.</source>
        <translation>各行は %1 を表示します。テキストは自動では次の行に折り返されません。</translation>
    </message>
    <message>
        <source>%1 was written %2 after power-on, while the controller was busy for its first 10 ms, and is lost</source>
        <translation>%1 は電源投入の %2 後、コントローラーがビジーである最初の 10 ms の間に書き込まれたため、失われます</translation>
    </message>
    <message>
        <source>It came %1 too early.</source>
        <translation>%1 早すぎます。</translation>
    </message>
    <message>
        <source>the controller is left with half a byte</source>
        <translation>コントローラーが半バイトを受け取ったままです</translation>
    </message>
    <message>
        <source>only DB4-DB7 carry data, but the controller is in 8-bit mode and takes each strobe for a byte</source>
        <translation>データは DB4-DB7 だけですが、コントローラーは 8 ビットモードのため、各ストローブを 1 バイトとみなします</translation>
    </message>
    <message>
        <source>On eight wires, DB0-DB3 are missing from what is inspected. On four, send the nibbles 3, 3, 3, 2, and then Function Set 28.</source>
        <translation>8 線の場合は、解析対象に DB0-DB3 が含まれていません。4 線の場合は、ニブル 3、3、3、2 に続けてファンクションセット 28 を送ってください。</translation>
    </message>
    <message>
        <source>It is off at power-on. Send 0C.</source>
        <translation>電源投入時はオフです。0C を送ってください。</translation>
    </message>
    <message>
        <source>text is written, but no Display Control switches the display on</source>
        <translation>テキストは書き込まれていますが、表示をオンにする表示制御命令がありません</translation>
    </message>
    <message>
        <source>the last Display Control switches the display off</source>
        <translation>最後の表示制御命令で表示がオフになっています</translation>
    </message>
    <message>
        <source>Send 0C to see the text.</source>
        <translation>テキストを表示するには 0C を送ってください。</translation>
    </message>
    <message>
        <source>the controller is in 1-line mode, so the right half of the glass stays blank</source>
        <translation>コントローラーが 1 ラインモードのため、表示面の右半分が空白のままです</translation>
    </message>
    <message>
        <source>the controller is in 1-line mode, so every second row stays blank</source>
        <translation>コントローラーが 1 ラインモードのため、1 行おきに空白のままです</translation>
    </message>
    <message>
        <source>This glass is wired as two lines of %1. Use Function Set 28 or 38, and address 40 for its right half.</source>
        <translation>この表示面は %1 文字の 2 ラインとして配線されています。ファンクションセット 28 か 38 を使い、右半分にはアドレス 40 を使ってください。</translation>
    </message>
    <message>
        <source>Use Function Set 28 on four wires, or 38 on eight.</source>
        <translation>4 線ではファンクションセット 28、8 線では 38 を使ってください。</translation>
    </message>
    <message>
        <source>the lower rows are addressed as on a 20x4, so they begin in column 5 and lose their ends</source>
        <translation>下側の行が 20x4 と同じアドレスで指定されているため、5 列目から始まり末尾が欠けます</translation>
    </message>
    <message>
        <source>On a 16x4, rows 3 and 4 begin at 10 and 50, not at 14 and 54.</source>
        <translation>16x4 では、3 行目と 4 行目は 14 と 54 ではなく 10 と 50 から始まります。</translation>
    </message>
    <message>
        <source>attributes</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>%1, all characters from RAM</source>
        <translation>%1、全文字を RAM から</translation>
    </message>
    <message>
        <source>%1, characters from ROM</source>
        <translation>%1、文字は ROM から</translation>
    </message>
    <message>
        <source>blinking</source>
        <translation>点滅</translation>
    </message>
    <message>
        <source>text %1, graphics %2, cursor %3</source>
        <translation>テキスト %1、グラフィック %2、カーソル %3</translation>
    </message>
    <message>
        <source>text %1</source>
        <translation>テキスト %1</translation>
    </message>
    <message>
        <source>attribute of %1</source>
        <translation>%1 の属性</translation>
    </message>
    <message>
        <source>dots from %1, %2</source>
        <translation>%1, %2 からのドット</translation>
    </message>
    <message>
        <source>Write %1 to %2</source>
        <translation>%2 に %1 を書き込み</translation>
    </message>
    <message>
        <source>End auto mode</source>
        <translation>オートモードを終了</translation>
    </message>
    <message>
        <source>Ignored in auto mode</source>
        <translation>オートモード中は無視</translation>
    </message>
    <message>
        <source>Put the cursor at %1</source>
        <translation>カーソルを %1 に設定</translation>
    </message>
    <message>
        <source>Set the CG RAM offset %1: glyphs from %2</source>
        <translation>CG RAM オフセットを %1 に設定: グリフは %2 から</translation>
    </message>
    <message>
        <source>Set the address pointer to %1</source>
        <translation>アドレスポインターを %1 に設定</translation>
    </message>
    <message>
        <source>Set the text home to %1</source>
        <translation>テキストホームを %1 に設定</translation>
    </message>
    <message>
        <source>Set the text area: %1 bytes to a row</source>
        <translation>テキスト領域を設定: 1 行 %1 バイト</translation>
    </message>
    <message>
        <source>Set the graphic home to %1</source>
        <translation>グラフィックホームを %1 に設定</translation>
    </message>
    <message>
        <source>Set the graphic area: %1 bytes to a row</source>
        <translation>グラフィック領域を設定: 1 行 %1 バイト</translation>
    </message>
    <message>
        <source>Begin auto write at %1</source>
        <translation>%1 からオートライトを開始</translation>
    </message>
    <message>
        <source>Begin auto read at %1</source>
        <translation>%1 からオートリードを開始</translation>
    </message>
    <message>
        <source>Peek at the screen at %1</source>
        <translation>%1 でスクリーンピーク</translation>
    </message>
    <message>
        <source>Copy a row of the screen to %1</source>
        <translation>画面の 1 行を %1 にコピー</translation>
    </message>
    <message>
        <source>Mode: %1</source>
        <translation>モード: %1</translation>
    </message>
    <message>
        <source>Display: %1</source>
        <translation>表示: %1</translation>
    </message>
    <message>
        <source>Cursor height: %1</source>
        <translation>カーソルの高さ: %1</translation>
    </message>
    <message>
        <source>Fetch the byte at %1</source>
        <translation>%1 のバイトを取得</translation>
    </message>
    <message>
        <source>Set bit %1 of %2</source>
        <translation>%2 のビット %1 をセット</translation>
    </message>
    <message>
        <source>Clear bit %1 of %2</source>
        <translation>%2 のビット %1 をクリア</translation>
    </message>
    <message>
        <source>No such command</source>
        <translation>存在しないコマンド</translation>
    </message>
    <message>
        <source>Status: ready</source>
        <translation>ステータス: レディ</translation>
    </message>
    <message>
        <source>Status: busy</source>
        <translation>ステータス: ビジー</translation>
    </message>
    <message>
        <source>Read %1 from %2</source>
        <translation>%2 から %1 を読み出し</translation>
    </message>
    <message>
        <source>Read the fetched byte, %1</source>
        <translation>取得済みのバイト %1 を読み出し</translation>
    </message>
    <message>
        <source>Argument %1</source>
        <translation>引数 %1</translation>
    </message>
    <message>
        <source>%1, %2 bytes to a row</source>
        <translation>%1、1 行 %2 バイト</translation>
    </message>
    <message>
        <source>off</source>
        <translation>オフ</translation>
    </message>
    <message>
        <source>write</source>
        <translation>書き込み</translation>
    </message>
    <message>
        <source>read</source>
        <translation>読み出し</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>モード</translation>
    </message>
    <message>
        <source>Graphics</source>
        <translation>グラフィック</translation>
    </message>
    <message>
        <source>CG RAM</source>
        <translation>CG RAM</translation>
    </message>
    <message>
        <source>Cursor</source>
        <translation>カーソル</translation>
    </message>
    <message>
        <source>Pointer</source>
        <translation>ポインター</translation>
    </message>
    <message>
        <source>Auto mode</source>
        <translation>オートモード</translation>
    </message>
    <message>
        <source>RAM is written, but no Display Mode switches a layer on</source>
        <translation>RAM には書き込まれていますが、レイヤーをオンにする表示モードコマンドがありません</translation>
    </message>
    <message>
        <source>Both are off after a reset. Send 94 for text, 98 for graphics, or 9C for both.</source>
        <translation>リセット後はどちらもオフです。テキストには 94、グラフィックには 98、両方には 9C を送ってください。</translation>
    </message>
    <message>
        <source>both layers are off at the end</source>
        <translation>終了時に両方のレイヤーがオフです</translation>
    </message>
    <message>
        <source>Send 94 for text, 98 for graphics, or 9C for both.</source>
        <translation>テキストには 94、グラフィックには 98、両方には 9C を送ってください。</translation>
    </message>
    <message>
        <source>the %1&apos;s home (%2)</source>
        <translation>%1のホーム (%2)</translation>
    </message>
    <message>
        <source>the %1&apos;s stride (%2)</source>
        <translation>%1のストライド (%2)</translation>
    </message>
    <message>
        <source>the mode (80)</source>
        <translation>モード (80)</translation>
    </message>
    <message>
        <source>these are never set: %1</source>
        <translation>次の項目が一度も設定されていません: %1</translation>
    </message>
    <message>
        <source>The registers are undefined at power-on, and a reset does not clear them. Set each before switching its layer on.</source>
        <translation>レジスタは電源投入時には不定で、リセットでもクリアされません。レイヤーをオンにする前にそれぞれ設定してください。</translation>
    </message>
    <message>
        <source>the %1 has %2 bytes to a row, but %3 dots take %4 with cells %5 dots wide, so %6</source>
        <translation>%1は 1 行 %2 バイトですが、幅 %5 ドットのセルでは %3 ドットに %4 バイト必要なため、%6</translation>
    </message>
    <message>
        <source>Give command %1 the stride %2.</source>
        <translation>コマンド %1 でストライド %2 を指定してください。</translation>
    </message>
    <message>
        <source>the next row shows again at the right</source>
        <translation>次の行が右側にも表示されます</translation>
    </message>
    <message>
        <source>Or tie FS low, for the 8-dot cells that this driver expects.</source>
        <translation>または FS を Low に固定し、このドライバーが想定する 8 ドットのセルにしてください。</translation>
    </message>
    <message>
        <source>the right of the picture is beyond the glass</source>
        <translation>画像の右側が表示面からはみ出します</translation>
    </message>
    <message>
        <source>Or tie FS high, for the 6-dot cells that this driver expects.</source>
        <translation>または FS を High に固定し、このドライバーが想定する 6 ドットのセルにしてください。</translation>
    </message>
    <message>
        <source>the %1 and the %2 share RAM, from %3</source>
        <translation>%1と%2が、%3 から RAM を共有しています</translation>
    </message>
    <message>
        <source>Each shows what is written to the other. Move the %1; the module has %2 KB.</source>
        <translation>一方に書き込んだ内容が他方にも表示されます。%1を移動してください; モジュールの RAM は %2 KB です。</translation>
    </message>
    <message>
        <source>the picture cannot be read</source>
        <translation>画像を読み込めません</translation>
    </message>
    <message>
        <source>the picture is %1, and the glass has %2 dots</source>
        <translation>画像は %1 ですが、表示面は %2 ドットです</translation>
    </message>
    <message>
        <source>it has %1 dots, and the glass has %2</source>
        <translation>%1 ドットですが、表示面は %2 です</translation>
    </message>
    <message>
        <source>it has more than the glass&apos;s %1 cells</source>
        <translation>表示面の %1 セルを超えています</translation>
    </message>
    <message>
        <source>From dot %1, %2; + is dark and should be clear, and - is clear and should be dark:</source>
        <translation>ドット %1, %2 から; + は消灯のはずが点灯、- は点灯のはずが消灯:</translation>
    </message>
    <message>
        <source>Row %1:</source>
        <translation>%1 行目:</translation>
    </message>
    <message>
        <source>expected</source>
        <translation>expected</translation>
    </message>
    <message>
        <source>shown</source>
        <translation>shown</translation>
    </message>
    <message>
        <source>A byte keeps it busy for %1 and a command for %2. Read the status before each.</source>
        <translation>1 バイトで %1、コマンドで %2 の間ビジーになります。毎回その前にステータスを読んでください。</translation>
    </message>
    <message>
        <source>The datasheet gives %1 for a write, and %2 for Clear and Home. Wait half as long again, for a slow oscillator, or read the busy flag.</source>
        <translation>データシートでは書き込みに %1、クリアとホームに %2 かかります。発振器が遅い場合に備えて 1.5 倍待つか、ビジーフラグを読んでください。</translation>
    </message>
    <message>
        <source>Wait between the strobe&apos;s two edges.</source>
        <translation>ストローブの 2 つのエッジの間に待ち時間を入れてください。</translation>
    </message>
    <message>
        <source>Wait after each strobe, between the nibbles of a byte too.</source>
        <translation>1 バイトのニブル間も含め、各ストローブの後に待ち時間を入れてください。</translation>
    </message>
    <message>
        <source>Choose the register first, and begin the strobe in a later write to the port.</source>
        <translation>先にレジスタを選択し、その後のポートへの書き込みでストローブを開始してください。</translation>
    </message>
    <message>
        <source>Put the data on the bus before the strobe begins.</source>
        <translation>ストローブの開始前にデータをバスに出してください。</translation>
    </message>
    <message>
        <source>End the strobe first, and change the other lines in a later write to the port.</source>
        <translation>先にストローブを終了し、その後のポートへの書き込みでほかの信号線を変更してください。</translation>
    </message>
    <message>
        <source>Wait between beginning the strobe and reading the pins.</source>
        <translation>ストローブの開始からピンの読み取りまでに待ち時間を入れてください。</translation>
    </message>
    <message>
        <source>Make the data pins inputs before a read, or keep R/W low.</source>
        <translation>読み出しの前にデータピンを入力にするか、R/W を Low のままにしてください。</translation>
    </message>
    <message>
        <source>In 4-bit mode every byte takes two strobes, a status read too. One too many or too few spoils all that follows; the nibbles 3, 3, 3, 2 bring it back into step.</source>
        <translation>4 ビットモードでは、ステータスの読み出しも含めて 1 バイトに 2 回のストローブが必要です。1 回でも過不足があると以降がすべて崩れます; ニブル 3、3、3、2 で同期を戻せます。</translation>
    </message>
    <message>
        <source>It works where the module mirrors its RAM. If yours has more, give the RAM size.</source>
        <translation>RAM がミラーされるモジュールでは動作します。RAM がもっと大きい場合は、RAM サイズを指定してください。</translation>
    </message>
    <message>
        <source>With two lines the addresses are 00-27 and 40-67, and with one they are 00-4F.</source>
        <translation>アドレスは、2 ラインでは 00-27 と 40-67、1 ラインでは 00-4F です。</translation>
    </message>
    <message>
        <source>Write the glyph&apos;s rows before showing its code.</source>
        <translation>コードを表示する前に、グリフの各行を書き込んでください。</translation>
    </message>
    <message>
        <source>RAM is random at power-on. Clear each area that is switched on.</source>
        <translation>電源投入時の RAM の内容は不定です。オンにする領域はそれぞれクリアしてください。</translation>
    </message>
    <message>
        <source>Send the low byte, the high byte, and then the command.</source>
        <translation>下位バイト、上位バイト、コマンドの順に送ってください。</translation>
    </message>
    <message>
        <source>Written while busy</source>
        <translation>ビジー中の書き込み</translation>
    </message>
    <message>
        <source>Strobe too short</source>
        <translation>ストローブが短すぎる</translation>
    </message>
    <message>
        <source>Set-up time too short</source>
        <translation>セットアップ時間の不足</translation>
    </message>
    <message>
        <source>Hold time too short</source>
        <translation>ホールド時間の不足</translation>
    </message>
    <message>
        <source>Bad read</source>
        <translation>不正な読み出し</translation>
    </message>
    <message>
        <source>Nibbles out of step</source>
        <translation>ニブルの同期ずれ</translation>
    </message>
    <message>
        <source>No proper start-up</source>
        <translation>正しい初期化がない</translation>
    </message>
    <message>
        <source>Start-up that may fail</source>
        <translation>失敗しうる初期化</translation>
    </message>
    <message>
        <source>Display never switched on</source>
        <translation>表示が一度もオンにならない</translation>
    </message>
    <message>
        <source>Display left switched off</source>
        <translation>表示がオフのまま</translation>
    </message>
    <message>
        <source>Text written into CGRAM</source>
        <translation>CGRAM へのテキスト書き込み</translation>
    </message>
    <message>
        <source>Address off the glass</source>
        <translation>アドレスが表示面の外</translation>
    </message>
    <message>
        <source>Text runs off the glass</source>
        <translation>テキストが表示面からはみ出す</translation>
    </message>
    <message>
        <source>1-line mode on two-line glass</source>
        <translation>2 ラインの表示面で 1 ラインモード</translation>
    </message>
    <message>
        <source>Areas overlap</source>
        <translation>領域の重なり</translation>
    </message>
    <message>
        <source>Stride does not match the cell width</source>
        <translation>ストライドとセル幅の不一致</translation>
    </message>
    <message>
        <source>Command misused</source>
        <translation>コマンドの誤用</translation>
    </message>
    <message>
        <source>Unwritten memory on show</source>
        <translation>未書き込みのメモリを表示</translation>
    </message>
    <message>
        <source>Text in the wrong codes</source>
        <translation>文字コードの誤り</translation>
    </message>
    <message>
        <source>Backlight never switched on</source>
        <translation>バックライトが一度もオンにならない</translation>
    </message>
    <message>
        <source>Blank glass</source>
        <translation>表示面が空白</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>配線</translation>
    </message>
    <message>
        <source>Nothing reaches the display</source>
        <translation>ディスプレイに何も届かない</translation>
    </message>
    <message>
        <source>About the source</source>
        <translation>解析対象について</translation>
    </message>
    <message>
        <source>%1 (and %2 more of this kind)</source>
        <translation>%1 (同種がほかに %2 件)</translation>
    </message>
    <message>
        <source>the backpack&apos;s backlight bit is never set</source>
        <translation>バックパックのバックライトビットが一度もセットされていません</translation>
    </message>
    <message>
        <source>Blue and black glass shows almost nothing without it. Call backlight().</source>
        <translation>青や黒の表示面は、バックライトなしではほとんど見えません。backlight() を呼んでください。</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>%1 行 %2 列</translation>
    </message>
    <message>
        <source>on</source>
        <translation>オン</translation>
    </message>
    <message>
        <source>The first half of a byte, and no second</source>
        <translation>バイトの前半のみで、後半なし</translation>
    </message>
    <message>
        <source>Reset: the display goes blank</source>
        <translation>リセット: 表示が消えます</translation>
    </message>
    <message>
        <source>FS selects cells %1 dots wide</source>
        <translation>FS で幅 %1 ドットのセルを選択</translation>
    </message>
    <message>
        <source>%1, after %2 reads</source>
        <translation>%1 (%2 回の読み出し後)</translation>
    </message>
    <message>
        <source>Lost: %1</source>
        <translation>消失: %1</translation>
    </message>
    <message>
        <source>the glass is blank at the end</source>
        <translation>終了時に表示面が空白です</translation>
    </message>
    <message>
        <source>It may just have been cleared. Look at an earlier step.</source>
        <translation>クリアされた直後かもしれません。前のステップを確認してください。</translation>
    </message>
    <message>
        <source>nothing has been written to the screen&apos;s RAM</source>
        <translation>画面の RAM に何も書き込まれていません</translation>
    </message>
    <message>
        <source>See where the data goes in the steps. On four wires, the upper half of each byte must come first.</source>
        <translation>データの行き先をステップで確認してください。4 線では、各バイトの上位ニブルを先に送る必要があります。</translation>
    </message>
    <message>
        <source>Start the program that is to draw here, and give it this port.</source>
        <translation>ここに描画するプログラムを起動し、このポートを指定してください。</translation>
    </message>
    <message>
        <source>only the first %1 steps are kept</source>
        <translation>最初の %1 ステップだけを保持します</translation>
    </message>
    <message>
        <source>at the end</source>
        <translation>終了時</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>%1 の時点</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>ステップ %1</translation>
    </message>
    <message>
        <source>It does show something with the wiring &quot;%1&quot; (%2).</source>
        <translation>配線「%1」(%2) では何かが表示されます。</translation>
    </message>
    <message>
        <source>the pins of %1 are inputs during a write, so only their pull-ups are switched</source>
        <translation>書き込み中に %1 のピンが入力になっているため、プルアップが切り替わるだけです</translation>
    </message>
    <message>
        <source>Make them outputs, with pinMode() or in DDR.</source>
        <translation>pinMode() か DDR で出力にしてください。</translation>
    </message>
    <message>
        <source>a trace may be up to 64 MB</source>
        <translation>トレースは 64 MB までです</translation>
    </message>
    <message>
        <source>Check that it was built for this board. A stray pointer or a full stack does this too.</source>
        <translation>このボード用にビルドされているか確認してください。不正なポインターやスタックオーバーフローでも起こります。</translation>
    </message>
    <message>
        <source>It calls I2C address %1, where nothing answers. Use the wiring &quot;i2c&quot; with that address.</source>
        <translation>I2C アドレス %1 を呼び出していますが、応答がありません。そのアドレスで配線 &quot;i2c&quot; を使ってください。</translation>
    </message>
    <message>
        <source>Give the pins that the firmware uses. If it waits before it starts, run it for longer.</source>
        <translation>ファームウェアが使うピンを指定してください。開始前に待機する場合は、実行時間を延ばしてください。</translation>
    </message>
    <message>
        <source>the firmware never writes to the display on these pins</source>
        <translation>ファームウェアは、これらのピンでは一度もディスプレイに書き込みません</translation>
    </message>
    <message>
        <source>the firmware seems to be made for other pins</source>
        <translation>ファームウェアは別のピン用に作られているようです</translation>
    </message>
    <message>
        <source>command FE %1 is not emulated</source>
        <translation>コマンド FE %1 はエミュレートされません</translation>
    </message>
    <message>
        <source>%1 cannot run at %2 baud; choose another speed</source>
        <translation>%1 は %2 ボーでは動作しません; 別の速度を選んでください</translation>
    </message>
    <message>
        <source>%1 at %2 baud</source>
        <translation>%1 (%2 ボー)</translation>
    </message>
    <message>
        <source>The display does not answer at %1 baud. If it shows junk or nothing, choose the baud rate that it is set to</source>
        <translation>ディスプレイが %1 ボーで応答しません。文字化けするか何も表示されない場合は、ディスプレイに設定されたボーレートを選んでください</translation>
    </message>
    <message>
        <source>%1 keeps glyphs in its EEPROM, so new ones go only with a push</source>
        <translation>%1 はグリフを EEPROM に保存するため、新しいグリフは「送信」のときだけ送られます</translation>
    </message>
    <message>
        <source>%1 cannot send %2, and no CGRAM slot is free to stand in, so it is left blank</source>
        <translation>%1 は %2 を送れず、代用できる CGRAM スロットの空きもないため、空白になります</translation>
    </message>
    <message>
        <source>Nano with the old boot loader</source>
        <translation>Nano (旧ブートローダー)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pin; a pin is a number, or a name such as A0</source>
        <translation>「%1」はピンではありません; ピンは番号か、A0 などの名前で指定します</translation>
    </message>
    <message>
        <source>The bridge on %1 has stopped answering. Press its reset button, or plug it in again</source>
        <translation>%1 のブリッジが応答しなくなりました。リセットボタンを押すか、接続し直してください</translation>
    </message>
    <message>
        <source>%1 answers, but not as the bridge does: it runs other firmware, or at another baud rate than 115200. Flash the bridge firmware, or choose the device&apos;s own protocol</source>
        <translation>%1 は応答しますが、ブリッジの応答ではありません。別のファームウェアか、115200 以外のボーレートで動作しています。ブリッジのファームウェアを書き込むか、デバイス固有のプロトコルを選んでください</translation>
    </message>
    <message>
        <source>No bridge firmware answers on %1. Flash it, or choose the device&apos;s own protocol</source>
        <translation>%1 でブリッジのファームウェアが応答しません。書き込むか、デバイス固有のプロトコルを選んでください</translation>
    </message>
    <message>
        <source>The bridge does not answer at %1 baud</source>
        <translation>ブリッジが %1 ボーで応答しません</translation>
    </message>
    <message>
        <source>%1, so the link runs at %2</source>
        <translation>%1。そのため %2 ボーで通信します</translation>
    </message>
    <message>
        <source>Too much is lost at %1 baud</source>
        <translation>%1 ボーではデータの欠落が多すぎます</translation>
    </message>
    <message>
        <source>The bridge cannot run at %1 baud</source>
        <translation>ブリッジは %1 ボーでは動作しません</translation>
    </message>
    <message>
        <source>The port cannot run at %1 baud</source>
        <translation>ポートは %1 ボーでは動作しません</translation>
    </message>
    <message>
        <source>This program was built without avr-gcc, so it has the bridge only as a sketch</source>
        <translation>このプログラムは avr-gcc なしでビルドされたため、ブリッジはスケッチとしてのみ含まれます</translation>
    </message>
    <message>
        <source>The bridge finds no display. Check its supply, and the wires to /RD and /CE</source>
        <translation>ブリッジがディスプレイを検出できません。電源と、/RD および /CE の配線を確認してください</translation>
    </message>
    <message>
        <source>The bridge finds no display. Check its supply and wires; if R/W goes to ground, set it so</source>
        <translation>ブリッジがディスプレイを検出できません。電源と配線を確認してください; R/W が GND 接続なら、そのように設定してください</translation>
    </message>
    <message>
        <source>The display stays busy. Check its supply and its control wires</source>
        <translation>ディスプレイがビジーのままです。電源と制御線を確認してください</translation>
    </message>
    <message>
        <source>The display gives back other bytes than it was sent. Check its data wires, and RS or C/D</source>
        <translation>ディスプレイが送信内容と異なるバイトを返します。データ線と、RS または C/D を確認してください</translation>
    </message>
    <message>
        <source>Bridge on %1 at %2 baud</source>
        <translation>%1 のブリッジ (%2 ボー)</translation>
    </message>
    <message>
        <source>avrdude is not installed. Install it, or save the sketch and upload that with the Arduino IDE</source>
        <translation>avrdude がインストールされていません。インストールするか、スケッチを保存して Arduino IDE で書き込んでください</translation>
    </message>
    <message>
        <source>Cannot write a temporary file: %1</source>
        <translation>一時ファイルに書き込めません: %1</translation>
    </message>
    <message>
        <source>avrdude did not start: %1</source>
        <translation>avrdude を起動できませんでした: %1</translation>
    </message>
    <message>
        <source>No boot loader answers on %1. Check the choice of board; many Nanos have the old boot loader (nano-old)</source>
        <translation>%1 でブートローダーが応答しません。ボードの選択を確認してください; 多くの Nano は旧ブートローダー (nano-old) です</translation>
    </message>
    <message>
        <source>The board on %1 does not have the processor of the %2</source>
        <translation>%1 のボードのプロセッサーは %2 のものと異なります</translation>
    </message>
    <message>
        <source>Flashing failed: %1</source>
        <translation>書き込みに失敗しました: %1</translation>
    </message>
    <message>
        <source>The display holds all %1 bytes as they were sent.</source>
        <translation>ディスプレイは %1 バイトすべてを送信どおりに保持しています。</translation>
    </message>
    <message>
        <source>%1 of controller %2</source>
        <translation>コントローラー %2 の %1</translation>
    </message>
    <message>
        <source>If it happens again, check the wires, the supply and the RAM size.</source>
        <translation>再発する場合は、配線、電源、RAM サイズを確認してください。</translation>
    </message>
    <message>
        <source>If it happens again, check the wires and the supply.</source>
        <translation>再発する場合は、配線と電源を確認してください。</translation>
    </message>
    <message>
        <source>%1 of %2 bytes differ, and are sent again. The first is at %3: %4 in place of %5. %6</source>
        <translation>%2 バイト中 %1 バイトが異なるため、再送します。最初の箇所は %3 で、%5 のはずが %4 です。%6</translation>
    </message>
    <message>
        <source>leave open</source>
        <translation>未接続のまま</translation>
    </message>
    <message>
        <source>10 kΩ pot, from 5V to VEE</source>
        <translation>10 kΩ 可変抵抗 (5V と VEE の間)</translation>
    </message>
    <message>
        <source>10 kΩ pot, from 5V to GND</source>
        <translation>10 kΩ 可変抵抗 (5V と GND の間)</translation>
    </message>
    <message>
        <source>negative supply</source>
        <translation>負電源</translation>
    </message>
    <message>
        <source>see the datasheet</source>
        <translation>データシートを参照</translation>
    </message>
    <message>
        <source>A backpack is made for the usual order, so do not solder it straight on.</source>
        <translation>バックパックは一般的なピン順用のため、直接はんだ付けしないでください。</translation>
    </message>
    <message>
        <source>The connector has no pin for the backlight&apos;s plus; look for a pad marked A.</source>
        <translation>コネクターにバックライトのプラス用のピンがありません; A と記されたパッドを探してください。</translation>
    </message>
    <message>
        <source>220 Ω is safe for any backlight, and may leave it dim. The datasheet gives the current for full brightness.</source>
        <translation>220 Ω はどのバックライトにも安全ですが、暗くなることがあります。最大輝度の電流はデータシートに記載されています。</translation>
    </message>
    <message>
        <source>This is the usual order of pins. Compare it with your module&apos;s datasheet.</source>
        <translation>これは一般的なピン順です。お使いのモジュールのデータシートと照合してください。</translation>
    </message>
    <message>
        <source>WARNING: %1</source>
        <translation>警告: %1</translation>
    </message>
    <message>
        <source>%1, through %2</source>
        <translation>%1 (%2 経由)</translation>
    </message>
    <message>
        <source>The backpack&apos;s %1 goes to %2.</source>
        <translation>バックパックの %1 は %2 に接続します。</translation>
    </message>
    <message>
        <source>CH340 adapter or Arduino clone</source>
        <translation>CH340 アダプターまたは Arduino 互換機</translation>
    </message>
    <message>
        <source>there is no such device; check the cable and the name</source>
        <translation>そのデバイスはありません; ケーブルと名前を確認してください</translation>
    </message>
    <message>
        <source>permission denied; join the group &quot;%1&quot; and log in again</source>
        <translation>アクセス権がありません; グループ「%1」に参加してログインし直してください</translation>
    </message>
    <message>
        <source>it is not a serial port</source>
        <translation>シリアルポートではありません</translation>
    </message>
    <message>
        <source>another program is using it; close any serial monitor</source>
        <translation>別のプログラムが使用中です; シリアルモニターを閉じてください</translation>
    </message>
    <message>
        <source>No USB serial port was found. Some cables carry only power.</source>
        <translation>USB シリアルポートが見つかりません。給電専用のケーブルもあります。</translation>
    </message>
    <message>
        <source>An old brltty takes some adapters for braille displays; exclude yours in its udev rules.</source>
        <translation>古い brltty は一部のアダプターを点字ディスプレイと誤認します; その udev ルールでアダプターを除外してください。</translation>
    </message>
    <message>
        <source>Cannot open %1: %2</source>
        <translation>%1 を開けません: %2</translation>
    </message>
    <message>
        <source>4 data wires</source>
        <translation>データ線 4 本</translation>
    </message>
    <message>
        <source>8 data wires</source>
        <translation>データ線 8 本</translation>
    </message>
    <message>
        <source>I2C backpack</source>
        <translation>I2C バックパック</translation>
    </message>
    <message>
        <source>LCD Studio bridge</source>
        <translation>LCD Studio ブリッジ</translation>
    </message>
    <message>
        <source>There is no protocol &quot;%1&quot;; there are %2</source>
        <translation>プロトコル「%1」はありません; あるのは %2 です</translation>
    </message>
    <message>
        <source>An I2C backpack has one E line, and %1 needs two; use 4 or 8 data wires</source>
        <translation>I2C バックパックの E 線は 1 本ですが、%1 には 2 本必要です; データ線 4 本か 8 本を使ってください</translation>
    </message>
    <message>
        <source>%1 drives a single HD44780, so it cannot drive %2 (%3); the bridge can</source>
        <translation>%1 は HD44780 1 個用のため、%2 (%3) を駆動できません; ブリッジなら可能です</translation>
    </message>
    <message>
        <source>%1 has no 5x10 font; the bridge has</source>
        <translation>%1 には 5x10 フォントがありません; ブリッジにはあります</translation>
    </message>
    <message>
        <source>%1 cannot reach all the cells of %2 (%3); the bridge can</source>
        <translation>%1 では %2 (%3) の一部のセルに書き込めません; ブリッジなら可能です</translation>
    </message>
    <message>
        <source>%1 cannot read the display back; the bridge can</source>
        <translation>%1 はディスプレイから読み戻せません; ブリッジなら可能です</translation>
    </message>
    <message>
        <source>Reading the display back needs its R/W wired, and set as wired</source>
        <translation>ディスプレイから読み戻すには、R/W を配線し、配線済みに設定する必要があります</translation>
    </message>
    <message>
        <source>%1 has no contrast setting; turn the trimmer</source>
        <translation>%1 にはコントラスト設定がありません; 半固定抵抗を回してください</translation>
    </message>
    <message>
        <source>%1 does not store the display&apos;s size</source>
        <translation>%1 はディスプレイのサイズを保存しません</translation>
    </message>
    <message>
        <source>The connection to %1 was lost. Check the cable; the link comes back by itself</source>
        <translation>%1 との接続が切れました。ケーブルを確認してください; 接続は自動的に復帰します</translation>
    </message>
    <message>
        <source>%1 has stopped taking data. Unplug it, and plug it in again</source>
        <translation>%1 がデータを受け付けなくなりました。いったん抜いて、接続し直してください</translation>
    </message>
    <message>
        <source>another module already has the id &quot;%1&quot;; change &quot;id&quot; in the descriptor</source>
        <translation>ID「%1」は別のモジュールで使われています。記述ファイルの「id」を変えてください</translation>
    </message>
    <message>
        <source>There is no module &quot;%1&quot;; &quot;lcdstudio-cli modules&quot; lists them</source>
        <translation>モジュール「%1」はありません; &quot;lcdstudio-cli modules&quot; で一覧を表示できます</translation>
    </message>
    <message>
        <source>%1; the datasheet asks for %2 ns</source>
        <translation>%1; データシートの規定は %2 ns です</translation>
    </message>
    <message>
        <source>%1 was written while the controller was busy, and is lost</source>
        <translation>%1 はコントローラーのビジー中に書き込まれたため、失われます</translation>
    </message>
    <message>
        <source>data was read while the controller was busy</source>
        <translation>コントローラーのビジー中にデータが読み出されました</translation>
    </message>
    <message>
        <source>address %1 is out of range for the display RAM</source>
        <translation>アドレス %1 は表示 RAM の範囲外です</translation>
    </message>
    <message>
        <source>command %1 is undefined, and is ignored</source>
        <translation>コマンド %1 は未定義のため、無視されます</translation>
    </message>
    <message>
        <source>command %1 has too few arguments, so older bytes are used</source>
        <translation>コマンド %1 の引数が足りないため、以前のバイトが使われます</translation>
    </message>
    <message>
        <source>a read gave the stale byte %1; set the address before reading</source>
        <translation>読み出しで古いバイト %1 が返されました; 読み出す前にアドレスを設定してください</translation>
    </message>
    <message>
        <source>RS or R/W changed between the two nibbles of %1</source>
        <translation>%1 の 2 つのニブルの間で RS または R/W が変化しました</translation>
    </message>
    <message>
        <source>command %1 came in auto mode, and is ignored; send B2 first</source>
        <translation>コマンド %1 はオートモード中のため、無視されます; 先に B2 を送ってください</translation>
    </message>
    <message>
        <source>data was read in auto write mode, or written in auto read mode</source>
        <translation>オートライトモードでの読み出し、またはオートリードモードでの書き込みがありました</translation>
    </message>
    <message>
        <source>data was read with no read command before it</source>
        <translation>読み出しコマンドなしでデータが読み出されました</translation>
    </message>
    <message>
        <source>screen peek or copy at %1 is outside the graphic area</source>
        <translation>%1 でのスクリーンピークまたはコピーはグラフィック領域の外です</translation>
    </message>
    <message>
        <source>screen peek and copy need text and graphic areas of %1 columns</source>
        <translation>スクリーンピークとコピーには、%1 列のテキスト領域とグラフィック領域が必要です</translation>
    </message>
    <message>
        <source>screen copy does not work in attribute mode</source>
        <translation>スクリーンコピーは属性モードでは動作しません</translation>
    </message>
    <message>
        <source>custom glyph %1 is on show but was never written</source>
        <translation>カスタムグリフ %1 が表示されていますが、一度も書き込まれていません</translation>
    </message>
    <message>
        <source>RAM at %1 is on show but was never written; a real module shows noise</source>
        <translation>%1 の RAM が表示されていますが、一度も書き込まれていません; 実機ではノイズが表示されます</translation>
    </message>
    <message>
        <source>attribute %1 is on show but is undefined</source>
        <translation>属性 %1 が表示されていますが、未定義です</translation>
    </message>
    <message>
        <source>a read gave %1 where %2 was expected</source>
        <translation>読み出しで %2 のはずが %1 が返されました</translation>
    </message>
    <message>
        <source>a nibble was written, but this controller has no 4-bit interface</source>
        <translation>ニブルが書き込まれましたが、このコントローラーには 4 ビットインターフェースがありません</translation>
    </message>
    <message>
        <source>a strobe lasted %1 ns</source>
        <translation>ストローブの幅が %1 ns でした</translation>
    </message>
    <message>
        <source>a strobe began %1 ns after the one before</source>
        <translation>ストローブが前回の %1 ns 後に始まりました</translation>
    </message>
    <message>
        <source>the register was chosen %1 ns before the strobe</source>
        <translation>レジスタの選択がストローブの %1 ns 前でした</translation>
    </message>
    <message>
        <source>the choice of register was held for %1 ns after the strobe</source>
        <translation>ストローブ後のレジスタ選択の保持が %1 ns でした</translation>
    </message>
    <message>
        <source>the data was steady for %1 ns before the strobe ended</source>
        <translation>ストローブ終了前にデータが安定していたのは %1 ns でした</translation>
    </message>
    <message>
        <source>the data was held for %1 ns after the strobe</source>
        <translation>ストローブ後のデータの保持が %1 ns でした</translation>
    </message>
    <message>
        <source>the data lines were read %1 ns into the strobe</source>
        <translation>ストローブ開始の %1 ns 後にデータ線が読み取られました</translation>
    </message>
    <message>
        <source>the data lines were driven during a read, against the controller</source>
        <translation>読み出し中にデータ線が駆動され、コントローラーの出力と衝突しました</translation>
    </message>
    <message>
        <source>expected a colour such as #A0D020</source>
        <translation>#A0D020 のような色が必要です</translation>
    </message>
    <message>
        <source>TN</source>
        <translation>TN</translation>
    </message>
    <message>
        <source>Yellow-green STN</source>
        <translation>黄緑 STN</translation>
    </message>
    <message>
        <source>Grey STN</source>
        <translation>グレー STN</translation>
    </message>
    <message>
        <source>Blue STN</source>
        <translation>青 STN</translation>
    </message>
    <message>
        <source>Grey FSTN</source>
        <translation>グレー FSTN</translation>
    </message>
    <message>
        <source>Black FSTN</source>
        <translation>黒 FSTN</translation>
    </message>
    <message>
        <source>no backlight</source>
        <translation>バックライトなし</translation>
    </message>
    <message>
        <source>yellow-green LED</source>
        <translation>黄緑 LED</translation>
    </message>
    <message>
        <source>white LED</source>
        <translation>白 LED</translation>
    </message>
    <message>
        <source>blue LED</source>
        <translation>青 LED</translation>
    </message>
    <message>
        <source>amber LED</source>
        <translation>アンバー LED</translation>
    </message>
    <message>
        <source>green LED</source>
        <translation>緑 LED</translation>
    </message>
    <message>
        <source>red LED</source>
        <translation>赤 LED</translation>
    </message>
    <message>
        <source>EL foil</source>
        <translation>EL シート</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>expected [width, height]</source>
        <translation>[幅, 高さ] が必要です</translation>
    </message>
    <message>
        <source>the height must be a multiple of 8</source>
        <translation>高さは 8 の倍数である必要があります</translation>
    </message>
    <message>
        <source>a character module has 1, 2 or 4 rows</source>
        <translation>キャラクターモジュールの行数は 1、2、4 のいずれかです</translation>
    </message>
    <message>
        <source>only one row with an even number of columns can be split</source>
        <translation>分割できるのは、列数が偶数で 1 行の場合だけです</translation>
    </message>
    <message>
        <source>a dot cannot be larger than its pitch</source>
        <translation>ドットはピッチより大きくできません</translation>
    </message>
    <message>
        <source>one side is more than four times the other</source>
        <translation>一辺が他方の 4 倍を超えています</translation>
    </message>
    <message>
        <source>expected one to three times the size of 5x8 dots</source>
        <translation>5x8 ドットの 1～3 倍の大きさが必要です</translation>
    </message>
    <message>
        <source>expected 2, 4, 8, 16, 32 or 64</source>
        <translation>2、4、8、16、32、64 のいずれかが必要です</translation>
    </message>
    <message>
        <source>this variant is listed twice; give each its own id</source>
        <translation>このバリエーションは重複しています; それぞれに別の id を付けてください</translation>
    </message>
    <message>
        <source>expected up to 64 letters, digits, dots and hyphens</source>
        <translation>64 文字以内の英数字、ピリオド、ハイフンが必要です</translation>
    </message>
    <message>
        <source>Generic %1×%2, split</source>
        <translation>汎用 %1×%2、分割</translation>
    </message>
    <message>
        <source>Generic %1×%2</source>
        <translation>汎用 %1×%2</translation>
    </message>
    <message>
        <source>%1×%2 dots, %3</source>
        <translation>%1×%2 ドット、%3</translation>
    </message>
    <message>
        <source>%1×%2 characters, %3</source>
        <translation>%1×%2 文字、%3</translation>
    </message>
    <message>
        <source>Pin %1 is VDD and pin %2 is VSS, the reverse of most modules. The usual wiring would destroy it.</source>
        <translation>ピン %1 が VDD、ピン %2 が VSS で、多くのモジュールとは逆です。通常どおりに配線すると破損します。</translation>
    </message>
    <message>
        <source>Backlight pin %1 is minus and pin %2 is plus, the reverse of most modules.</source>
        <translation>バックライトはピン %1 がマイナス、ピン %2 がプラスで、多くのモジュールとは逆です。</translation>
    </message>
    <message>
        <source>Pin %1, %2, needs a negative supply, unless your module makes its own there.</source>
        <translation>ピン %1 (%2) には負電源が必要です。モジュールがそのピンに負電圧を生成する場合は不要です。</translation>
    </message>
    <message>
        <source>Pin %1, %2, needs a negative supply, which an Arduino does not have.</source>
        <translation>ピン %1 (%2) には負電源が必要ですが、Arduino にはありません。</translation>
    </message>
    <message>
        <source>A00, Japanese</source>
        <translation>A00、日本語</translation>
    </message>
    <message>
        <source>A00, as on most clones</source>
        <translation>A00、多くの互換品</translation>
    </message>
    <message>
        <source>A02, European</source>
        <translation>A02、欧文</translation>
    </message>
    <message>
        <source>0101, European</source>
        <translation>0101、欧文</translation>
    </message>
    <message>
        <source>%1 has no ROM &quot;%2&quot;; it has %3</source>
        <translation>%1 に ROM「%2」はありません; あるのは %3 です</translation>
    </message>
    <message>
        <source>%1 has no font &quot;%2&quot;; it has %3</source>
        <translation>%1 にフォント「%2」はありません; あるのは %3 です</translation>
    </message>
    <message>
        <source>%1 has no glass &quot;%2&quot;; it has %3</source>
        <translation>%1 に表示面「%2」はありません; あるのは %3 です</translation>
    </message>
    <message>
        <source>%1 has no RAM size to set</source>
        <translation>%1 には設定できる RAM サイズがありません</translation>
    </message>
    <message>
        <source>The RAM size cannot be %1 KB; it is 2, 4, 8, 16, 32 or 64</source>
        <translation>RAM サイズに %1 KB は指定できません; 2、4、8、16、32、64 のいずれかです</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not SIGNAL=PIN; the signals are %2</source>
        <translation>「%1」は SIGNAL=PIN の形式ではありません; 信号は %2 です</translation>
    </message>
    <message>
        <source>This program was built without simavr, so it cannot run firmware</source>
        <translation>このプログラムは simavr なしでビルドされたため、ファームウェアを実行できません</translation>
    </message>
    <message>
        <source>this is not a record of Intel HEX</source>
        <translation>Intel HEX のレコードではありません</translation>
    </message>
    <message>
        <source>the checksum is wrong; build the firmware again</source>
        <translation>チェックサムが正しくありません。ファームウェアをビルドし直してください</translation>
    </message>
    <message>
        <source>this is neither an ELF file nor Intel HEX; give the .elf or .hex that the build has made</source>
        <translation>ELF ファイルでも Intel HEX でもありません。ビルドで作られた .elf か .hex を指定してください</translation>
    </message>
    <message>
        <source>the file is cut short: it has no end record; build the firmware again</source>
        <translation>ファイルが途中で切れています: 終了レコードがありません。ファームウェアをビルドし直してください</translation>
    </message>
    <message>
        <source>address %1 is beyond the flash of any of the boards</source>
        <translation>アドレス %1 は、どのボードでもフラッシュの範囲外です</translation>
    </message>
    <message>
        <source>it holds no program; build the firmware again</source>
        <translation>プログラムが含まれていません。ファームウェアをビルドし直してください</translation>
    </message>
    <message>
        <source>it takes %1 bytes, and the %2 has %3</source>
        <translation>%1 バイト必要ですが、%2 の容量は %3 です</translation>
    </message>
    <message>
        <source>Cannot make the link %1: %2</source>
        <translation>リンク %1 を作成できません: %2</translation>
    </message>
    <message>
        <source>Cannot make a pseudo-terminal: %1</source>
        <translation>擬似端末を作成できません: %1</translation>
    </message>
    <message>
        <source>Cannot make the link %1: another program is using it; stop that, or choose another path</source>
        <translation>リンク %1 を作成できません: 別のプログラムが使用中です。それを止めるか、別のパスを選んでください</translation>
    </message>
    <message>
        <source>This system has no pseudo-terminals</source>
        <translation>このシステムには擬似端末がありません</translation>
    </message>
    <message>
        <source>the ELF file is damaged or cut short</source>
        <translation>ELF ファイルが壊れているか、途中で切れています</translation>
    </message>
    <message>
        <source>it is not built for the ATmega328P or the ATmega2560; build it for an Uno or a Mega</source>
        <translation>ATmega328P 用にも ATmega2560 用にもビルドされていません。Uno か Mega 向けにビルドしてください</translation>
    </message>
    <message>
        <source>The %1 has no digital pin %2; choose another pin or board</source>
        <translation>%1 にデジタルピン %2 はありません。別のピンかボードを選んでください</translation>
    </message>
    <message>
        <source>As the bridge</source>
        <translation>ブリッジと同じ</translation>
    </message>
    <message>
        <source>LiquidCrystal&apos;s examples</source>
        <translation>LiquidCrystal のサンプル</translation>
    </message>
    <message>
        <source>LCD keypad shield</source>
        <translation>LCD キーパッドシールド</translation>
    </message>
    <message>
        <source>Redraw Character</source>
        <translation>文字を描き直す</translation>
    </message>
    <message>
        <source>This screen shows attributes in place of graphics, so these will not show.</source>
        <translation>この画面はグラフィックの代わりに属性を表示するため、これらは表示されません。</translation>
    </message>
    <message>
        <source>This screen&apos;s graphic layer is switched off, so it will not show.</source>
        <translation>この画面のグラフィックレイヤーはオフのため、表示されません。</translation>
    </message>
    <message>
        <source>The item &quot;%1&quot; lies over the dots here. To paint on it, select it (V) and merge it into the dots (Ctrl+M).</source>
        <translation>ここではアイテム「%1」がドットの上にあります。その上に描くには、選択 (V) してドットに統合 (Ctrl+M) してください。</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>%1 is locked. Unlock it under Layers to change it.</source>
        <translation>%1はロックされています。変更するには「レイヤー」でロックを解除してください。</translation>
    </message>
    <message>
        <source>%1 is hidden. Show it under Layers to change it.</source>
        <translation>%1は非表示です。変更するには「レイヤー」で表示してください。</translation>
    </message>
    <message>
        <source>The text layer</source>
        <translation>テキストレイヤー</translation>
    </message>
    <message>
        <source>The graphic layer</source>
        <translation>グラフィックレイヤー</translation>
    </message>
    <message>
        <source>The attribute layer</source>
        <translation>属性レイヤー</translation>
    </message>
    <message>
        <source>Choose a port</source>
        <translation>ポートを選択</translation>
    </message>
    <message>
        <source>Simulated bridge</source>
        <translation>模擬ブリッジ</translation>
    </message>
    <message>
        <source>Another path…</source>
        <translation>別のパス…</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>ポート</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>パス</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>ボード</translation>
    </message>
    <message>
        <source>To ground</source>
        <translation>GND に接続</translation>
    </message>
    <message>
        <source>Wired, for Verify</source>
        <translation>配線済み (照合用)</translation>
    </message>
    <message>
        <source>Choose a Picture, or Code that Holds One</source>
        <translation>画像または画像を含むコードを選択</translation>
    </message>
    <message>
        <source>it is not a picture, and has no array of bytes that could be one</source>
        <translation>画像ではなく、画像になりうるバイト配列もありません</translation>
    </message>
    <message>
        <source>Place Picture</source>
        <translation>画像を配置</translation>
    </message>
    <message>
        <source>Change Picture</source>
        <translation>画像を変更</translation>
    </message>
    <message>
        <source>A choice holds at most %1 pictures</source>
        <translation>選択肢の画像は最大 %1 個です</translation>
    </message>
    <message>
        <source>Add Picture</source>
        <translation>画像を追加</translation>
    </message>
    <message>
        <source>Code %1 of the ROM</source>
        <translation>ROM のコード %1</translation>
    </message>
    <message>
        <source>Shown by code %1 of the ROM</source>
        <translation>ROM のコード %1 で表示</translation>
    </message>
    <message>
        <source>Takes a slot</source>
        <translation>スロットを使います</translation>
    </message>
    <message>
        <source>The firmware has it as a whole number: with 1 decimal, 21.5 is 215.</source>
        <translation>ファームウェアでは整数で扱います。小数 1 桁なら 21.5 は 215 です。</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Try a value</source>
        <translation>値を試す</translation>
    </message>
    <message>
        <source>Empty at</source>
        <translation>最小値</translation>
    </message>
    <message>
        <source>Full at</source>
        <translation>最大値</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>小数桁</translation>
    </message>
    <message>
        <source>Padding</source>
        <translation>桁埋め</translation>
    </message>
    <message>
        <source>Spaces before</source>
        <translation>前に空白</translation>
    </message>
    <message>
        <source>Zeros before</source>
        <translation>前に 0</translation>
    </message>
    <message>
        <source>Spaces after</source>
        <translation>後ろに空白</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>符号</translation>
    </message>
    <message>
        <source>Minus only</source>
        <translation>マイナスのみ</translation>
    </message>
    <message>
        <source>Plus or minus</source>
        <translation>プラスとマイナス</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>区切り</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>ピリオド</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>コンマ</translation>
    </message>
    <message>
        <source>Colon</source>
        <translation>コロン</translation>
    </message>
    <message>
        <source>Overflow</source>
        <translation>桁あふれ</translation>
    </message>
    <message>
        <source>Fills the field when a number does not fit.</source>
        <translation>数値が収まらないときにフィールドを埋める文字です。</translation>
    </message>
    <message>
        <source>--%1 is needed</source>
        <translation>--%1 が必要です</translation>
    </message>
    <message>
        <source>--%1 is needed: one of %2</source>
        <translation>--%1 が必要です: %2 のいずれか</translation>
    </message>
    <message>
        <source>--%1 cannot be &quot;%2&quot;; it is one of %3</source>
        <translation>--%1 に「%2」は指定できません; %3 のいずれかです</translation>
    </message>
    <message>
        <source>--output would replace %1, which is the input; choose another name</source>
        <translation>--output が入力ファイル %1 を置き換えてしまいます。別の名前にしてください</translation>
    </message>
    <message>
        <source>--%1 cannot be &quot;%2&quot;; it is a whole number from %3 to %4</source>
        <translation>--%1 に「%2」は指定できません; %3～%4 の整数です</translation>
    </message>
    <message>
        <source>--%1 cannot be &quot;%2&quot;; it is a number above 0, up to %3</source>
        <translation>--%1 に「%2」は指定できません; 0 より大きく %3 以下の数値です</translation>
    </message>
    <message>
        <source>--%1 takes a size from 1x1 to %2, not &quot;%3&quot;</source>
        <translation>--%1 には「%3」ではなく 1x1～%2 のサイズを指定します</translation>
    </message>
    <message>
        <source>Cannot write to standard output: %1</source>
        <translation>標準出力に書き込めません: %1</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>警告: %1</translation>
    </message>
    <message>
        <source>a T6963C has one wiring, so --wiring and --rw change nothing</source>
        <translation>T6963C の配線は 1 通りのため、--wiring と --rw は効果がありません</translation>
    </message>
    <message>
        <source>The bridge is on the %1.</source>
        <translation>ブリッジを %1 に書き込みました。</translation>
    </message>
    <message>
        <source>give --output or --flash</source>
        <translation>--output か --flash を指定してください</translation>
    </message>
    <message>
        <source>List the serial ports.</source>
        <translation>シリアルポートを一覧表示します。</translation>
    </message>
    <message>
        <source>Print how to wire a module to the bridge.</source>
        <translation>モジュールとブリッジの配線方法を出力します。</translation>
    </message>
    <message>
        <source>Write the bridge&apos;s sketch and images, or put it on a board.</source>
        <translation>ブリッジのスケッチとイメージを書き出すか、ボードに書き込みます。</translation>
    </message>
    <message>
        <source>The folder to write to.</source>
        <translation>出力先のフォルダー。</translation>
    </message>
    <message>
        <source>Put it on the board at this port, through avrdude.</source>
        <translation>avrdude でこのポートのボードに書き込みます。</translation>
    </message>
    <message>
        <source>%1 was not generated by LCD Studio; choose another --name, or --force to replace it</source>
        <translation>%1 は LCD Studio が生成したものではありません; 別の --name を指定するか、--force で置き換えてください</translation>
    </message>
    <message>
        <source>the targets for screens</source>
        <translation>画面用のターゲット</translation>
    </message>
    <message>
        <source>the project has no export settings yet, so --target is needed</source>
        <translation>プロジェクトにまだエクスポート設定がないため、--target が必要です</translation>
    </message>
    <message>
        <source>the targets for fonts</source>
        <translation>フォント用のターゲット</translation>
    </message>
    <message>
        <source>%1; or for fonts, %2. Without it, the project&apos;s stored settings are used.</source>
        <translation>%1; フォントの場合は %2。省略するとプロジェクトに保存された設定を使います。</translation>
    </message>
    <message>
        <source>The name of the files, and the prefix of what they declare (default: ui).</source>
        <translation>ファイル名と、宣言される名前の接頭辞 (既定: ui)。</translation>
    </message>
    <message>
        <source>HD44780: 8 (default) or 4.</source>
        <translation>HD44780: 8 (既定) または 4。</translation>
    </message>
    <message>
        <source>Replace files of the same names that the studio did not generate.</source>
        <translation>LCD Studio が生成したものでない同名のファイルも置き換えます。</translation>
    </message>
    <message>
        <source>Store these settings in the project.</source>
        <translation>この設定をプロジェクトに保存します。</translation>
    </message>
    <message>
        <source>For Arduino</source>
        <translation>Arduino 用</translation>
    </message>
    <message>
        <source>For Arduino: the name of the library&apos;s object (default: lcd).</source>
        <translation>Arduino 用: ライブラリのオブジェクト名 (既定: lcd)。</translation>
    </message>
    <message>
        <source>For arrays</source>
        <translation>配列用</translation>
    </message>
    <message>
        <source>For arrays: apart (default), or merged into one picture.</source>
        <translation>配列用: apart (別々、既定) または merged (1 枚の画像に統合)。</translation>
    </message>
    <message>
        <source>For arrays: a dark dot is a 0.</source>
        <translation>配列用: 暗いドットを 0 にします。</translation>
    </message>
    <message>
        <source>For arrays: the bytes on a line (default: 16).</source>
        <translation>配列用: 1 行のバイト数 (既定: 16)。</translation>
    </message>
    <message>
        <source>For arrays: what stands before a name (default: static const uint8_t).</source>
        <translation>配列用: 名前の前に付けるもの (既定: static const uint8_t)。</translation>
    </message>
    <message>
        <source>For arrays: what stands after a name, such as PROGMEM.</source>
        <translation>配列用: 名前の後に付けるもの (例: PROGMEM)。</translation>
    </message>
    <message>
        <source>For arrays: a Mustache template for the whole file.</source>
        <translation>配列用: ファイル全体の Mustache テンプレート。</translation>
    </message>
    <message>
        <source>For arrays and fonts: a .bin for each, in place of a header.</source>
        <translation>配列とフォント用: ヘッダーの代わりにそれぞれの .bin を出力します。</translation>
    </message>
    <message>
        <source>For fonts: this one alone.</source>
        <translation>フォント用: このフォントのみ。</translation>
    </message>
    <message>
        <source>Write firmware source for all screens or all fonts, and list the files.</source>
        <translation>全画面または全フォントのファームウェア用ソースを書き出し、ファイルを一覧表示します。</translation>
    </message>
    <message>
        <source>For fonts: which characters, such as 32-126,0xB0 or ascii,cyrillic or used.</source>
        <translation>フォント用: 対象の文字 (例: 32-126,0xB0 や ascii,cyrillic や used)。</translation>
    </message>
    <message>
        <source>For fonts: the characters of this text, too.</source>
        <translation>フォント用: このテキストの文字も含めます。</translation>
    </message>
    <message>
        <source>--first takes one code, such as 0x20</source>
        <translation>--first には 0x20 のようにコードを 1 つ指定します</translation>
    </message>
    <message>
        <source>--%1 is only for %2</source>
        <translation>--%1 は %2 でのみ使えます</translation>
    </message>
    <message>
        <source>The module&apos;s id, or the path of a descriptor.</source>
        <translation>モジュールの ID、または定義ファイルのパス。</translation>
    </message>
    <message>
        <source>T6963C: the RAM size (default 8).</source>
        <translation>T6963C: RAM サイズ (既定: 8)。</translation>
    </message>
    <message>
        <source>Its R/W: ground, or wired (the default for i2c).</source>
        <translation>その R/W: ground または wired (i2c での既定)。</translation>
    </message>
    <message>
        <source>%1. The default is uno, or the one that a firmware is built for.</source>
        <translation>%1。既定は uno、またはファームウェアのビルド対象のボードです。</translation>
    </message>
    <message>
        <source>%1. Name them with --pins, as in --pins &quot;%2=%3&quot;</source>
        <translation>%1。--pins &quot;%2=%3&quot; のように --pins で指定してください</translation>
    </message>
    <message>
        <source>--%1 is for a capture, and this is a trace</source>
        <translation>--%1 はキャプチャ用ですが、これはトレースです</translation>
    </message>
    <message>
        <source>%1 is firmware; &quot;simulate&quot; runs that</source>
        <translation>%1 はファームウェアです; &quot;simulate&quot; で実行してください</translation>
    </message>
    <message>
        <source>--address goes with --wiring i2c</source>
        <translation>--address は --wiring i2c と一緒に使います</translation>
    </message>
    <message>
        <source>give either --watch or --link</source>
        <translation>--watch か --link のどちらか一方を指定してください</translation>
    </message>
    <message>
        <source>A capture&apos;s channels, by name or number, such as rs=D0,e=1.</source>
        <translation>キャプチャのチャンネルの名前または番号 (例: rs=D0,e=1)。</translation>
    </message>
    <message>
        <source>Of a capture that does not say.</source>
        <translation>レートの記載がないキャプチャのサンプルレート。</translation>
    </message>
    <message>
        <source>The capture begins as the module is switched on.</source>
        <translation>キャプチャはモジュールの電源投入時から始まります。</translation>
    </message>
    <message>
        <source>Run in real time, with the serial port at this path, until standard input ends.</source>
        <translation>このパスをシリアルポートとして、標準入力が終わるまで実時間で実行します。</translation>
    </message>
    <message>
        <source>How long to run (default without --link: 3).</source>
        <translation>実行時間 (--link なしの既定: 3)。</translation>
    </message>
    <message>
        <source>Run it again whenever the file changes.</source>
        <translation>ファイルが変わるたびに再実行します。</translation>
    </message>
    <message>
        <source>%1. The first is the default.</source>
        <translation>%1。既定は最初のものです。</translation>
    </message>
    <message>
        <source>Changes to that wiring, such as rs=8,e=9,rw=none.</source>
        <translation>その配線からの変更 (例: rs=8,e=9,rw=none)。</translation>
    </message>
    <message>
        <source>The path to give the serial port.</source>
        <translation>シリアルポートに付けるパス。</translation>
    </message>
    <message>
        <source>End after this long, if standard input has not.</source>
        <translation>標準入力が終わらなくても、この時間で終了します。</translation>
    </message>
    <message>
        <source>Run a bus trace or a VCD or CSV capture on the emulated module, and warn of misuse.</source>
        <translation>バストレースや VCD、CSV のキャプチャをエミュレートされたモジュールで実行し、誤用を警告します。</translation>
    </message>
    <message>
        <source>Run AVR firmware with an emulated module on its pins.</source>
        <translation>エミュレートされたモジュールをピンに接続して AVR ファームウェアを実行します。</translation>
    </message>
    <message>
        <source>Pose as a serial display, until standard input ends.</source>
        <translation>標準入力が終わるまで、シリアルディスプレイとして動作します。</translation>
    </message>
    <message>
        <source>note: %1</source>
        <translation>注: %1</translation>
    </message>
    <message>
        <source>--%1 needs --expect</source>
        <translation>--%1 には --expect が必要です</translation>
    </message>
    <message>
        <source>--cell takes ROW,COLUMN, each from 1, and goes in place of --format</source>
        <translation>--cell には ROW,COLUMN (どちらも 1 から) を指定し、--format の代わりに使います</translation>
    </message>
    <message>
        <source>Go only as far as this step.</source>
        <translation>このステップまでだけ実行します。</translation>
    </message>
    <message>
        <source>Print the step that wrote what this cell shows.</source>
        <translation>このセルの表示内容を書き込んだステップを出力します。</translation>
    </message>
    <message>
        <source>Exit with 1 unless the glass is as in this file, of any picture format.</source>
        <translation>表示面がこのファイル (任意の画像形式) と異なれば 1 で終了します。</translation>
    </message>
    <message>
        <source>It may be so after any step, and not only at the end.</source>
        <translation>終了時に限らず、どのステップの後で一致してもよいものとします。</translation>
    </message>
    <message>
        <source>Write a PNG of any difference from that.</source>
        <translation>差異があれば PNG に書き出します。</translation>
    </message>
    <message>
        <source>Exit with 1 if there is a warning.</source>
        <translation>警告があれば 1 で終了します。</translation>
    </message>
    <message>
        <source>Add the glass to this project as a screen; it is made if need be.</source>
        <translation>表示面を画面としてこのプロジェクトに追加します; なければ作成します。</translation>
    </message>
    <message>
        <source>The name of that screen.</source>
        <translation>その画面の名前。</translation>
    </message>
    <message>
        <source>The glass has %1 rows and %2 columns</source>
        <translation>表示面は %1 行 %2 列です</translation>
    </message>
    <message>
        <source>Nothing has been written there.</source>
        <translation>そこへは何も書き込まれていません。</translation>
    </message>
    <message>
        <source>The glass differs from %1.</source>
        <translation>表示面が %1 と異なります。</translation>
    </message>
    <message>
        <source>that name is taken, so the screen is &quot;%1&quot;</source>
        <translation>その名前は使用済みのため、画面名は「%1」になります</translation>
    </message>
    <message>
        <source>%1 is for another module or cell, so the screen will look different</source>
        <translation>%1 は別のモジュールまたはセル用のため、画面の見え方が異なります</translation>
    </message>
    <message>
        <source>Usage: %1 COMMAND [options]
LCD Studio without its window.

Commands:
</source>
        <translation>使い方: %1 COMMAND [オプション]
ウィンドウなしの LCD Studio です。

コマンド:
</translation>
    </message>
    <message>
        <source>&quot;%1 COMMAND --help&quot; describes one. The exit status is 0 for success, 1 for a
problem with the input or device, and 2 for wrong usage.
</source>
        <translation>&quot;%1 COMMAND --help&quot; で各コマンドの説明を表示します。終了ステータスは、成功が 0、
入力やデバイスの問題が 1、使い方の誤りが 2 です。
</translation>
    </message>
    <message>
        <source>%1 is needed</source>
        <translation>%1 が必要です</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not expected</source>
        <translation>予期しない「%1」があります</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>このヘルプを表示します。</translation>
    </message>
    <message>
        <source>Usage: %1 [options]
%2

%3
</source>
        <translation>使い方: %1 [オプション]
%2

%3
</translation>
    </message>
    <message>
        <source>Print the completion script for bash, zsh or fish.</source>
        <translation>bash、zsh、fish 用の補完スクリプトを出力します。</translation>
    </message>
    <message>
        <source>Print the manual page, for man.</source>
        <translation>man 用のマニュアルページを出力します。</translation>
    </message>
    <message>
        <source>there is no command &quot;%1&quot;</source>
        <translation>コマンド「%1」はありません</translation>
    </message>
    <message>
        <source>%1: %2
Try &quot;%1 --help&quot;.</source>
        <translation>%1: %2
&quot;%1 --help&quot; を参照してください。</translation>
    </message>
    <message>
        <source>give either --screen or --glyphs</source>
        <translation>--screen か --glyphs のどちらか一方を指定してください</translation>
    </message>
    <message>
        <source>Screen &quot;%1&quot; has no frame %2; its last is %3</source>
        <translation>画面「%1」にフレーム %2 はありません; 最後は %3 です</translation>
    </message>
    <message>
        <source>Screen &quot;%1&quot; has errors, so no plan would show it</source>
        <translation>画面「%1」にエラーがあるため、表示する書き込み手順を作れません</translation>
    </message>
    <message>
        <source>The screen to show (default: the first).</source>
        <translation>表示する画面 (既定: 最初の画面)。</translation>
    </message>
    <message>
        <source>Which of its frames, counting from 1.</source>
        <translation>表示するフレーム (1 から数えます)。</translation>
    </message>
    <message>
        <source>Show the project&apos;s glyphs instead.</source>
        <translation>代わりにプロジェクトのグリフを表示します。</translation>
    </message>
    <message>
        <source>Show a screen as the emulated module does.</source>
        <translation>エミュレートされたモジュールでの見え方で画面を表示します。</translation>
    </message>
    <message>
        <source>Print the bus trace that shows a screen.</source>
        <translation>画面を表示するバストレースを出力します。</translation>
    </message>
    <message>
        <source>The screen to show.</source>
        <translation>表示する画面。</translation>
    </message>
    <message>
        <source>The screen on show before (default: power-on).</source>
        <translation>直前に表示されている画面 (既定: 電源投入時の状態)。</translation>
    </message>
    <message>
        <source>Write here instead of to standard output.</source>
        <translation>標準出力の代わりにここへ書き出します。</translation>
    </message>
    <message>
        <source>For pictures: pixels to a dot.</source>
        <translation>画像用: 1 ドットあたりのピクセル数。</translation>
    </message>
    <message>
        <source>Board: %1</source>
        <translation>基板: %1</translation>
    </message>
    <message>
        <source>Dots: %1 on a pitch of %2</source>
        <translation>ドット: %1、ピッチ %2</translation>
    </message>
    <message>
        <source>Response: %1 ms on, %2 ms off</source>
        <translation>応答時間: オン %1 ms、オフ %2 ms</translation>
    </message>
    <message>
        <source>Pins: %1</source>
        <translation>ピン: %1</translation>
    </message>
    <message>
        <source>ROMs: %1</source>
        <translation>ROM: %1</translation>
    </message>
    <message>
        <source>Fonts: %1</source>
        <translation>フォント: %1</translation>
    </message>
    <message>
        <source>Glass:</source>
        <translation>表示面:</translation>
    </message>
    <message>
        <source>%1 has no outside RAM for --external-cg or --second-page</source>
        <translation>%1 には --external-cg や --second-page に使う外部 RAM がありません</translation>
    </message>
    <message>
        <source>%1 exists already; --force replaces it</source>
        <translation>%1 はすでに存在します; --force で置き換えられます</translation>
    </message>
    <message>
        <source>%1 was not made, since no screen could be shown with these choices</source>
        <translation>この指定ではどの画面も表示できないため、%1 は作成されませんでした</translation>
    </message>
    <message>
        <source>for a picture, --size takes a width and a height, such as 64x32</source>
        <translation>画像の場合、--size には 64x32 のように幅と高さを指定します</translation>
    </message>
    <message>
        <source>--name and --cell-font take one font</source>
        <translation>--name と --cell-font はフォント 1 つにだけ指定できます</translation>
    </message>
    <message>
        <source>it gives the same font name, &quot;%1&quot;, as %2; rename one of the files</source>
        <translation>フォント名「%1」が %2 と同じになります。どちらかのファイル名を変えてください</translation>
    </message>
    <message>
        <source>List the modules, each with its id first.</source>
        <translation>モジュールを ID を先頭にして一覧表示します。</translation>
    </message>
    <message>
        <source>Show one module&apos;s sizes, pins and glass variants.</source>
        <translation>1 つのモジュールの寸法、ピン、表示面のバリエーションを表示します。</translation>
    </message>
    <message>
        <source>A variant that &quot;modules --describe&quot; lists.</source>
        <translation>&quot;modules --describe&quot; で表示されるバリエーション。</translation>
    </message>
    <message>
        <source>T6963C: take all 256 codes from RAM.</source>
        <translation>T6963C: 256 個のコードすべてを RAM から取ります。</translation>
    </message>
    <message>
        <source>T6963C: draw each screen out of sight, and then show it.</source>
        <translation>T6963C: 各画面を見えない場所に描いてから表示します。</translation>
    </message>
    <message>
        <source>Replace PROJECT if it exists.</source>
        <translation>PROJECT が存在すれば置き換えます。</translation>
    </message>
    <message>
        <source>Of text files. UTF-8, UTF-16 and Windows-1252 are recognised without it.</source>
        <translation>テキストファイルのエンコーディング。UTF-8、UTF-16、Windows-1252 は自動で判別します。</translation>
    </message>
    <message>
        <source>For pictures: %1. The first is the default.</source>
        <translation>画像用: %1。既定は最初のものです。</translation>
    </message>
    <message>
        <source>For pictures: from -100 to 100.</source>
        <translation>画像用: -100～100。</translation>
    </message>
    <message>
        <source>For pictures: swap dark and light.</source>
        <translation>画像用: 明暗を反転します。</translation>
    </message>
    <message>
        <source>For source code: which array (default: the largest).</source>
        <translation>ソースコード用: 対象の配列 (既定: 最大のもの)。</translation>
    </message>
    <message>
        <source>In dots: an outline font&apos;s em, one glyph of a grid or an array, or a picture.</source>
        <translation>ドット単位: アウトラインフォントの em、格子や配列のグリフ 1 個、または画像の大きさ。</translation>
    </message>
    <message>
        <source>How an array&apos;s dots lie in bytes: %1.</source>
        <translation>配列のドットのバイトへの格納形式: %1。</translation>
    </message>
    <message>
        <source>In a screen of the same name, replace only the text or only the graphics.</source>
        <translation>同名の画面で、テキストのみ、またはグラフィックのみを置き換えます。</translation>
    </message>
    <message>
        <source>For fonts: the code of the first glyph of a grid or an array.</source>
        <translation>フォント用: 格子や配列の最初のグリフのコード。</translation>
    </message>
    <message>
        <source>For a font: its name, in place of the file&apos;s.</source>
        <translation>フォント用: ファイル名の代わりに使う名前。</translation>
    </message>
    <message>
        <source>For a font: let the text layer take characters from it.</source>
        <translation>フォント用: テキストレイヤーでこのフォントの文字を使います。</translation>
    </message>
    <message>
        <source>List the project&apos;s problems; exit 1 if one is an error.</source>
        <translation>プロジェクトの問題を一覧表示します; エラーがあれば 1 で終了します。</translation>
    </message>
    <message>
        <source>--wiring and --rw are for the bridge alone</source>
        <translation>--wiring と --rw はブリッジ専用です</translation>
    </message>
    <message>
        <source>Screen &quot;%1&quot; has errors, so nothing was sent</source>
        <translation>画面「%1」にエラーがあるため、何も送信しませんでした</translation>
    </message>
    <message>
        <source>The display is up to date.</source>
        <translation>ディスプレイは最新の状態です。</translation>
    </message>
    <message>
        <source>The serial port, such as /dev/ttyUSB0.</source>
        <translation>シリアルポート (例: /dev/ttyUSB0)。</translation>
    </message>
    <message>
        <source>The speed, if it is not the protocol&apos;s usual one.</source>
        <translation>速度 (プロトコルの標準と異なる場合)。</translation>
    </message>
    <message>
        <source>How long the board takes to restart when the port opens (default: 2500).</source>
        <translation>ポートを開いたときにボードの再起動にかかる時間 (既定: 2500)。</translation>
    </message>
    <message>
        <source>Go on, and show the screen again whenever the project is saved.</source>
        <translation>終了せず、プロジェクトが保存されるたびに画面を再表示します。</translation>
    </message>
    <message>
        <source>Read the display back. This needs the bridge, and for an HD44780 --rw wired.</source>
        <translation>ディスプレイから読み戻します。ブリッジが必要で、HD44780 では --rw wired も必要です。</translation>
    </message>
    <message>
        <source>Show a test pattern in place of a screen.</source>
        <translation>画面の代わりにテストパターンを表示します。</translation>
    </message>
    <message>
        <source>From 0, which is off, to 255.</source>
        <translation>0 (オフ)～255。</translation>
    </message>
    <message>
        <source>From 0 to 255.</source>
        <translation>0～255。</translation>
    </message>
    <message>
        <source>Adafruit and OpenLCD: store the module&apos;s size in the backpack.</source>
        <translation>Adafruit と OpenLCD: モジュールのサイズをバックパックに保存します。</translation>
    </message>
    <message>
        <source>Show a screen on a serial display.</source>
        <translation>シリアルディスプレイに画面を表示します。</translation>
    </message>
    <message>
        <source>The serial port is at %1. Ctrl+C ends this, and prints the result.</source>
        <translation>シリアルポートは %1 です。Ctrl+C で終了し、結果を出力します。</translation>
    </message>
    <message>
        <source>%1.</source>
        <extracomment>The full stop that ends a sentence.</extracomment>
        <translation>%1。</translation>
    </message>
    <message>
        <source>the font has more than the limit of %1 dots</source>
        <translation>フォントのドット数が上限の %1 を超えています</translation>
    </message>
    <message>
        <source>line</source>
        <comment>item</comment>
        <translation>直線</translation>
    </message>
    <message>
        <source>rectangle</source>
        <comment>item</comment>
        <translation>四角形</translation>
    </message>
    <message>
        <source>ellipse</source>
        <comment>item</comment>
        <translation>楕円</translation>
    </message>
    <message>
        <source>picture</source>
        <comment>item</comment>
        <translation>画像</translation>
    </message>
    <message>
        <source>label</source>
        <comment>item</comment>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no value at that place</source>
        <translation>「%1」にはその位置で値がありません</translation>
    </message>
    <message>
        <source>The firmware crashed in the instruction at byte 0x%1 of its flash</source>
        <translation>ファームウェアがフラッシュのバイト位置 0x%1 の命令でクラッシュしました</translation>
    </message>
    <message>
        <source>&quot;%1&quot; hides some of field &quot;%2&quot;.</source>
        <translation>「%1」がフィールド「%2」の一部を隠しています。</translation>
    </message>
    <message>
        <source>Move one of them, or put the field in front.</source>
        <translation>どちらかを移動するか、フィールドを前面に移動してください。</translation>
    </message>
    <message>
        <source>it is read-only; make it writable, or choose another name</source>
        <translation>読み取り専用です。書き込み可能にするか、別の名前にしてください</translation>
    </message>
    <message>
        <source>it cannot be replaced</source>
        <translation>置き換えられません</translation>
    </message>
    <message>
        <source>It hides only graphics, so the text layer shows through it.</source>
        <translation>隠すのはグラフィックだけなので、テキストレイヤーが透けて見えます。</translation>
    </message>
    <message>
        <source>Move or delete that text. If it should show, clear &quot;Hides what is behind it&quot;.</source>
        <translation>そのテキストを移動するか削除してください。表示したい場合は「背後を隠す」をオフにしてください。</translation>
    </message>
    <message>
        <source>No slot is left for the redrawn %1, so a text that the firmware sets shows the ROM&apos;s own.</source>
        <translation>描き直した %1 に使えるスロットがないため、ファームウェアが設定するテキストには ROM の文字が表示されます。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be the name of the library&apos;s class; use letters, digits and underscores</source>
        <translation>「%1」はライブラリのクラス名に使えません。英字、数字、アンダースコアを使ってください</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be the name of a header; give one such as LiquidCrystal.h</source>
        <translation>「%1」はヘッダー名に使えません。LiquidCrystal.h のように指定してください</translation>
    </message>
    <message>
        <source>a drawn number cannot show %1, which is past U+FFFE</source>
        <translation>%1 は U+FFFE より後の文字なので、描画する数値には表示できません</translation>
    </message>
    <message>
        <source>The export would be larger than the limit of %1 MB</source>
        <translation>エクスポートが上限の %1 MB を超えます</translation>
    </message>
    <message>
        <source>its sections repeat more than the limit of %1 times</source>
        <translation>セクションの繰り返しが上限の %1 回を超えます</translation>
    </message>
    <message>
        <source>its %1 cells of %2 have more than the limit of %3 dots</source>
        <translation>%2 のセル %1 個では、上限の %3 ドットを超えます</translation>
    </message>
    <message>
        <source>its fields and items (%1)</source>
        <translation>フィールドとアイテム (%1)</translation>
    </message>
    <message>
        <source>its text</source>
        <translation>テキスト</translation>
    </message>
    <message>
        <source>its painted dots</source>
        <translation>描いたドット</translation>
    </message>
    <message>
        <source>its attributes</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>screen &quot;%1&quot; was replaced, and has lost %2. With --keep-layers, only the imported layer changes</source>
        <translation>画面「%1」を置き換えたため、%2 が失われました。--keep-layers を付けると、インポートしたレイヤーだけが変わります</translation>
    </message>
    <message>
        <source>The size is stored, but the backpack takes it up only when it starts. Unplug it, and plug it in again</source>
        <translation>サイズは保存されましたが、バックパックは起動時にしか反映しません。いったん抜いて、挿し直してください</translation>
    </message>
    <message>
        <source>This display is vacuum fluorescent, and has no contrast setting</source>
        <translation>このディスプレイは蛍光表示管で、コントラスト設定はありません</translation>
    </message>
    <message>
        <source>Nothing answers on %1 yet, so the link waits 10 s for a boot loader to end. A new board needs the bridge flashed first</source>
        <translation>%1 からまだ応答がないため、ブートローダーの終了を 10 秒待ちます。新しいボードには先にブリッジを書き込む必要があります</translation>
    </message>
    <message>
        <source>The Mega on %1 is silent, so the link waits 10 s for its boot loader to end</source>
        <translation>%1 の Mega が応答しないため、ブートローダーの終了を 10 秒待ちます</translation>
    </message>
    <message>
        <source>The bridge finds no I2C backpack with a PCF8574. Check its supply, SDA and SCL; one with an MCP23008 will not do</source>
        <translation>ブリッジは PCF8574 の I2C バックパックを見つけられません。電源、SDA、SCL を確認してください; MCP23008 のものは使えません</translation>
    </message>
    <message>
        <source>So many bytes to %1 are damaged that no picture gets through. Try another cable, or a lower speed</source>
        <translation>%1 へのバイトの破損が多く、画像が届きません。別のケーブルか、より低い速度を試してください</translation>
    </message>
    <message>
        <source>The line damages many bytes, so pictures go slowly. Try another cable</source>
        <translation>回線で多くのバイトが破損するため、画像の転送が遅くなります。別のケーブルを試してください</translation>
    </message>
    <message>
        <source>Add %1 Pictures</source>
        <translation>画像を %1 枚追加</translation>
    </message>
    <message>
        <source>For Arduino: that object&apos;s class, if it is from another library.</source>
        <translation>Arduino 用: 別のライブラリを使う場合の、そのオブジェクトのクラス。</translation>
    </message>
    <message>
        <source>For Arduino: the headers that declare that class (default: its name and .h).</source>
        <translation>Arduino 用: そのクラスを宣言するヘッダー (既定: クラス名 + .h)。</translation>
    </message>
    <message>
        <source>it seems to have colours, and not one bit a dot; give its size with --size</source>
        <translation>1 ドット 1 ビットではなくカラーのようです。--size でサイズを指定してください</translation>
    </message>
    <message>
        <source>it has colours (%1), and not one bit a dot; give its size with --size</source>
        <translation>1 ドット 1 ビットではなくカラー (%1) です。--size でサイズを指定してください</translation>
    </message>
    <message>
        <source>it has %1 bits for a pixel, and not one bit a dot; import the picture that it was made from</source>
        <translation>1 ドット 1 ビットではなく 1 ピクセル %1 ビットです。元の画像をインポートしてください</translation>
    </message>
    <message>
        <source>it is no font that is known, and a bare table is at most 8 MB</source>
        <translation>既知のフォントではありません。単なるテーブルは 8 MB までです</translation>
    </message>
    <message>
        <source>it has %1 fonts, and the first was taken; --array names another</source>
        <translation>フォントが %1 個あり、最初のものを使いました。--array で別のものを指定できます</translation>
    </message>
    <message>
        <source>the %1 font &quot;%2&quot; is damaged or cut short; get a whole copy of it</source>
        <translation>%1 フォント「%2」は壊れているか、途中で切れています。完全なファイルを入手し直してください</translation>
    </message>
    <message>
        <source>it was converted with &quot;%1&quot;; convert it again with one bit a dot, and no compression</source>
        <translation>「%1」で変換されています。1 ドット 1 ビット、圧縮なしで変換し直してください</translation>
    </message>
    <message>
        <source>line %1 is not a code, a colon and a glyph in hex</source>
        <translation>%1 行目が、コード、コロン、16 進のグリフという形ではありません</translation>
    </message>
    <message>
        <source>its %1 bytes do not divide into %2 rows</source>
        <translation>%1 バイトは %2 行に割り切れません</translation>
    </message>
    <message>
        <source>glyphs that stand for no single character were left out (%1)</source>
        <translation>単一の文字に対応しないグリフは省きました (%1)</translation>
    </message>
    <message>
        <source>its glyphs do not have the bytes that their sizes take; it may be compressed, or have more than one bit a dot</source>
        <translation>グリフのバイト数がサイズと合いません。圧縮されているか、1 ドットが複数ビットの可能性があります</translation>
    </message>
    <message>
        <source>glyphs of %1 would lose some of its dots; try %2</source>
        <translation>%1 のグリフでは一部のドットが失われます。%2 を試してください</translation>
    </message>
    <message>
        <source>its %1 numbers do not divide into whole glyphs of %2</source>
        <translation>%1 個の数値は %2 のグリフに割り切れません</translation>
    </message>
    <message>
        <source>its %1 numbers do not divide into glyphs of a usual size; give a glyph&apos;s size, such as --size 6x8</source>
        <translation>%1 個の数値は一般的なサイズのグリフに割り切れません。--size 6x8 のようにグリフのサイズを指定してください</translation>
    </message>
    <message>
        <source>it was read as %1, and no other reading comes close</source>
        <translation>%1 として読みました。これに迫る読み方はありません</translation>
    </message>
    <message>
        <source>it was read as %1, but that is a close call; if it looks wrong, try %2</source>
        <translation>%1 として読みましたが僅差です。正しく見えなければ %2 を試してください</translation>
    </message>
    <message>
        <source>every way of reading it looks like noise; it may be compressed, or in a format that is not known. To take one all the same, try %1</source>
        <translation>どの読み方もノイズに見えます。圧縮されているか、未知の形式かもしれません。それでも読むには %1 を試してください</translation>
    </message>
    <message>
        <source>its %1 bytes make no picture of a usual size; give its size with --size</source>
        <translation>%1 バイトは一般的なサイズの画像になりません。--size でサイズを指定してください</translation>
    </message>
    <message>
        <source>a picture of %1 would lose some of its dots; try %2</source>
        <translation>%1 の画像では一部のドットが失われます。%2 を試してください</translation>
    </message>
    <message>
        <source>line %1: the file does not settle this condition, so it was read as if nothing were defined elsewhere</source>
        <translation>%1 行目: この条件はファイル内で決まらないため、他で何も定義されていないものとして読みました</translation>
    </message>
    <message>
        <source>DB4-DB7 are read from %1, since the channels above those never change</source>
        <translation>それより上のチャンネルが変化しないため、DB4-DB7 は %1 から読みます</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, which is no number of %3 bits; for hex, write 0x or put &quot;hex&quot; in the heading</source>
        <translation>%1 は「%2」で、%3 ビットの数値ではありません。16 進なら 0x を付けるか、見出しに「hex」と書いてください</translation>
    </message>
    <message>
        <source>the zip file is damaged or cut short; get a whole copy of it</source>
        <translation>zip ファイルは壊れているか、途中で切れています。完全なファイルを入手し直してください</translation>
    </message>
    <message>
        <source>a sigrok session cannot come from standard input; give its path</source>
        <translation>sigrok のセッションは標準入力からは読めません。パスを指定してください</translation>
    </message>
    <message>
        <source>this is an analyser&apos;s own file, and not sigrok&apos;s; export it as VCD or CSV</source>
        <translation>これはアナライザ独自のファイルで、sigrok のものではありません。VCD か CSV でエクスポートしてください</translation>
    </message>
    <message>
        <source>the sigrok session has no logic channels, or its description is damaged</source>
        <translation>sigrok のセッションにロジックチャンネルがないか、記述が壊れています</translation>
    </message>
    <message>
        <source>the text of row %1 runs on into row %2, and not into row %3</source>
        <translation>%1 行目のテキストは %3 行目ではなく %2 行目に続いています</translation>
    </message>
    <message>
        <source>In the controller, row 3 follows row 1, and row 4 follows row 2. Set the cursor for each row.</source>
        <translation>コントローラ内では 1 行目の次が 3 行目、2 行目の次が 4 行目です。行ごとにカーソルを設定してください。</translation>
    </message>
    <message>
        <source>the entry mode has autoscroll on, which shifts each character out of view as it is written</source>
        <translation>エントリモードで自動スクロールがオンのため、書いた文字が表示の外へ送られます</translation>
    </message>
    <message>
        <source>Send entry mode 06, or call noAutoscroll(). With 07, begin just past the right edge.</source>
        <translation>エントリモード 06 を送るか、noAutoscroll() を呼んでください。07 では右端のすぐ外から書き始めます。</translation>
    </message>
    <message>
        <source>the display is cleared and written again every %1, so it flickers</source>
        <translation>%1 ごとに消去して書き直すため、表示がちらつきます</translation>
    </message>
    <message>
        <source>the display is cleared and written again in a loop, so it flickers</source>
        <translation>ループ内で消去して書き直すため、表示がちらつきます</translation>
    </message>
    <message>
        <source>Clear it once. Then set the cursor and write over the old text, with spaces where that was longer.</source>
        <translation>消去は一度だけにし、カーソルを設定して古いテキストに上書きしてください。余った部分は空白で埋めます。</translation>
    </message>
    <message>
        <source>one strobe with R/W high puts the nibbles out of step: R/W is left high for a write, or a read has only one strobe</source>
        <translation>R/W が High のストローブが 1 回あり、ニブルがずれています。書き込みで R/W が High のままか、読み出しのストローブが 1 回しかありません</translation>
    </message>
    <message>
        <source>one nibble too many or too few puts all that follow out of step</source>
        <translation>ニブルが 1 つ多いか少ないため、以降がすべてずれています</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was sent as plain ASCII, and this ROM&apos;s codes are ASCII less 20</source>
        <translation>「%1」が ASCII のまま送られていますが、この ROM のコードは ASCII から 20 を引いた値です</translation>
    </message>
    <message>
        <source>Subtract 0x20 from each character, so that a space is 00.</source>
        <translation>各文字から 0x20 を引き、空白が 00 になるようにしてください。</translation>
    </message>
    <message>
        <source>Bytes arrive twice</source>
        <translation>バイトが二重に届く</translation>
    </message>
    <message>
        <source>Text shifted out of view</source>
        <translation>テキストが表示の外へ移動</translation>
    </message>
    <message>
        <source>Text runs into the wrong row</source>
        <translation>テキストが別の行に続く</translation>
    </message>
    <message>
        <source>Flicker</source>
        <translation>ちらつき</translation>
    </message>
    <message>
        <source>every byte arrives twice, so %1 is strobed twice or rings</source>
        <translation>すべてのバイトが 2 回届いています。%1 が 2 回ストローブされているか、リンギングしています</translation>
    </message>
    <message>
        <source>Look for a second strobe in the driver. If it has none, shorten that wire, or put about 100 ohms in series with it.</source>
        <translation>ドライバに余分なストローブがないか調べてください。なければ、その配線を短くするか、100 Ω ほどの抵抗を直列に入れてください。</translation>
    </message>
    <message>
        <source>E was already high while the pins were set up</source>
        <translation>ピンの設定中に E がすでに High でした</translation>
    </message>
    <message>
        <source>That does no harm when a whole start-up follows.</source>
        <translation>その後に完全な初期化があれば問題ありません。</translation>
    </message>
    <message>
        <source>Mend the first finding, from which this is likely to follow.</source>
        <translation>最初の指摘を直してください。これはその結果と思われます。</translation>
    </message>
    <message>
        <source>See where the data goes in the steps.</source>
        <translation>データの行き先をステップで確認してください。</translation>
    </message>
    <message>
        <source>%1 is stuck high</source>
        <translation>%1 が High に固定されています</translation>
    </message>
    <message>
        <source>%1 is stuck low</source>
        <translation>%1 が Low に固定されています</translation>
    </message>
    <message>
        <source>%1 or bridged to %2</source>
        <translation>%1 (または %2 とショート)</translation>
    </message>
    <message>
        <source>%1 and %2 are bridged</source>
        <translation>%1 と %2 がショートしています</translation>
    </message>
    <message>
        <source>one of these, which look alike here: %1</source>
        <translation>ここでは区別できない次のいずれかです: %1</translation>
    </message>
    <message>
        <source>Look for a loose wire or a blob of solder, and check the driver&apos;s pin numbers. In a capture, check the probes too.</source>
        <translation>配線の外れやはんだブリッジを探し、ドライバのピン番号を確認してください。キャプチャの場合はプローブも確認してください。</translation>
    </message>
    <message>
        <source>the driver is for an %1 backpack, and not a PCF8574: it sends the register %2 before each value</source>
        <translation>ドライバは PCF8574 用ではなく %1 バックパック用です。値の前に毎回レジスタ %2 を送っています</translation>
    </message>
    <message>
        <source>Read the name on the backpack&apos;s chip. A PCF8574 needs another library, such as LiquidCrystal_I2C or hd44780.</source>
        <translation>バックパックのチップの型番を確認してください。PCF8574 には LiquidCrystal_I2C や hd44780 など別のライブラリが必要です。</translation>
    </message>
    <message>
        <source>DB4-DB7 are in the reverse order</source>
        <translation>DB4-DB7 の順序が逆です</translation>
    </message>
    <message>
        <source>DB0-DB7 are in the reverse order</source>
        <translation>DB0-DB7 の順序が逆です</translation>
    </message>
    <message>
        <source>%1 and %2 are swapped</source>
        <translation>%1 と %2 が入れ替わっています</translation>
    </message>
    <message>
        <source>How to read &quot;%1&quot; is in doubt, so add it by itself.</source>
        <translation>「%1」の読み方が確かでないため、単独で追加してください。</translation>
    </message>
    <message>
        <source>the display is started, but nothing is written to it</source>
        <translation>ディスプレイは初期化されていますが、何も書き込まれていません</translation>
    </message>
    <message>
        <source>The firmware may be waiting for a key, or for input on its serial port.</source>
        <translation>ファームウェアがキー入力やシリアルポートからの入力を待っている可能性があります。</translation>
    </message>
    <message>
        <source>it is an XBM of the X10 kind, in 16-bit words; save it again as an ordinary XBM or a PNG</source>
        <translation>16 ビットワードの X10 形式 XBM です。通常の XBM か PNG で保存し直してください</translation>
    </message>
    <message>
        <source>it has no picture &quot;%1&quot;; it has %2. A very small array counts only with --size</source>
        <translation>画像「%1」はありません。あるのは %2 です。とても小さい配列には --size が必要です</translation>
    </message>
    <message>
        <source>its RGB565 was read with the high byte first, which is a guess; if it looks wrong, import the picture that it was made from</source>
        <translation>RGB565 を上位バイトが先として読みましたが推測です。正しく見えなければ元の画像をインポートしてください</translation>
    </message>
    <message>
        <source>the program has met a fault of its own (%1)</source>
        <translation>プログラムの内部でエラーが発生しました (%1)</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>数値</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>選択肢</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>バー</translation>
    </message>
    <message>
        <source>Vertical bar</source>
        <translation>縦バー</translation>
    </message>
    <message>
        <source>Horizontal bar</source>
        <translation>横バー</translation>
    </message>
    <message>
        <source>Big digits</source>
        <translation>大きな数字</translation>
    </message>
    <message>
        <source>Marquee</source>
        <translation>マーキー</translation>
    </message>
    <message>
        <source>Animated glyph</source>
        <translation>アニメーショングリフ</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>直線</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>四角形</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>楕円</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Change Field</source>
        <translation>フィールドを変更</translation>
    </message>
    <message>
        <source>Change Item</source>
        <translation>アイテムを変更</translation>
    </message>
    <message>
        <source>Write a glyph or an icon by its name in braces, such as {bell}.</source>
        <translation>グリフやアイコンは、{bell} のように名前を波かっこで囲んで書きます。</translation>
    </message>
    <message>
        <source>Also</source>
        <translation>追加文字</translation>
    </message>
    <message>
        <source>Under Also, list what else the text may hold that the ROM lacks, so that slots are kept for it.</source>
        <translation>テキストに入りうる文字のうち ROM にないものを「追加文字」に挙げると、そのスロットが確保されます。</translation>
    </message>
    <message>
        <source>Other characters that the field must be able to show. Problems lists any that the font lacks.</source>
        <translation>このフィールドで表示する必要があるその他の文字です。フォントにない文字は「問題」に表示されます。</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>フォント</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>倍率</translation>
    </message>
    <message>
        <source>Options, one to a line:</source>
        <translation>選択肢 (1 行に 1 つ):</translation>
    </message>
    <message>
        <source>Frames, one character or glyph to a line:</source>
        <translation>フレーム (1 行に文字かグリフ 1 つ):</translation>
    </message>
    <message>
        <source>It cannot be reached from the first screen.</source>
        <translation>最初の画面から到達できません。</translation>
    </message>
    <message>
        <source>Lead a key or an entry to it, or say that the firmware opens it.</source>
        <translation>キーか項目でこの画面へ導くか、ファームウェアが開くと指定してください。</translation>
    </message>
    <message>
        <source>It cannot be left.</source>
        <translation>この画面から出られません。</translation>
    </message>
    <message>
        <source>Give it a key or a timeout that leads away, or say that the firmware opens it.</source>
        <translation>他へ移るキーかタイムアウトを付けるか、ファームウェアが開くと指定してください。</translation>
    </message>
    <message>
        <source>A pop-up shows only its first frame.</source>
        <translation>ポップアップは最初のフレームだけを表示します。</translation>
    </message>
    <message>
        <source>Use a choice of pictures that moves.</source>
        <translation>切り替わる画像の選択肢を使ってください。</translation>
    </message>
    <message>
        <source>Its graphics do not show over &quot;%1&quot;, which uses attributes.</source>
        <translation>属性を使う「%1」の上ではグラフィックが表示されません。</translation>
    </message>
    <message>
        <source>Its attributes do not show over &quot;%1&quot;, which uses none.</source>
        <translation>属性を使わない「%1」の上では属性が表示されません。</translation>
    </message>
    <message>
        <source>Over &quot;%1&quot; its layers are combined in another way.</source>
        <translation>「%1」の上ではレイヤーの合成方法が変わります。</translation>
    </message>
    <message>
        <source>A pop-up takes the mode of the screen under it.</source>
        <translation>ポップアップは下の画面のモードになります。</translation>
    </message>
    <message>
        <source>Its minimum is above its maximum.</source>
        <translation>最小値が最大値を超えています。</translation>
    </message>
    <message>
        <source>Swap them.</source>
        <translation>入れ替えてください。</translation>
    </message>
    <message>
        <source>It has no options.</source>
        <translation>選択肢がありません。</translation>
    </message>
    <message>
        <source>Give it at least one.</source>
        <translation>1 つ以上追加してください。</translation>
    </message>
    <message>
        <source>A switch has two options, or none.</source>
        <translation>スイッチの選択肢は 2 つか、なしです。</translation>
    </message>
    <message>
        <source>Make it a choice, if it needs more.</source>
        <translation>もっと必要なら種類を選択肢にしてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is longer than its %2 characters.</source>
        <translation>「%1」は %2 文字を超えています。</translation>
    </message>
    <message>
        <source>Shorten it, or give the variable more.</source>
        <translation>短くするか、変数の長さを増やしてください。</translation>
    </message>
    <message>
        <source>Its value %1 is outside its limits, %2 to %3.</source>
        <translation>値 %1 が範囲 %2～%3 の外にあります。</translation>
    </message>
    <message>
        <source>Change the value or the limits.</source>
        <translation>値か範囲を変更してください。</translation>
    </message>
    <message>
        <source>Its conversion depends on &quot;%1&quot;, but there is no such variable.</source>
        <translation>換算は「%1」に依存しますが、その変数はありません。</translation>
    </message>
    <message>
        <source>Its conversion would overflow 32 bits at one of its limits.</source>
        <translation>範囲の端で換算が 32 ビットを超えます。</translation>
    </message>
    <message>
        <source>Give it narrower limits, or a smaller factor.</source>
        <translation>範囲を狭めるか、係数を小さくしてください。</translation>
    </message>
    <message>
        <source>%1 leads to &quot;%2&quot;, but there is no such screen.</source>
        <translation>%1 は「%2」へ移動しますが、その画面はありません。</translation>
    </message>
    <message>
        <source>%1 uses &quot;%2&quot;, but there is no such variable.</source>
        <translation>%1 は「%2」を使いますが、その変数はありません。</translation>
    </message>
    <message>
        <source>Add it, or choose another.</source>
        <translation>追加するか、別のものを選んでください。</translation>
    </message>
    <message>
        <source>An array counts from 0.</source>
        <translation>配列は 0 から数えます。</translation>
    </message>
    <message>
        <source>%1 has a condition on &quot;%2&quot; that lies outside its limits.</source>
        <translation>%1 の「%2」に対する条件が範囲の外にあります。</translation>
    </message>
    <message>
        <source>Change the condition or the limits.</source>
        <translation>条件か範囲を変更してください。</translation>
    </message>
    <message>
        <source>%1 gives a number to the text &quot;%2&quot;.</source>
        <translation>%1 はテキスト「%2」に数値を代入します。</translation>
    </message>
    <message>
        <source>Choose another variable.</source>
        <translation>別の変数を選んでください。</translation>
    </message>
    <message>
        <source>%1 gives &quot;%2&quot; a value outside its limits.</source>
        <translation>%1 は「%2」に範囲外の値を代入します。</translation>
    </message>
    <message>
        <source>%1 edits &quot;%2&quot;, but this screen has no such editable field.</source>
        <translation>%1 は「%2」を編集しますが、この画面にその編集可能なフィールドはありません。</translation>
    </message>
    <message>
        <source>Choose another, or make it editable.</source>
        <translation>別のものを選ぶか、編集可能にしてください。</translation>
    </message>
    <message>
        <source>%1 is a second menu beside &quot;%2&quot;.</source>
        <translation>%1 は「%2」に続く 2 つ目のメニューです。</translation>
    </message>
    <message>
        <source>A screen has one. Make this a submenu, or move it to another screen.</source>
        <translation>メニューは 1 画面に 1 つです。サブメニューにするか、別の画面へ移してください。</translation>
    </message>
    <message>
        <source>%1 is editable, but shows no variable.</source>
        <translation>%1 は編集可能ですが、変数を表示していません。</translation>
    </message>
    <message>
        <source>Give it one.</source>
        <translation>指定してください。</translation>
    </message>
    <message>
        <source>%1 cannot show the text &quot;%2&quot;.</source>
        <translation>%1 はテキスト「%2」を表示できません。</translation>
    </message>
    <message>
        <source>Use a text field or a marquee.</source>
        <translation>テキストフィールドかマーキーを使ってください。</translation>
    </message>
    <message>
        <source>%1 shows &quot;%2&quot;, which has no limits.</source>
        <translation>%1 が表示する「%2」には範囲がありません。</translation>
    </message>
    <message>
        <source>%1 is too narrow for some values of &quot;%2&quot;.</source>
        <translation>%1 は「%2」の一部の値には幅が足りません。</translation>
    </message>
    <message>
        <source>%1 has nothing to show for some options of &quot;%2&quot;.</source>
        <translation>%1 には「%2」の一部の選択肢に対する表示がありません。</translation>
    </message>
    <message>
        <source>Give it as many as the variable has.</source>
        <translation>変数と同じ数だけ用意してください。</translation>
    </message>
    <message>
        <source>%1 opens a level past the limit of %2.</source>
        <translation>%1 は上限 %2 を超える階層を開きます。</translation>
    </message>
    <message>
        <source>Move it up, or onto a screen of its own.</source>
        <translation>上の階層か、専用の画面へ移してください。</translation>
    </message>
    <message>
        <source>%1 opens an empty submenu.</source>
        <translation>%1 は空のサブメニューを開きます。</translation>
    </message>
    <message>
        <source>Give it entries.</source>
        <translation>項目を追加してください。</translation>
    </message>
    <message>
        <source>%1 shows no variable.</source>
        <translation>%1 は変数を表示していません。</translation>
    </message>
    <message>
        <source>%1 opens a list with no name.</source>
        <translation>%1 は名前のないリストを開きます。</translation>
    </message>
    <message>
        <source>The variables have %1 values, and the limit is %2.</source>
        <translation>変数の値が %1 個あり、上限は %2 です。</translation>
    </message>
    <message>
        <source>The texts of the variables take %1 bytes, and the limit is %2.</source>
        <translation>変数のテキストが %1 バイトあり、上限は %2 です。</translation>
    </message>
    <message>
        <source>The screens name %1 keys, and the limit is %2.</source>
        <translation>画面で使うキーが %1 個あり、上限は %2 です。</translation>
    </message>
    <message>
        <source>It comes and goes where &quot;%1&quot; changes too.</source>
        <translation>「%1」も変化する場所で表示が切り替わります。</translation>
    </message>
    <message>
        <source>Move one of them, or give both the same conditions.</source>
        <translation>どちらかを移動するか、両方に同じ条件を付けてください。</translation>
    </message>
    <message>
        <source>Glyph &quot;%1&quot; shows only on cells, and is left out.</source>
        <translation>グリフ「%1」はセル上でしか表示できないため省かれます。</translation>
    </message>
    <message>
        <source>The graphics change under the bar of menu &quot;%1&quot;.</source>
        <translation>メニュー「%1」のバーの下でグラフィックが変化します。</translation>
    </message>
    <message>
        <source>Move what changes, or give the menu a marker in place of its bar.</source>
        <translation>変化するものを移動するか、バーの代わりにマーカーを使ってください。</translation>
    </message>
    <message>
        <source>Menu &quot;%1&quot; is too narrow for any entry.</source>
        <translation>メニュー「%1」は幅が狭く、項目を表示できません。</translation>
    </message>
    <message>
        <source>Widen it.</source>
        <translation>幅を広げてください。</translation>
    </message>
    <message>
        <source>Entry &quot;%1&quot; does not fit on its line.</source>
        <translation>項目「%1」が行に収まりません。</translation>
    </message>
    <message>
        <source>Entry &quot;%1&quot; does not fit on its line beside &quot;%2&quot;.</source>
        <translation>項目「%1」は「%2」と並べると行に収まりません。</translation>
    </message>
    <message>
        <source>Shorten it, or widen the menu.</source>
        <translation>短くするか、メニューの幅を広げてください。</translation>
    </message>
    <message>
        <source>pop-ups</source>
        <translation>ポップアップ</translation>
    </message>
    <message>
        <source>variable &quot;%1&quot;</source>
        <translation>変数「%1」</translation>
    </message>
    <message>
        <source>From entry &quot;%1&quot; on, the menu may show %2 shapes at once, and it has %3 slots.</source>
        <translation>項目「%1」以降でメニューは同時に %2 個の形を表示することがありますが、スロットは %3 個です。</translation>
    </message>
    <message>
        <source>Use fewer different shapes in neighbouring entries.</source>
        <translation>隣り合う項目で使う形の種類を減らしてください。</translation>
    </message>
    <message>
        <source>Slots that are kept for pop-ups: %1.</source>
        <translation>ポップアップ用に確保されたスロット: %1。</translation>
    </message>
    <message>
        <source>A screen holds one menu, which takes its keys</source>
        <translation>キーを受け取るメニューは 1 画面に 1 つです</translation>
    </message>
    <message>
        <source>A menu has at most %1 levels, of %2 entries each</source>
        <translation>メニューは最大 %1 階層、各 %2 項目です</translation>
    </message>
    <message>
        <source>a screen has at most %1 keys</source>
        <translation>1 画面のキーは最大 %1 個です</translation>
    </message>
    <message>
        <source>This submenu has entries. Move or delete them first</source>
        <translation>このサブメニューには項目があります。先に移動するか削除してください</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>メニュー</translation>
    </message>
    <message>
        <source>A project holds at most %1 variables</source>
        <translation>1 プロジェクトの変数は最大 %1 個です</translation>
    </message>
    <message>
        <source>A keypad shield has one HD44780, and not %1; choose buttons or an encoder</source>
        <translation>キーパッドシールドは HD44780 を 1 つ搭載しており、%1 ではありません。ボタンかエンコーダーを選んでください</translation>
    </message>
    <message>
        <source>No usual pin is left for %1; give it one, or &quot;none&quot;</source>
        <translation>%1 に使える標準のピンが残っていません。ピンか &quot;none&quot; を指定してください</translation>
    </message>
    <message>
        <source>A PCF8574 works one HD44780, and not %1; choose another bus</source>
        <translation>PCF8574 が駆動するのは HD44780 1 つで、%1 ではありません。別のバスを選んでください</translation>
    </message>
    <message>
        <source>tick-writes cannot be %1; on %2 it is at least %3, or 0 for no limit</source>
        <translation>tick-writes を %1 にはできません。%2 では %3 以上、無制限なら 0 です</translation>
    </message>
    <message>
        <source>The interface needs more than the limit of %1 tables</source>
        <translation>インターフェースに必要なテーブルが上限 %1 を超えます</translation>
    </message>
    <message>
        <source>The variables and fields need more RAM than the runtime can count; shorten texts, series or arrays</source>
        <translation>変数とフィールドに必要な RAM がランタイムの扱える量を超えます。テキスト、系列、配列を短くしてください</translation>
    </message>
    <message>
        <source>expected one character or glyph</source>
        <translation>1 つの文字かグリフが必要です</translation>
    </message>
    <message>
        <source>expected either &quot;equals&quot; or a range</source>
        <translation>&quot;equals&quot; か範囲のどちらかが必要です</translation>
    </message>
    <message>
        <source>expected &quot;set&quot; with either &quot;to&quot; or &quot;add&quot;</source>
        <translation>&quot;set&quot; には &quot;to&quot; か &quot;add&quot; のどちらかが必要です</translation>
    </message>
    <message>
        <source>expected only one of &quot;screen&quot;, &quot;back&quot; and &quot;edit&quot;</source>
        <translation>&quot;screen&quot;、&quot;back&quot;、&quot;edit&quot; は 1 つだけ指定できます</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the name of another key</source>
        <translation>「%1」は別のキーの名前として使えません</translation>
    </message>
    <message>
        <source>expected as many values as &quot;count&quot; says, which is %1</source>
        <translation>&quot;count&quot; と同じ %1 個の値が必要です</translation>
    </message>
    <message>
        <source>The shield makes these connections when it is plugged on. D10 switches its backlight, and the bridge never drives that pin high, which harms many shields.</source>
        <translation>シールドを差し込むとこれらが接続されます。D10 はバックライトを切り替えます。多くのシールドを傷めるため、ブリッジはこのピンを High にしません。</translation>
    </message>
    <message>
        <source>A keypad shield has one E line, and %1 needs two; use 4 or 8 data wires</source>
        <translation>キーパッドシールドの E 線は 1 本ですが、%1 には 2 本必要です。4 本か 8 本のデータ線を使ってください</translation>
    </message>
    <message>
        <source>A keypad shield has R/W at ground, so its display cannot be read back</source>
        <translation>キーパッドシールドは R/W が接地されているため、表示を読み戻せません</translation>
    </message>
    <message>
        <source>The bridge can switch a backlight only on an I2C backpack or a keypad shield</source>
        <translation>ブリッジがバックライトを切り替えられるのは I2C バックパックかキーパッドシールドだけです</translation>
    </message>
    <message>
        <source>key &quot;%1&quot;</source>
        <translation>キー「%1」</translation>
    </message>
    <message>
        <source>the timeout</source>
        <translation>タイムアウト</translation>
    </message>
    <message>
        <source>item &quot;%1&quot;</source>
        <translation>アイテム「%1」</translation>
    </message>
    <message>
        <source>entry &quot;%1&quot;</source>
        <translation>項目「%1」</translation>
    </message>
    <message>
        <source>%1, where %2 shows as %3</source>
        <translation>%1 (%2 は %3 と表示されます)</translation>
    </message>
    <message>
        <source>There is no &quot;%1&quot;; the last index of that variable is %2</source>
        <translation>「%1」はありません。この変数の最後の添字は %2 です</translation>
    </message>
    <message>
        <source>There is no variable &quot;%1&quot;; the project has none</source>
        <translation>変数「%1」はありません。プロジェクトに変数はありません</translation>
    </message>
    <message>
        <source>There is no variable &quot;%1&quot;; the project has %2</source>
        <translation>変数「%1」はありません。プロジェクトにあるのは %2 です</translation>
    </message>
    <message>
        <source>&quot;%1&quot; gives no value; write it as NAME=VALUE</source>
        <translation>「%1」に値がありません。NAME=VALUE の形で書いてください</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too long for &quot;%2&quot;, which holds %3 characters in %4 bytes</source>
        <translation>「%1」は「%2」には長すぎます (%3 文字、%4 バイトまで)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be &quot;%2&quot;; it is %3</source>
        <translation>「%1」を「%2」にはできません。指定できるのは %3 です</translation>
    </message>
    <message>
        <source>The project cannot be played, because it has errors:</source>
        <translation>エラーがあるため、プロジェクトを再生できません:</translation>
    </message>
    <message>
        <source>A quote in the script is not closed on its line</source>
        <translation>スクリプトの引用符が行内で閉じられていません</translation>
    </message>
    <message>
        <source>expected a whole number from %1 to %2</source>
        <translation>%1～%2 の整数が必要です</translation>
    </message>
    <message>
        <source>There is no key &quot;%1&quot;; the project has %2</source>
        <translation>キー「%1」はありません。プロジェクトにあるのは %2 です</translation>
    </message>
    <message>
        <source>Word %1, &quot;%2&quot;</source>
        <translation>%1 語目「%2」</translation>
    </message>
    <message>
        <source>expected a key and how often it repeats, as in hold:up:20</source>
        <translation>hold:up:20 のように、キーと繰り返し回数が必要です</translation>
    </message>
    <message>
        <source>The GIF would have more than the limit of %1 frames</source>
        <translation>GIF のフレーム数が上限 %1 を超えます</translation>
    </message>
    <message>
        <source>the GIF cannot be made: %1</source>
        <translation>GIF を作成できません: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be read; write it as %2</source>
        <translation>「%1」を読み取れません。%2 の形で書いてください</translation>
    </message>
    <message>
        <source>%1 cannot have the level %2; an analogue pin has 0 to 1023</source>
        <translation>%1 をレベル %2 にはできません。アナログピンは 0～1023 です</translation>
    </message>
    <message>
        <source>The %1 has no analogue pin %2; choose another pin or board</source>
        <translation>%1 にアナログピン %2 はありません。別のピンかボードを選んでください</translation>
    </message>
    <message>
        <source>Shows</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Its own value</source>
        <translation>独自の値</translation>
    </message>
    <message>
        <source>Make It a Variable</source>
        <translation>変数にする</translation>
    </message>
    <message>
        <source>Users can edit it</source>
        <translation>ユーザーが編集できる</translation>
    </message>
    <message>
        <source>Has a format of its own</source>
        <translation>独自の書式を使う</translation>
    </message>
    <message>
        <source>Shown if</source>
        <translation>表示条件</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>常に</translation>
    </message>
    <message>
        <source>Blinks if</source>
        <translation>点滅条件</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>しない</translation>
    </message>
    <message>
        <source>Moves if</source>
        <translation>動作条件</translation>
    </message>
    <message>
        <source>Cycles if</source>
        <translation>切替条件</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Stays here</source>
        <translation>移動しない</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>%1 へ</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>%1 を編集</translation>
    </message>
    <message>
        <source>Goes</source>
        <translation>移動先</translation>
    </message>
    <message>
        <source>Shows another value on the glass. The project stays as it is.</source>
        <translation>別の値を表示します。プロジェクトは変更されません。</translation>
    </message>
    <message>
        <source>Try</source>
        <translation>試す</translation>
    </message>
    <message>
        <source>is above zero</source>
        <translation>が 0 より大きい</translation>
    </message>
    <message>
        <source>is</source>
        <translation>が次と等しい</translation>
    </message>
    <message>
        <source>is not</source>
        <translation>が次と異なる</translation>
    </message>
    <message>
        <source>is at least</source>
        <translation>が次以上</translation>
    </message>
    <message>
        <source>is at most</source>
        <translation>が次以下</translation>
    </message>
    <message>
        <source>is between</source>
        <translation>が次の範囲内</translation>
    </message>
    <message>
        <source>is outside</source>
        <translation>が次の範囲外</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>and</source>
        <translation>～</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>アクション</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Your firmware hears of it by this name.</source>
        <translation>ファームウェアにはこの名前で通知されます。</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>変更</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>to</source>
        <translation>次の値に</translation>
    </message>
    <message>
        <source>by</source>
        <translation>次の量だけ</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>設定値</translation>
    </message>
    <message>
        <source>Submenu</source>
        <translation>サブメニュー</translation>
    </message>
    <message>
        <source>List from the firmware</source>
        <translation>ファームウェアのリスト</translation>
    </message>
    <message>
        <source>Only shows it</source>
        <translation>表示のみ</translation>
    </message>
    <message>
        <source>Give It a New Variable</source>
        <translation>新しい変数を割り当てる</translation>
    </message>
    <message>
        <source>List</source>
        <translation>リスト</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>サンプル</translation>
    </message>
    <message>
        <source>The studio shows these in place of the firmware&apos;s items. Put commas between them.</source>
        <translation>スタジオではファームウェアの項目の代わりにこれらを表示します。カンマで区切ってください。</translation>
    </message>
    <message>
        <source>Locked if</source>
        <translation>ロック条件</translation>
    </message>
    <message>
        <source>Change Entry</source>
        <translation>項目を変更</translation>
    </message>
    <message>
        <source>The whole menu</source>
        <translation>メニュー全体</translation>
    </message>
    <message>
        <source>Arrows show that there is more</source>
        <translation>続きがあることを矢印で示す</translation>
    </message>
    <message>
        <source>A reverse bar marks the entry</source>
        <translation>反転バーで項目を示す</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>マーカー</translation>
    </message>
    <message>
        <source>Add Entry</source>
        <translation>項目を追加</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>入力</translation>
    </message>
    <message>
        <source>Delete Entry</source>
        <translation>項目を削除</translation>
    </message>
    <message>
        <source>Delete Text</source>
        <translation>テキストを削除</translation>
    </message>
    <message>
        <source>after %1 s</source>
        <translation>%1 秒後</translation>
    </message>
    <message>
        <source>pop-up</source>
        <translation>ポップアップ</translation>
    </message>
    <message>
        <source>firmware with variables, menus or keys</source>
        <translation>変数、メニュー、キーのあるファームウェア</translation>
    </message>
    <message>
        <source>The most bytes that one tick of an interface sends (default: no limit).</source>
        <translation>インターフェースの 1 ティックで送る最大バイト数 (既定: 無制限)。</translation>
    </message>
    <message>
        <source>For Arduino: the pins that are not the usual ones, such as rs=A0,e=A1,ok=8.</source>
        <translation>Arduino 用: 標準と異なるピン。例: rs=A0,e=A1,ok=8。</translation>
    </message>
    <message>
        <source>For Arduino: where the saved variables begin (default: 0).</source>
        <translation>Arduino 用: 保存する変数の先頭アドレス (既定: 0)。</translation>
    </message>
    <message>
        <source>a keypad shield has R/W at ground, so --rw cannot be wired</source>
        <translation>キーパッドシールドは R/W が接地されているため、--rw を wired にはできません</translation>
    </message>
    <message>
        <source>the run ends before its last input does</source>
        <translation>最後の入力より前に実行が終わります</translation>
    </message>
    <message>
        <source>%1 has %2 bytes, and the EEPROM of the %3 has %4</source>
        <translation>%1 は %2 バイトですが、%3 の EEPROM は %4 バイトです</translation>
    </message>
    <message>
        <source>At that second, hold that pin low for 80 ms, as in &quot;0.5:7 0.9:8&quot;.</source>
        <translation>指定した秒にピンを 80 ms Low にします。例: &quot;0.5:7 0.9:8&quot;。</translation>
    </message>
    <message>
        <source>At that second, turn an encoder on those pins, as in &quot;1:6,7:-3&quot;.</source>
        <translation>指定した秒にピン上のエンコーダーを回します。例: &quot;1:6,7:-3&quot;。</translation>
    </message>
    <message>
        <source>At that second, set an analogue pin, as in &quot;0.5:A1=512&quot;.</source>
        <translation>指定した秒にアナログピンを設定します。例: &quot;0.5:A1=512&quot;。</translation>
    </message>
    <message>
        <source>Keep the EEPROM in this file, from one run to the next.</source>
        <translation>EEPROM をこのファイルに保存し、次の実行へ引き継ぎます。</translation>
    </message>
    <message>
        <source>Give a variable this value, as in temp=30. It may be repeated.</source>
        <translation>変数に値を与えます。例: temp=30。複数指定できます。</translation>
    </message>
    <message>
        <source>Line %1 is &quot;%2&quot;, where %3 has &quot;%4&quot;.</source>
        <translation>%1 行目は「%2」ですが、%3 では「%4」です。</translation>
    </message>
    <message>
        <source>give either --keys or --script</source>
        <translation>--keys か --script のどちらかを指定してください</translation>
    </message>
    <message>
        <source>Run the interface from a script of keys, and show where it ends.</source>
        <translation>キーのスクリプトでインターフェースを実行し、最後の状態を表示します。</translation>
    </message>
    <message>
        <source>Words such as &quot;ok down cw wait:500 temp=30 open:alarm&quot;.</source>
        <translation>&quot;ok down cw wait:500 temp=30 open:alarm&quot; のような語。</translation>
    </message>
    <message>
        <source>A file of such words.</source>
        <translation>そのような語を書いたファイル。</translation>
    </message>
    <message>
        <source>The screen to start at (default: the first).</source>
        <translation>開始する画面 (既定: 最初の画面)。</translation>
    </message>
    <message>
        <source>Exit with 1 unless the glass, or the format&apos;s lines, are as in this file.</source>
        <translation>表示または形式の各行がこのファイルと異なれば 1 で終了します。</translation>
    </message>
    <message>
        <source>%1 is editable, but the key &quot;ok&quot; has another job here.</source>
        <translation>%1 は編集可能ですが、この画面ではキー「ok」に別の役割があります。</translation>
    </message>
    <message>
        <source>Let another key or an entry edit it.</source>
        <translation>別のキーか項目で編集できるようにしてください。</translation>
    </message>
    <message>
        <source>%1 has your changes and was kept, so it may lack new actions, or still have another address, class or pins. Correct those and delete its last comment, or delete the file and export again.</source>
        <translation>%1 には変更が加えられているため残しました。新しいアクションが欠けていたり、アドレス、クラス、ピンが以前のままだったりする可能性があります。修正して最後のコメントを削除するか、ファイルを削除してもう一度エクスポートしてください。</translation>
    </message>
    <message>
        <source>goes back on: %1</source>
        <translation>戻る操作: %1</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; cannot be reversed here.</source>
        <translation>フィールド「%1」はここでは反転できません。</translation>
    </message>
    <message>
        <source>That takes a graphic module, with both layers on and a mode other than AND.</source>
        <translation>グラフィックモジュールで両レイヤーをオンにし、AND 以外のモードにする必要があります。</translation>
    </message>
    <message>
        <source>Some of its first samples lie outside its limits.</source>
        <translation>初期サンプルの一部が範囲外です。</translation>
    </message>
    <message>
        <source>Give the variable limits, or the field a range of its own.</source>
        <translation>変数に上下限を付けるか、フィールドに独自の範囲を設定してください。</translation>
    </message>
    <message>
        <source>%1 shows &quot;%2&quot;, which is not a series.</source>
        <translation>%1 が表示する「%2」は系列ではありません。</translation>
    </message>
    <message>
        <source>%1 changes the series &quot;%2&quot;, which only the firmware can.</source>
        <translation>%1 は系列「%2」を変更しますが、それができるのはファームウェアだけです。</translation>
    </message>
    <message>
        <source>There are %1 series, and the limit is %2.</source>
        <translation>系列が %1 個あります。上限は %2 です。</translation>
    </message>
    <message>
        <source>There are %1 free areas, and the limit is %2.</source>
        <translation>自由領域が %1 個あります。上限は %2 です。</translation>
    </message>
    <message>
        <source>Name a picture of the library instead.</source>
        <translation>代わりにライブラリの画像の名前を書いてください。</translation>
    </message>
    <message>
        <source>It has no room for its samples.</source>
        <translation>サンプルを描く場所がありません。</translation>
    </message>
    <message>
        <source>Make it larger.</source>
        <translation>大きくしてください。</translation>
    </message>
    <message>
        <source>It has %1 columns, so it skips some samples of its series.</source>
        <translation>列が %1 しかないため、系列の一部のサンプルが飛ばされます。</translation>
    </message>
    <message>
        <source>Widen it, or shorten the series.</source>
        <translation>幅を広げるか、系列を短くしてください。</translation>
    </message>
    <message>
        <source>A label that scrolls has at most %1 characters.</source>
        <translation>スクロールするラベルは最大 %1 文字です。</translation>
    </message>
    <message>
        <source>Shorten it, or let it wrap.</source>
        <translation>短くするか、折り返してください。</translation>
    </message>
    <message>
        <source>The graphics change where field &quot;%1&quot; is reversed.</source>
        <translation>フィールド「%1」を反転する場所でグラフィックが変化します。</translation>
    </message>
    <message>
        <source>Gauge &quot;%1&quot; is too small to read.</source>
        <translation>ゲージ「%1」は小さすぎて読めません。</translation>
    </message>
    <message>
        <source>A zone of gauge &quot;%1&quot; is empty, or lies off its scale.</source>
        <translation>ゲージ「%1」のゾーンが空か、目盛りの外にあります。</translation>
    </message>
    <message>
        <source>Change its ends, or delete it.</source>
        <translation>両端を変えるか、削除してください。</translation>
    </message>
    <message>
        <source>Chart &quot;%1&quot; shows no series.</source>
        <translation>チャート「%1」に系列がありません。</translation>
    </message>
    <message>
        <source>Chart &quot;%1&quot; is longer than the limit of %2 cells.</source>
        <translation>チャート「%1」が上限の %2 セルより長くなっています。</translation>
    </message>
    <message>
        <source>There is no component &quot;%1&quot;.</source>
        <translation>コンポーネント「%1」はありません。</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; has no range.</source>
        <translation>フィールド「%1」に範囲がありません。</translation>
    </message>
    <message>
        <source>Make its maximum larger than its minimum.</source>
        <translation>最大値を最小値より大きくしてください。</translation>
    </message>
    <message>
        <source>A component cannot hold another; detach the inner one first</source>
        <translation>コンポーネントの中に別のコンポーネントは置けません。先に内側のものを切り離してください</translation>
    </message>
    <message>
        <source>A master or a component has one frame; add frames to a screen instead</source>
        <translation>マスターとコンポーネントのフレームは 1 つだけです。フレームは画面に追加してください</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a component. Detach it first</source>
        <translation>「%1」はコンポーネントです。先に切り離してください</translation>
    </message>
    <message>
        <source>group</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>Indicator</source>
        <translation>インジケーター</translation>
    </message>
    <message>
        <source>Gauge</source>
        <translation>ゲージ</translation>
    </message>
    <message>
        <source>Sparkline</source>
        <translation>スパークライン</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>チャート</translation>
    </message>
    <message>
        <source>Scroll bar</source>
        <translation>スクロールバー</translation>
    </message>
    <message>
        <source>Free area</source>
        <translation>自由領域</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>コンポーネント</translation>
    </message>
    <message>
        <source>A project holds at most %1 pictures</source>
        <translation>プロジェクトの画像は最大 %1 個です</translation>
    </message>
    <message>
        <source>there is no picture &quot;%1&quot;</source>
        <translation>画像「%1」はありません</translation>
    </message>
    <message>
        <source>Select some text or fields first</source>
        <translation>先にテキストかフィールドを選択してください</translation>
    </message>
    <message>
        <source>component</source>
        <translation>コンポーネント</translation>
    </message>
    <message>
        <source>Only a screen can lie on a master</source>
        <translation>マスターを使えるのは画面だけです</translation>
    </message>
    <message>
        <source>master</source>
        <translation>マスター</translation>
    </message>
    <message>
        <source>An array has at most %1 members</source>
        <translation>配列の要素は最大 %1 個です</translation>
    </message>
    <message>
        <source>a picture has at least one dot</source>
        <translation>画像には少なくとも 1 ドットが必要です</translation>
    </message>
    <message>
        <source>there is no label &quot;%1&quot; to override</source>
        <translation>上書きするラベル「%1」はありません</translation>
    </message>
    <message>
        <source>there is no master &quot;%1&quot;</source>
        <translation>マスター「%1」はありません</translation>
    </message>
    <message>
        <source>a component cannot hold another</source>
        <translation>コンポーネントの中に別のコンポーネントは置けません</translation>
    </message>
    <message>
        <source>there is no component &quot;%1&quot;</source>
        <translation>コンポーネント「%1」はありません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is none of: dot X Y, line X Y X Y, box X Y WIDTH HEIGHT, inverse X Y WIDTH HEIGHT, text X Y WORDS</source>
        <translation>「%1」は次のどれでもありません: dot X Y, line X Y X Y, box X Y 幅 高さ, inverse X Y 幅 高さ, text X Y 文字列</translation>
    </message>
    <message>
        <source>There is no free area &quot;%1&quot;</source>
        <translation>自由領域「%1」はありません</translation>
    </message>
    <message>
        <source>Picture Library</source>
        <translation>画像ライブラリ</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Size of the icons</source>
        <translation>アイコンの大きさ</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>スタイル</translation>
    </message>
    <message>
        <source>Needle</source>
        <translation>針</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>円弧</translation>
    </message>
    <message>
        <source>Starts at</source>
        <translation>開始角</translation>
    </message>
    <message>
        <source>Clockwise from the top</source>
        <translation>真上から時計回り</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>範囲角</translation>
    </message>
    <message>
        <source>And</source>
        <translation>第 2 系列</translation>
    </message>
    <message>
        <source>No second trace</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>塗りつぶし</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>棒</translation>
    </message>
    <message>
        <source>Sweeps, and does not scroll</source>
        <translation>スクロールせず掃引する</translation>
    </message>
    <message>
        <source>Its range follows the samples</source>
        <translation>範囲をサンプルに合わせる</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source>Takes one slot, which is reloaded</source>
        <translation>1 スロットを書き換えて使う</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>セグメント</translation>
    </message>
    <message>
        <source>Divisions</source>
        <translation>分割数</translation>
    </message>
    <message>
        <source>Fills from zero, both ways</source>
        <translation>ゼロから両方向に伸ばす</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Ticks</source>
        <translation>目盛り</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>グリッド</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>目盛りの数値</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>ゾーン %1</translation>
    </message>
    <message>
        <source>Remove It</source>
        <translation>削除する</translation>
    </message>
    <message>
        <source>from</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Mark a Zone</source>
        <translation>ゾーンを追加</translation>
    </message>
    <message>
        <source>In view</source>
        <translation>表示数</translation>
    </message>
    <message>
        <source>How many are in view at once, which gives the length of its thumb</source>
        <translation>一度に見える数です。つまみの長さが決まります</translation>
    </message>
    <message>
        <source>The firmware writes texts in it</source>
        <translation>ファームウェアが文字も描く</translation>
    </message>
    <message>
        <source>Your firmware draws here, with dots, lines, boxes and texts.</source>
        <translation>ファームウェアがここにドット、線、矩形、文字を描きます。</translation>
    </message>
    <message>
        <source>Reversed if</source>
        <translation>反転条件</translation>
    </message>
    <message>
        <source>Write a glyph or an icon by its name in braces, such as {bell}, or on dots a picture, such as {bell-8}.</source>
        <translation>グリフやアイコンは {bell} のように、ドット上の画像は {bell-8} のように、名前を波かっこで囲んで書きます。</translation>
    </message>
    <message>
        <source>A scroll bar takes their place</source>
        <translation>代わりにスクロールバー</translation>
    </message>
    <message>
        <source>Its pictures</source>
        <translation>画像の一覧</translation>
    </message>
    <message>
        <source>Remove This One</source>
        <translation>これを削除</translation>
    </message>
    <message>
        <source>Move It Earlier</source>
        <translation>前へ移動</translation>
    </message>
    <message>
        <source>Move It Later</source>
        <translation>後ろへ移動</translation>
    </message>
    <message>
        <source>Add from the Library…</source>
        <translation>ライブラリから追加…</translation>
    </message>
    <message>
        <source>Add a Picture…</source>
        <translation>画像を追加…</translation>
    </message>
    <message>
        <source>Add the Dots Painted under It</source>
        <translation>下に描いたドットを追加</translation>
    </message>
    <message>
        <source>No dots are painted under this field. Paint its next picture there first.</source>
        <translation>このフィールドの下にドットがありません。先に次の画像をそこに描いてください。</translation>
    </message>
    <message>
        <source>Add a Blank</source>
        <translation>空白を追加</translation>
    </message>
    <message>
        <source>Name it to reuse it</source>
        <translation>名前を付けると再利用できます</translation>
    </message>
    <message>
        <source>A picture with a name is in the library, and a change to it shows wherever it is used.</source>
        <translation>名前のある画像はライブラリに入り、変更は使われているすべての場所に反映されます。</translation>
    </message>
    <message>
        <source>Draw on It</source>
        <translation>この画像を描く</translation>
    </message>
    <message>
        <source>Crop and Dither…</source>
        <translation>切り抜きとディザ…</translation>
    </message>
    <message>
        <source>This is a master. Screens that lie on it: %1. Each can give its labels other texts.</source>
        <translation>これはマスターです。使っている画面: %1。各画面でラベルの文字を変えられます。</translation>
    </message>
    <message>
        <source>This is a component. Screens that have it: %1. Each place can give it other texts and variables.</source>
        <translation>これはコンポーネントです。使っている画面: %1。配置ごとに文字と変数を変えられます。</translation>
    </message>
    <message>
        <source>Change Text</source>
        <translation>文字の変更</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>マスター</translation>
    </message>
    <message>
        <source>Change Master</source>
        <translation>マスターの変更</translation>
    </message>
    <message>
        <source>Edit the Component</source>
        <translation>コンポーネントを編集</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>添字</translation>
    </message>
    <message>
        <source>It is added wherever the component shows a member of an array.</source>
        <translation>コンポーネントが配列の要素を表示する箇所で、この数が加算されます。</translation>
    </message>
    <message>
        <source>Its variables</source>
        <translation>変数</translation>
    </message>
    <message>
        <source>Its texts</source>
        <translation>文字</translation>
    </message>
    <message>
        <source>A label shows a picture by its name in braces, such as {bell-8}.</source>
        <translation>{bell-8} のように名前を波かっこで囲むと、ラベルに画像を表示できます。</translation>
    </message>
    <message>
        <source>Too long</source>
        <translation>長いとき</translation>
    </message>
    <message>
        <source>Stays on its line</source>
        <translation>1 行のまま</translation>
    </message>
    <message>
        <source>Wraps</source>
        <translation>折り返す</translation>
    </message>
    <message>
        <source>Scrolls</source>
        <translation>スクロール</translation>
    </message>
    <message>
        <source>Turned</source>
        <translation>回転</translation>
    </message>
    <message>
        <source>No</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>90° right</source>
        <translation>右へ 90°</translation>
    </message>
    <message>
        <source>Upside down</source>
        <translation>上下逆</translation>
    </message>
    <message>
        <source>90° left</source>
        <translation>左へ 90°</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小値</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大値</translation>
    </message>
    <message>
        <source>No screen uses it.</source>
        <translation>どの画面でも使われていません。</translation>
    </message>
    <message>
        <source>Used on: %1.</source>
        <translation>使用している画面: %1。</translation>
    </message>
    <message>
        <source>In a label or a menu entry, write {%1}.</source>
        <translation>ラベルやメニュー項目では {%1} と書きます。</translation>
    </message>
    <message>
        <source>give --height or --size, not both</source>
        <translation>--height と --size はどちらか一方だけ指定してください</translation>
    </message>
    <message>
        <source>For an outline font: the most rows that a line may have.</source>
        <translation>アウトラインフォント用: 1 行の最大ドット数。</translation>
    </message>
    <message>
        <source>For an outline font: how many per cent of a dot make it dark.</source>
        <translation>アウトラインフォント用: ドットを黒にする被覆率 (パーセント)。</translation>
    </message>
    <message>
        <source>For an outline font: do not fit its stems to the dots.</source>
        <translation>アウトラインフォント用: 線をドットに合わせません。</translation>
    </message>
    <message>
        <source>there is no reset pulse on /RES</source>
        <translation>/RES にリセットパルスがありません</translation>
    </message>
    <message>
        <source>The chip needs one after power-on, and may stay blank without it. If your board makes the pulse itself, leave that pin out of the wiring.</source>
        <translation>チップは電源投入後にリセットが必要で、ないと何も表示されないことがあります。基板がパルスを生成する場合は、そのピンを配線から外してください。</translation>
    </message>
    <message>
        <source>Send %1.</source>
        <translation>%1 を送信してください。</translation>
    </message>
    <message>
        <source>RAM is written, but the display is never switched on</source>
        <translation>RAM に書き込まれていますが、表示が一度もオンになっていません</translation>
    </message>
    <message>
        <source>the display is off at the end</source>
        <translation>最後に表示がオフになっています</translation>
    </message>
    <message>
        <source>The screens&apos; pictures take more than 64 KB, which is all that the firmware can address; use fewer frames, or simpler pictures</source>
        <translation>画面の画像が、ファームウェアでアドレス指定できる上限の 64 KB を超えています。フレームを減らすか、画像を単純にしてください</translation>
    </message>
    <message>
        <source>expected an I2C address in hex, from 08 to 77</source>
        <translation>08 から 77 までの 16 進 I2C アドレスが必要です</translation>
    </message>
    <message>
        <source>the %1 drives at most %2 dots</source>
        <translation>%1 が駆動できるのは最大 %2 ドットです</translation>
    </message>
    <message>
        <source>the %1 has only one way to wire its glass</source>
        <translation>%1 の表示面の配線方法は 1 通りだけです</translation>
    </message>
    <message>
        <source>page %1, column %2</source>
        <translation>ページ %1、列 %2</translation>
    </message>
    <message>
        <source>nowhere</source>
        <translation>該当なし</translation>
    </message>
    <message>
        <source>Read the fetched byte, %1, and fetch that of %2</source>
        <translation>取得済みのバイト %1 を読み出し、%2 のバイトを取得</translation>
    </message>
    <message>
        <source>Set the low four bits of the column to %1</source>
        <translation>列の下位 4 ビットを %1 に設定</translation>
    </message>
    <message>
        <source>Set the high four bits of the column to %1</source>
        <translation>列の上位 4 ビットを %1 に設定</translation>
    </message>
    <message>
        <source>Set the start line to %1</source>
        <translation>開始ラインを %1 に設定</translation>
    </message>
    <message>
        <source>Set the page to %1</source>
        <translation>ページを %1 に設定</translation>
    </message>
    <message>
        <source>Mirrored rows: %1</source>
        <translation>行の反転: %1</translation>
    </message>
    <message>
        <source>Mirrored columns: %1</source>
        <translation>列の反転: %1</translation>
    </message>
    <message>
        <source>All dots set: %1</source>
        <translation>全ドット点灯: %1</translation>
    </message>
    <message>
        <source>Inverse: %1</source>
        <translation>白黒反転: %1</translation>
    </message>
    <message>
        <source>Set the contrast</source>
        <translation>コントラストを設定</translation>
    </message>
    <message>
        <source>Begin read-modify-write</source>
        <translation>リードモディファイライトを開始</translation>
    </message>
    <message>
        <source>End read-modify-write</source>
        <translation>リードモディファイライトを終了</translation>
    </message>
    <message>
        <source>No operation</source>
        <translation>何もしない</translation>
    </message>
    <message>
        <source>This glass is upright with %1 and %2.</source>
        <translation>この表示面は %1 と %2 で正立します。</translation>
    </message>
    <message>
        <source>the picture is mirrored, since only one of the two flips suits this glass</source>
        <translation>2 つの反転設定の片方しかこの表示面に合っていないため、画像が鏡像になっています</translation>
    </message>
    <message>
        <source>A0 or A1 came after the last picture, which it does not mirror</source>
        <translation>A0 または A1 が最後の画像の後に送られたため、その画像は反転されません</translation>
    </message>
    <message>
        <source>It changes only later writes, so send the picture again.</source>
        <translation>以降の書き込みにだけ影響するので、画像を送り直してください。</translation>
    </message>
    <message>
        <source>the picture is upside down</source>
        <translation>画像が上下逆です</translation>
    </message>
    <message>
        <source>the top and bottom halves are swapped, since the start line is %1</source>
        <translation>開始ラインが %1 のため、上半分と下半分が入れ替わっています</translation>
    </message>
    <message>
        <source>The code is for other glass. This one needs %1.</source>
        <translation>別の表示面向けのコードです。この表示面には %1 が必要です。</translation>
    </message>
    <message>
        <source>%1: argument %2 is %3</source>
        <translation>%1: 引数 %2 は %3</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>コントラスト</translation>
    </message>
    <message>
        <source>Inverse</source>
        <translation>白黒反転</translation>
    </message>
    <message>
        <source>All dots set</source>
        <translation>全ドット点灯</translation>
    </message>
    <message>
        <source>Mirrored columns</source>
        <translation>列の反転</translation>
    </message>
    <message>
        <source>Mirrored rows</source>
        <translation>行の反転</translation>
    </message>
    <message>
        <source>Start line</source>
        <translation>開始ライン</translation>
    </message>
    <message>
        <source>The code is for glass that is wired in another way. Choose the driver&apos;s set-up for this module.</source>
        <translation>配線の異なる表示面向けのコードです。ドライバーでこのモジュール用の設定を選んでください。</translation>
    </message>
    <message>
        <source>a whole frame is sent in one run, and only one page is drawn, since the page does not count on</source>
        <translation>フレーム全体を一度に送っていますが、ページは自動で進まないため 1 ページしか描かれません</translation>
    </message>
    <message>
        <source>Set the page and the column before each row of bytes.</source>
        <translation>バイトの各行の前にページと列を設定してください。</translation>
    </message>
    <message>
        <source>A5 is left on, which sets all dots whatever RAM holds</source>
        <translation>A5 が有効のままで、RAM の内容にかかわらず全ドットが点灯します</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes no value</source>
        <translation>「%1」は値を取りません</translation>
    </message>
    <message>
        <source>an I2C address of seven bits, in hex</source>
        <translation>7 ビットの 16 進 I2C アドレス</translation>
    </message>
    <message>
        <source>&quot;select&quot; takes 1, 2, 3, both or all</source>
        <translation>「select」には 1、2、3、both、all のいずれかを指定します</translation>
    </message>
    <message>
        <source>The cell font has no %1, and there is no glyph for it.</source>
        <translation>セルフォントに %1 がなく、そのグリフもありません。</translation>
    </message>
    <message>
        <source>%1 cannot be driven by &quot;%2&quot;; it has %3</source>
        <translation>%1 は「%2」では駆動できません。使えるのは %3 です</translation>
    </message>
    <message>
        <source>painted dots</source>
        <translation>描いたドット</translation>
    </message>
    <message>
        <source>the cursor</source>
        <translation>カーソル</translation>
    </message>
    <message>
        <source>typed text</source>
        <translation>入力したテキスト</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>ほか %1 件</translation>
    </message>
    <message>
        <source>Parts of this screen do not fit on the glass: %1.</source>
        <translation>この画面の一部が表示面に収まりません: %1。</translation>
    </message>
    <message>
        <source>They are kept in the project; move them in, or choose a larger module.</source>
        <translation>プロジェクトには残っています。中へ移動するか、より大きなモジュールを選んでください。</translation>
    </message>
    <message>
        <source>A part of the place of a band</source>
        <translation>バンドの位置の一部</translation>
    </message>
    <message>
        <source>Set the column to %1</source>
        <translation>列を %1 に設定</translation>
    </message>
    <message>
        <source>Controller %1</source>
        <translation>コントローラー %1</translation>
    </message>
    <message>
        <source>%1, start line %2, page %3, column %4</source>
        <translation>%1、開始ライン %2、ページ %3、列 %4</translation>
    </message>
    <message>
        <source>this is an ST7920 driver on a KS0108</source>
        <translation>KS0108 に ST7920 用のドライバーを使っています</translation>
    </message>
    <message>
        <source>The boards look alike. One with pins marked CS1 and CS2 has a KS0108, and one with PSB an ST7920.</source>
        <translation>基板はよく似ています。CS1 と CS2 のピンがあれば KS0108、PSB があれば ST7920 です。</translation>
    </message>
    <message>
        <source>all data goes to several chips at once, so the halves are alike</source>
        <translation>すべてのデータが複数のチップに同時に送られるため、左右が同じ表示になります</translation>
    </message>
    <message>
        <source>Select one chip at a time. The selects may be active low.</source>
        <translation>チップは 1 つずつ選択してください。選択線はアクティブローの場合があります。</translation>
    </message>
    <message>
        <source>each page is filled from the right chip first, so the halves are swapped</source>
        <translation>各ページが右のチップから書かれるため、左右が入れ替わっています</translation>
    </message>
    <message>
        <source>Exchange CS1 and CS2, or give the driver the other polarity.</source>
        <translation>CS1 と CS2 を入れ替えるか、ドライバーの極性を逆にしてください。</translation>
    </message>
    <message>
        <source>128 bytes are written to one chip, so the right half lands on the left</source>
        <translation>1 つのチップに 128 バイト書き込むため、右半分が左に表示されます</translation>
    </message>
    <message>
        <source>Select the next chip after 64 bytes, and set its page and column.</source>
        <translation>64 バイトごとに次のチップを選択し、そのページと列を設定してください。</translation>
    </message>
    <message>
        <source>3F or the start line has reached only some of the chips, so one half is blank or scrolls alone</source>
        <translation>3F または開始ラインが一部のチップにしか届いていないため、半分が空白か、半分だけスクロールします</translation>
    </message>
    <message>
        <source>Each chip has its own. Send them to all.</source>
        <translation>設定はチップごとにあります。すべてに送信してください。</translation>
    </message>
    <message>
        <source>blank</source>
        <translation>空白</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>通常</translation>
    </message>
    <message>
        <source>inverse</source>
        <translation>白黒反転</translation>
    </message>
    <message>
        <source>all dots set</source>
        <translation>全ドット点灯</translation>
    </message>
    <message>
        <source>power %1, %2 addressing, %3</source>
        <translation>電源 %1、%2アドレス指定、%3</translation>
    </message>
    <message>
        <source>vertical</source>
        <translation>垂直</translation>
    </message>
    <message>
        <source>horizontal</source>
        <translation>水平</translation>
    </message>
    <message>
        <source>extended commands</source>
        <translation>拡張コマンド</translation>
    </message>
    <message>
        <source>basic commands</source>
        <translation>基本コマンド</translation>
    </message>
    <message>
        <source>rows of 84 bytes are sent with vertical addressing, so their columns scatter downwards</source>
        <translation>84 バイトの行を垂直アドレス指定で送っているため、列が下方向に散らばります</translation>
    </message>
    <message>
        <source>a run of %1 bytes is of a bitmap that is wider than 84 dots, so the picture is sheared</source>
        <translation>連続する %1 バイトは幅が 84 ドットを超えるビットマップのものなので、画像が斜めにずれます</translation>
    </message>
    <message>
        <source>A frame is 6 banks of 84 bytes.</source>
        <translation>1 フレームは 84 バイトのバンク 6 つです。</translation>
    </message>
    <message>
        <source>frames that are not 504 bytes follow each other with no address, so each starts further on</source>
        <translation>504 バイトでないフレームがアドレス指定なしで続くため、開始位置が毎回ずれます</translation>
    </message>
    <message>
        <source>Function: %1</source>
        <translation>ファンクション: %1</translation>
    </message>
    <message>
        <source>Set the contrast to %1</source>
        <translation>コントラストを %1 に設定</translation>
    </message>
    <message>
        <source>Set the bias to %1</source>
        <translation>バイアスを %1 に設定</translation>
    </message>
    <message>
        <source>Set the temperature coefficient to %1</source>
        <translation>温度係数を %1 に設定</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>バイアス</translation>
    </message>
    <message>
        <source>an address is sent in the extended set, where a column changes the contrast instead</source>
        <translation>拡張セットでアドレスを送っているため、列の指定がコントラストを変えてしまいます</translation>
    </message>
    <message>
        <source>Send 20 after setting the contrast.</source>
        <translation>コントラストの設定後に 20 を送信してください。</translation>
    </message>
    <message>
        <source>the chip is still powered down, as after its reset</source>
        <translation>チップがリセット直後と同じパワーダウン状態のままです</translation>
    </message>
    <message>
        <source>Begin with %1.</source>
        <translation>まず %1 を試してください。</translation>
    </message>
    <message>
        <source>the contrast is 0, so the glass stays blank; in the basic set its command is taken for a column</source>
        <translation>コントラストが 0 のため何も表示されません。基本セットではそのコマンドは列の指定とみなされます</translation>
    </message>
    <message>
        <source>the contrast gives %1 V, so the glass is all dark</source>
        <translation>コントラストが %1 V になるため、表示面が真っ黒になります</translation>
    </message>
    <message>
        <source>09 is left on, which sets all dots whatever RAM holds</source>
        <translation>09 が有効のままで、RAM の内容にかかわらず全ドットが点灯します</translation>
    </message>
    <message>
        <source>a PCD8544 has glass of 84x48 dots</source>
        <translation>PCD8544 の表示面は 84x48 ドットです</translation>
    </message>
    <message>
        <source>by pages</source>
        <translation>ページ単位</translation>
    </message>
    <message>
        <source>Charge pump</source>
        <translation>チャージポンプ</translation>
    </message>
    <message>
        <source>%1, on alternate pads, offset %2</source>
        <translation>%1、交互のパッド、オフセット %2</translation>
    </message>
    <message>
        <source>%1, on pads in order, offset %2</source>
        <translation>%1、連続のパッド、オフセット %2</translation>
    </message>
    <message>
        <source>Addressing</source>
        <translation>アドレス指定</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>ウィンドウ</translation>
    </message>
    <message>
        <source>pages %1 to %2, columns %3 to %4</source>
        <translation>ページ %1～%2、列 %3～%4</translation>
    </message>
    <message>
        <source>Scrolling</source>
        <translation>スクロール</translation>
    </message>
    <message>
        <source>this is an SSD1306 driver on an SH1106, which has no windows, so only one page changes</source>
        <translation>ウィンドウのない SH1106 に SSD1306 用のドライバーを使っているため、1 ページしか変わりません</translation>
    </message>
    <message>
        <source>Most 1.3 inch modules have an SH1106. Choose the driver for that chip.</source>
        <translation>1.3 インチのモジュールの多くは SH1106 です。そのチップ用のドライバーを選んでください。</translation>
    </message>
    <message>
        <source>the charge pump is off, so the panel stays dark</source>
        <translation>チャージポンプがオフのため、パネルが点灯しません</translation>
    </message>
    <message>
        <source>this is the set-up of a %1x%2 panel on glass with %3 rows, so the picture is stretched, squeezed or cut</source>
        <translation>%3 行の表示面に %1x%2 パネル用の設定を使っているため、画像が伸びたり縮んだり欠けたりします</translation>
    </message>
    <message>
        <source>an OLED has at least 16 rows</source>
        <translation>OLED には 16 行以上が必要です</translation>
    </message>
    <message>
        <source>this is an SSD1306 driver on an SH1106, whose glass begins at column 2, so the picture is moved by 2</source>
        <translation>表示面が列 2 から始まる SH1106 に SSD1306 用のドライバーを使っているため、画像が 2 列ずれます</translation>
    </message>
    <message>
        <source>this is an SH1106 driver on an SSD1306, whose glass begins at column 0, so the picture is moved by 2 and wraps</source>
        <translation>表示面が列 0 から始まる SSD1306 に SH1106 用のドライバーを使っているため、画像が 2 列ずれて回り込みます</translation>
    </message>
    <message>
        <source>Choose the driver for the %1.</source>
        <translation>%1 用のドライバーを選んでください。</translation>
    </message>
    <message>
        <source>Set the number of rows, less one</source>
        <translation>行数から 1 を引いた値を設定</translation>
    </message>
    <message>
        <source>Set the display offset</source>
        <translation>表示オフセットを設定</translation>
    </message>
    <message>
        <source>Set how the rows are wired</source>
        <translation>行の配線方法を設定</translation>
    </message>
    <message>
        <source>Switch the charge pump</source>
        <translation>チャージポンプを切り替え</translation>
    </message>
    <message>
        <source>Set the current reference</source>
        <translation>基準電流を設定</translation>
    </message>
    <message>
        <source>Set the clock</source>
        <translation>クロックを設定</translation>
    </message>
    <message>
        <source>Set the pre-charge</source>
        <translation>プリチャージを設定</translation>
    </message>
    <message>
        <source>Set the deselect level</source>
        <translation>非選択レベルを設定</translation>
    </message>
    <message>
        <source>Set the pump&apos;s voltage</source>
        <translation>ポンプ電圧を設定</translation>
    </message>
    <message>
        <source>An SSD1306&apos;s command, which is ignored</source>
        <translation>SSD1306 のコマンド (無視されます)</translation>
    </message>
    <message>
        <source>Set the addressing mode</source>
        <translation>アドレス指定モードを設定</translation>
    </message>
    <message>
        <source>Set the window&apos;s columns</source>
        <translation>ウィンドウの列を設定</translation>
    </message>
    <message>
        <source>Set the window&apos;s pages</source>
        <translation>ウィンドウのページを設定</translation>
    </message>
    <message>
        <source>Set fading</source>
        <translation>フェードを設定</translation>
    </message>
    <message>
        <source>Set the zoom</source>
        <translation>ズームを設定</translation>
    </message>
    <message>
        <source>Set up a scroll</source>
        <translation>スクロールを設定</translation>
    </message>
    <message>
        <source>Scroll by one column</source>
        <translation>1 列スクロール</translation>
    </message>
    <message>
        <source>Scrolling: %1</source>
        <translation>スクロール: %1</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>電源</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>電圧</translation>
    </message>
    <message>
        <source>%1 V, bias 1/%2</source>
        <translation>%1 V、バイアス 1/%2</translation>
    </message>
    <message>
        <source>the glass stays blank, since the power is only partly on: %1</source>
        <translation>電源が一部しかオンでないため、何も表示されません: %1</translation>
    </message>
    <message>
        <source>the contrast gives only %1 V, so the glass stays blank</source>
        <translation>コントラストが %1 V にしかならないため、何も表示されません</translation>
    </message>
    <message>
        <source>The glass has 128 of the 132 columns, so changing A0 or A1 moves the first column by 4.</source>
        <translation>表示面は 132 列のうち 128 列なので、A0 と A1 を切り替えると先頭の列が 4 ずれます。</translation>
    </message>
    <message>
        <source>The code is for other glass, such as Adafruit&apos;s, which also has its top and bottom halves swapped. Choose the driver&apos;s set-up for this module.</source>
        <translation>Adafruit 製など、上下の半分も入れ替わっている別の表示面向けのコードです。ドライバーでこのモジュール用の設定を選んでください。</translation>
    </message>
    <message>
        <source>booster %1, regulator %2, follower %3</source>
        <translation>昇圧 %1、レギュレーター %2、フォロワー %3</translation>
    </message>
    <message>
        <source>Set the regulator&apos;s ratio to %1</source>
        <translation>レギュレーターの比を %1 に設定</translation>
    </message>
    <message>
        <source>Power: %1</source>
        <translation>電源: %1</translation>
    </message>
    <message>
        <source>Static indicator: %1</source>
        <translation>スタティックインジケーター: %1</translation>
    </message>
    <message>
        <source>Set the booster&apos;s ratio</source>
        <translation>昇圧比を設定</translation>
    </message>
    <message>
        <source>Reset the address, the rows and the contrast</source>
        <translation>アドレス、行、コントラストをリセット</translation>
    </message>
    <message>
        <source>%1 bits, %2</source>
        <translation>%1 ビット、%2</translation>
    </message>
    <message>
        <source>%1, cursor %2, blinking %3</source>
        <translation>%1、カーソル %2、点滅 %3</translation>
    </message>
    <message>
        <source>Set the graphic row to %1</source>
        <translation>グラフィック行を %1 に設定</translation>
    </message>
    <message>
        <source>Reverse line %1, or put it back</source>
        <translation>行 %1 を反転、または元に戻す</translation>
    </message>
    <message>
        <source>Stand by</source>
        <translation>スタンバイ</translation>
    </message>
    <message>
        <source>Set the %1 word to %2</source>
        <translation>%1 のワードを %2 に設定</translation>
    </message>
    <message>
        <source>Shift the text by a word</source>
        <translation>テキストを 1 ワードシフト</translation>
    </message>
    <message>
        <source>Move the cursor by a word</source>
        <translation>カーソルを 1 ワード移動</translation>
    </message>
    <message>
        <source>Counting up: %1, shifting: %2</source>
        <translation>カウントアップ: %1、シフト: %2</translation>
    </message>
    <message>
        <source>Return to the first word of the text</source>
        <translation>テキストの先頭ワードに戻る</translation>
    </message>
    <message>
        <source>Clear the text, but not the graphics</source>
        <translation>テキストを消去 (グラフィックは残す)</translation>
    </message>
    <message>
        <source>%1, graphics %2</source>
        <translation>%1、グラフィック %2</translation>
    </message>
    <message>
        <source>%1 row %2, byte %3</source>
        <translation>%1 行 %2、バイト %3</translation>
    </message>
    <message>
        <source>%1 word %2, byte %3</source>
        <translation>%1 ワード %2、バイト %3</translation>
    </message>
    <message>
        <source>an ST7920 has 32 or 64 rows, and a width that is a multiple of 16</source>
        <translation>ST7920 の行数は 32 か 64 で、幅は 16 の倍数です</translation>
    </message>
    <message>
        <source>graphic addresses are sent in the basic set, so the picture goes into the text RAM</source>
        <translation>グラフィックアドレスを基本セットで送っているため、画像がテキスト RAM に入ります</translation>
    </message>
    <message>
        <source>graphics are written, but never switched on</source>
        <translation>グラフィックが書き込まれていますが、一度もオンになっていません</translation>
    </message>
    <message>
        <source>a later 34 has switched the graphics off again</source>
        <translation>後の 34 でグラフィックが再びオフになりました</translation>
    </message>
    <message>
        <source>rows 32 to 63 are addressed as such, where the glass does not show them</source>
        <translation>行 32～63 をそのままのアドレスで指定していますが、そこは表示面に出ません</translation>
    </message>
    <message>
        <source>The lower half is words 8 to 15 of rows 0 to 31.</source>
        <translation>下半分は行 0～31 のワード 8～15 です。</translation>
    </message>
    <message>
        <source>the picture looks like a bitmap in vertical bytes, which shows as scrambled blocks</source>
        <translation>縦方向バイトのビットマップのようで、崩れたブロックとして表示されます</translation>
    </message>
    <message>
        <source>On this chip a byte lies across, with bit 7 at the left.</source>
        <translation>このチップではバイトは横方向で、ビット 7 が左端です。</translation>
    </message>
    <message>
        <source>The four rows begin at 80, 90, 88 and 98.</source>
        <translation>4 つの行は 80、90、88、98 から始まります。</translation>
    </message>
    <message>
        <source>C0 is an HD44780&apos;s second row, and here it is the first again</source>
        <translation>C0 は HD44780 では 2 行目ですが、ここでは 1 行目に戻ります</translation>
    </message>
    <message>
        <source>text runs on from the first row into the third</source>
        <translation>テキストが 1 行目から 3 行目に続いています</translation>
    </message>
    <message>
        <source>text is sent as UTF-8, whose bytes from A1 up show as Chinese glyphs</source>
        <translation>テキストが UTF-8 で送られており、A1 以上のバイトは漢字のグリフとして表示されます</translation>
    </message>
    <message>
        <source>The ROM has only ASCII and a few signs in narrow letters.</source>
        <translation>ROM の半角文字は ASCII と少数の記号だけです。</translation>
    </message>
    <message>
        <source>the text has Chinese glyphs, which the studio shows as boxes</source>
        <translation>テキストに漢字のグリフがあり、LCD Studio では四角で表示されます</translation>
    </message>
    <message>
        <source>text cuts holes in the graphics, since the layers are combined by XOR</source>
        <translation>レイヤーが XOR で合成されるため、テキストがグラフィックを抜いています</translation>
    </message>
    <message>
        <source>Clear the text with 01 in the basic set, or the graphics under it.</source>
        <translation>基本セットの 01 でテキストを消すか、その下のグラフィックを消してください。</translation>
    </message>
    <message>
        <source>this is a KS0108 driver on an ST7920</source>
        <translation>ST7920 に KS0108 用のドライバーを使っています</translation>
    </message>
    <message>
        <source>01 came in the extended set, where it means standby and not Clear</source>
        <translation>01 が拡張セットで送られました。そこではクリアではなくスタンバイを意味します</translation>
    </message>
    <message>
        <source>Send 30 first. Clear never erases graphics.</source>
        <translation>先に 30 を送信してください。クリアでグラフィックは消えません。</translation>
    </message>
    <message>
        <source>expected %1 texts, one for each chip, with a 0, a 1 or a - for each select line</source>
        <translation>チップごとに 1 つ、計 %1 個のテキストが必要です。各選択線に 0、1、- のいずれかを書きます</translation>
    </message>
    <message>
        <source>no levels select chip %1 alone</source>
        <translation>チップ %1 だけを選択するレベルがありません</translation>
    </message>
    <message>
        <source>a controller was selected that the module does not have</source>
        <translation>モジュールにないコントローラーが選択されました</translation>
    </message>
    <message>
        <source>two controllers were read at once</source>
        <translation>2 つのコントローラーが同時に読み出されました</translation>
    </message>
    <message>
        <source>%1 came over a bus that this module does not have</source>
        <translation>%1 がこのモジュールにないバスから届きました</translation>
    </message>
    <message>
        <source>an I2C write has %1 where a control byte belongs</source>
        <translation>I2C 書き込みの制御バイトの位置に %1 があります</translation>
    </message>
    <message>
        <source>the argument of command %1 was sent as data, so the next command takes its place</source>
        <translation>コマンド %1 の引数がデータとして送られたため、次のコマンドが引数になります</translation>
    </message>
    <message>
        <source>RAM is written while a scroll runs, so the picture creeps or tears</source>
        <translation>スクロール中に RAM に書き込んでいるため、画像がずれたり乱れたりします</translation>
    </message>
    <message>
        <source>data is written before the page and the column are set</source>
        <translation>ページと列を設定する前にデータが書き込まれています</translation>
    </message>
    <message>
        <source>data is written straight after a read, which has moved the column on</source>
        <translation>読み出しで列が進んだ直後にデータが書き込まれています</translation>
    </message>
    <message>
        <source>a byte came %1 µs after the one before; the datasheet asks for %2 µs</source>
        <translation>バイトが前のバイトの %1 µs 後に届きました。データシートでは %2 µs が必要です</translation>
    </message>
    <message>
        <source>the serial clock has a period of %1 ns</source>
        <translation>シリアルクロックの周期が %1 ns です</translation>
    </message>
    <message>
        <source>White OLED</source>
        <translation>白色 OLED</translation>
    </message>
    <message>
        <source>Blue OLED</source>
        <translation>青色 OLED</translation>
    </message>
    <message>
        <source>Blue OLED with a yellow band</source>
        <translation>黄色の帯付き青色 OLED</translation>
    </message>
    <message>
        <source>The picture of %1 cannot be turned upside down</source>
        <translation>%1 の画像は上下逆にできません</translation>
    </message>
    <message>
        <source>The contrast cannot be %1; on %2 it is from 0 to %3</source>
        <translation>コントラストは %1 にできません。%2 では 0～%3 です</translation>
    </message>
    <message>
        <source>Your own modules</source>
        <translation>独自のモジュール</translation>
    </message>
    <message>
        <source>Character LCDs</source>
        <translation>キャラクター LCD</translation>
    </message>
    <message>
        <source>OLEDs</source>
        <translation>OLED</translation>
    </message>
    <message>
        <source>Graphic LCDs</source>
        <translation>グラフィック LCD</translation>
    </message>
    <message>
        <source>Any other display</source>
        <translation>その他のディスプレイ</translation>
    </message>
    <message>
        <source>Serial, with PSB low</source>
        <translation>シリアル (PSB は Low)</translation>
    </message>
    <message>
        <source>Any display of %1×%2</source>
        <translation>任意のディスプレイ %1×%2</translation>
    </message>
    <message>
        <source>%1×%2 dots, through a library</source>
        <translation>%1×%2 ドット、ライブラリ経由</translation>
    </message>
    <message>
        <source>This is a 3.3 V part, which 5 V can destroy. Supply it from 3.3 V, and give each signal of a 5 V board a level shifter.</source>
        <translation>これは 3.3 V の部品で、5 V では壊れることがあります。3.3 V で給電し、5 V ボードの各信号にはレベルシフターを入れてください。</translation>
    </message>
    <message>
        <source>Pin %1, PSB, is low for the serial line and high for parallel. Some boards tie it already, and wiring it the other way then shorts the supply, so measure it first.</source>
        <translation>ピン %1 (PSB) はシリアルでは Low、パラレルでは High にします。基板上で固定済みの場合、逆に配線すると電源がショートするので、先に測定してください。</translation>
    </message>
    <message>
        <source>Boards that look alike have the two supply pins in either order, and the wrong one destroys them. Go by the print on yours.</source>
        <translation>見た目が同じ基板でも 2 本の電源ピンの順序が異なり、間違えると壊れます。お手元の基板の印字に従ってください。</translation>
    </message>
    <message>
        <source>Its sizes and its order of pins are typical ones, so compare them with your own module&apos;s.</source>
        <translation>寸法とピン順は代表的なものです。お手元のモジュールと比べてください。</translation>
    </message>
    <message>
        <source>The studio&apos;s own letters</source>
        <translation>LCD Studio 独自の文字</translation>
    </message>
    <message>
        <source>The driver &quot;%1&quot; is for the module &quot;bitmap&quot;, and %2 has a driver of its own; leave it out</source>
        <translation>ドライバー「%1」はモジュール「bitmap」用で、%2 には専用のドライバーがあります。指定を外してください</translation>
    </message>
    <message>
        <source>The driver &quot;%1&quot; works one HD44780, and not %2; leave it out</source>
        <translation>ドライバー「%1」は HD44780 1 個用で、%2 には使えません。指定を外してください</translation>
    </message>
    <message>
        <source>Wait after each byte, or read the busy flag.</source>
        <translation>各バイトの後で待つか、ビジーフラグを読んでください。</translation>
    </message>
    <message>
        <source>Choose a slower clock.</source>
        <translation>より遅いクロックを選んでください。</translation>
    </message>
    <message>
        <source>After the address, send 00 before commands and 40 before data. Without it, pictures run as commands.</source>
        <translation>アドレスの後、コマンドの前には 00、データの前には 40 を送信してください。ないと画像がコマンドとして実行されます。</translation>
    </message>
    <message>
        <source>Arguments are commands too, with D/C low.</source>
        <translation>引数もコマンドなので、D/C を Low にします。</translation>
    </message>
    <message>
        <source>Stop the scroll with 2E, and then send the whole picture again.</source>
        <translation>2E でスクロールを止めてから、画像全体を送り直してください。</translation>
    </message>
    <message>
        <source>Set the column again before writing.</source>
        <translation>書き込む前に列を設定し直してください。</translation>
    </message>
    <message>
        <source>After setting the address, read twice and use the second byte.</source>
        <translation>アドレスの設定後は 2 回読み出し、2 バイト目を使ってください。</translation>
    </message>
    <message>
        <source>Keep within the glass, and set the address anew for each page.</source>
        <translation>表示面の範囲内にとどめ、ページごとにアドレスを設定し直してください。</translation>
    </message>
    <message>
        <source>No voltage for the glass</source>
        <translation>表示面の駆動電圧がない</translation>
    </message>
    <message>
        <source>Contrast out of range</source>
        <translation>コントラストが範囲外</translation>
    </message>
    <message>
        <source>Driver for another controller</source>
        <translation>別のコントローラー用のドライバー</translation>
    </message>
    <message>
        <source>Set-up for other glass</source>
        <translation>別の表示面用の設定</translation>
    </message>
    <message>
        <source>Picture turned or mirrored</source>
        <translation>画像の回転または鏡像</translation>
    </message>
    <message>
        <source>Picture sent in the wrong order</source>
        <translation>画像の送信順が誤り</translation>
    </message>
    <message>
        <source>Chips selected wrongly</source>
        <translation>チップ選択の誤り</translation>
    </message>
    <message>
        <source>I2C writes framed wrongly</source>
        <translation>I2C 書き込みの形式の誤り</translation>
    </message>
    <message>
        <source>the control byte 40 comes again within each write, and shows as a stray column</source>
        <translation>制御バイト 40 が各書き込みの途中にも現れ、余分な列として表示されます</translation>
    </message>
    <message>
        <source>Send it once, straight after the address.</source>
        <translation>アドレスの直後に 1 回だけ送信してください。</translation>
    </message>
    <message>
        <source>every write of data ends after 32 bytes, and the rest of the picture never arrives</source>
        <translation>データの書き込みが毎回 32 バイトで終わり、画像の残りが届きません</translation>
    </message>
    <message>
        <source>The Wire library of an AVR holds no more. Cut the data into writes of that size.</source>
        <translation>AVR の Wire ライブラリはそれ以上保持できません。データをその大きさに分けて書き込んでください。</translation>
    </message>
    <message>
        <source>the driver calls the wrong I2C address, %1, where nothing answers</source>
        <translation>ドライバーが誤った I2C アドレス %1 を呼び出しており、応答がありません</translation>
    </message>
    <message>
        <source>Boards print the address doubled. Give the driver %1.</source>
        <translation>基板にはアドレスが 2 倍の値で印字されています。ドライバーには %1 を指定してください。</translation>
    </message>
    <message>
        <source>This module answers at %1, as its jumper is set.</source>
        <translation>このモジュールはジャンパーの設定に応じて %1 で応答します。</translation>
    </message>
    <message>
        <source>/RES is left low, which holds the display in reset</source>
        <translation>/RES が Low のままで、ディスプレイがリセット状態です</translation>
    </message>
    <message>
        <source>Pulse it low, and then keep it high.</source>
        <translation>一度 Low にしてから High に保ってください。</translation>
    </message>
    <message>
        <source>the clock runs while the display is not selected</source>
        <translation>ディスプレイが選択されていない間にクロックが動いています</translation>
    </message>
    <message>
        <source>On an ST7920&apos;s serial line, RS is the select and no D/C line, and it selects when it is high.</source>
        <translation>ST7920 のシリアルでは RS は D/C ではなく選択線で、High で選択されます。</translation>
    </message>
    <message>
        <source>Keep /CS low and /RES high while sending.</source>
        <translation>送信中は /CS を Low、/RES を High に保ってください。</translation>
    </message>
    <message>
        <source>The bridge finds no display on I2C. Check its supply, SDA and SCL</source>
        <translation>ブリッジが I2C 上にディスプレイを見つけられません。電源、SDA、SCL を確認してください</translation>
    </message>
    <message>
        <source>The bridge on this board is from an earlier version, and cannot drive this display. Flash the bridge anew</source>
        <translation>このボードのブリッジは以前のバージョンで、このディスプレイを駆動できません。ブリッジを書き込み直してください</translation>
    </message>
    <message>
        <source>level shifter</source>
        <translation>レベルシフター</translation>
    </message>
    <message>
        <source>one end of that pot</source>
        <translation>その可変抵抗の片端</translation>
    </message>
    <message>
        <source>%1 is only a size, with no controller to send to. Choose your real module, or export it</source>
        <translation>%1 はサイズだけの定義で、送信先のコントローラーがありません。実際のモジュールを選ぶか、エクスポートしてください</translation>
    </message>
    <message>
        <source>The bridge only writes to the %1, so it cannot read the display back</source>
        <translation>ブリッジは %1 には書き込みしか行わないため、表示を読み戻せません</translation>
    </message>
    <message>
        <source>%1 is only a size, with no pins. Choose the module that the library drives</source>
        <translation>%1 はサイズだけの定義で、ピンがありません。ライブラリが駆動するモジュールを選んでください</translation>
    </message>
    <message>
        <source>The wiring &quot;%1&quot; is for a single HD44780, and not for %2; it has %3</source>
        <translation>配線「%1」は HD44780 1 個用で、%2 には使えません。使えるのは %3 です</translation>
    </message>
    <message>
        <source>The wiring &quot;%1&quot; is not for %2; it has %3</source>
        <translation>配線「%1」は %2 には使えません。使えるのは %3 です</translation>
    </message>
    <message>
        <source>Size, controller or bus</source>
        <translation>サイズ、コントローラー、バス</translation>
    </message>
    <message>
        <source>No module matches.</source>
        <translation>該当するモジュールがありません。</translation>
    </message>
    <message>
        <source>How the display is reached</source>
        <translation>ディスプレイへの接続方法</translation>
    </message>
    <message>
        <source>The I2C address (default: 0x27 for a backpack, or the module&apos;s usual one).</source>
        <translation>I2C アドレス (既定: バックパックでは 0x27、それ以外はモジュールの通常の値)。</translation>
    </message>
    <message>
        <source>T6963C: 8x8 (default) or 6x8. Other graphic modules: 6x8 (default) or 8x8. One-line HD44780: 5x8 (default) or 5x10.</source>
        <translation>T6963C: 8x8 (既定) または 6x8。その他のグラフィックモジュール: 6x8 (既定) または 8x8。1 行の HD44780: 5x8 (既定) または 5x10。</translation>
    </message>
    <message>
        <source>The glass is mounted upside down.</source>
        <translation>表示面を上下逆に取り付けています。</translation>
    </message>
    <message>
        <source>An HD44780 on the bridge: 4 (default) or 8 data wires, i2c or keypad-shield. Other modules: i2c, spi, serial or 8, and by default their usual bus.</source>
        <translation>ブリッジ上の HD44780: データ線 4 本 (既定) か 8 本、i2c、keypad-shield。その他のモジュール: i2c、spi、serial、8 (既定は通常のバス)。</translation>
    </message>
    <message>
        <source>The I2C address of the backpack or the module, in hex.</source>
        <translation>バックパックまたはモジュールの I2C アドレス (16 進)。</translation>
    </message>
    <message>
        <source>a backpack has four wires, so give --wires 4 alone</source>
        <translation>バックパックは 4 線式なので、--wires 4 だけを指定してください</translation>
    </message>
    <message>
        <source>The bytes as they go over i2c, spi or serial (default: commands and data).</source>
        <translation>i2c、spi、serial 上を流れるとおりのバイト (既定: コマンドとデータ)。</translation>
    </message>
    <message>
        <source>Buses: %1</source>
        <translation>バス: %1</translation>
    </message>
    <message>
        <source>For a controller that sets its own: from 0 to its highest.</source>
        <translation>自身で設定できるコントローラー用: 0 から最大値まで。</translation>
    </message>
    <message>
        <source>each row begins too late for this glass, so the picture is moved by %1</source>
        <translation>各行の開始がこの表示面に対して遅いため、画像が %1 列ずれています</translation>
    </message>
    <message>
        <source>each row begins too early for this glass, so the picture is moved by %1</source>
        <translation>各行の開始がこの表示面に対して早いため、画像が %1 列ずれています</translation>
    </message>
    <message>
        <source>This wiring has no signal &quot;%1&quot;; I2C is on the board&apos;s own SDA and SCL</source>
        <translation>この配線に信号「%1」はありません。I2C はボード自体の SDA と SCL を使います</translation>
    </message>
    <message>
        <source>%1 does not answer at 0x%2; it has %3</source>
        <translation>%1 は 0x%2 では応答しません。使えるのは %3 です</translation>
    </message>
    <message>
        <source>address cannot be &quot;%1&quot;; it is from 0x08 to 0x77. Boards often print it doubled, so that 0x78 means 0x3C</source>
        <translation>address は「%1」にできません。範囲は 0x08～0x77 です。基板には 2 倍の値が印字されていることが多く、0x78 は 0x3C を意味します</translation>
    </message>
    <message>
        <source>Under Also, list what else the text may hold beyond ASCII, so that the firmware has those characters.</source>
        <translation>「追加文字」には、テキストに入りうる ASCII 以外の文字を列挙してください。ファームウェアにその文字が含まれます。</translation>
    </message>
    <message>
        <source>--address cannot be &quot;%1&quot;; it is hex, from 08 to 77. Boards often print it doubled, so that 78 means 3C</source>
        <translation>--address は「%1」にできません。08～77 の 16 進数です。基板には 2 倍の値が印字されていることが多く、78 は 3C を意味します</translation>
    </message>
    <message>
        <source>Its setter would have the name of the one that sets the language.</source>
        <translation>セッターの名前が、言語を設定するものと同じになります。</translation>
    </message>
    <message>
        <source>Rename it, or make its kind Language.</source>
        <translation>名前を変えるか、種類を「言語」にしてください。</translation>
    </message>
    <message>
        <source>%1, language &quot;%2&quot;</source>
        <translation>%1、言語「%2」</translation>
    </message>
    <message>
        <source>No %1 slot is left for %2: the screen needs %3, and there are %4.</source>
        <translation>%2 に使える %1 スロットがありません。画面には %3 個必要ですが、%4 個しかありません。</translation>
    </message>
    <message>
        <source>Choose other words for those that take the most slots: %1.</source>
        <translation>スロットを多く使う次の語を言い換えてください: %1。</translation>
    </message>
    <message>
        <source>%1 has no ROM that the studio uses</source>
        <translation>%1 にはスタジオが使う ROM がありません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a code from 00 to FF</source>
        <translation>「%1」は 00 から FF のコードではありません</translation>
    </message>
    <message>
        <source>its characters run past code FF, or into those of another key</source>
        <translation>文字がコード FF を超えるか、別のキーの範囲と重なります</translation>
    </message>
    <message>
        <source>expected up to 64 small letters, digits, dots and hyphens, which no other ROM has</source>
        <translation>ほかの ROM と重ならない、64 文字以内の小文字、数字、ピリオド、ハイフンが必要です</translation>
    </message>
    <message>
        <source>a ROM needs a blank at code %1, and a question mark; give it a &quot;basedOn&quot;</source>
        <translation>ROM にはコード %1 の空白と疑問符が必要です。&quot;basedOn&quot; を指定してください</translation>
    </message>
    <message>
        <source>expected rows of up to 8 of &quot;.&quot; and &quot;#&quot;, with a blank between two</source>
        <translation>&quot;.&quot; と &quot;#&quot; が 8 個までの行を、空白で区切って指定してください</translation>
    </message>
    <message>
        <source>there are no dots for %1; give a &quot;font&quot;, a &quot;picture&quot; or &quot;dots&quot;</source>
        <translation>%1 のドットがありません。&quot;font&quot;、&quot;picture&quot;、&quot;dots&quot; のいずれかを指定してください</translation>
    </message>
    <message>
        <source>English and Russian</source>
        <translation>英語・ロシア語</translation>
    </message>
    <message>
        <source>Arrays hold one language, so export each under a name of its own</source>
        <translation>配列には 1 つの言語しか入りません。言語ごとに別の名前でエクスポートしてください</translation>
    </message>
    <message>
        <source>Language &quot;%1&quot; needs ROM %2, and &quot;%3&quot; needs ROM %4, so no one firmware can have both; choose the languages to export</source>
        <translation>言語「%1」には ROM %2、「%3」には ROM %4 が必要なため、1 つのファームウェアには入りません。エクスポートする言語を選んでください</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a language tag, such as de or pt-BR</source>
        <translation>「%1」は de や pt-BR のような言語タグではありません</translation>
    </message>
    <message>
        <source>a text has at most %1 characters</source>
        <translation>テキストは %1 文字までです</translation>
    </message>
    <message>
        <source>expected a text that no other translation has, with this context</source>
        <translation>この文脈でほかの翻訳と重複しないテキストが必要です</translation>
    </message>
    <message>
        <source>&quot;%1&quot; on screen &quot;%2&quot; has a place for &quot;%3&quot;, which is not among the languages after the first</source>
        <translation>画面「%2」の「%1」に「%3」用の位置がありますが、これは 2 番目以降の言語にありません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not among the &quot;languages&quot;</source>
        <translation>「%1」は &quot;languages&quot; にありません</translation>
    </message>
    <message>
        <source>the first language is the one that the screens are written in</source>
        <translation>最初の言語は画面が書かれている言語です</translation>
    </message>
    <message>
        <source>only one variable can hold the language</source>
        <translation>言語を保持できる変数は 1 つだけです</translation>
    </message>
    <message>
        <source>the language is one value, which is always known</source>
        <translation>言語は 1 つの値で、常に既知です</translation>
    </message>
    <message>
        <source>its %1 is too large for a cell of %2 dots</source>
        <translation>%1 が %2 ドットのセルには大きすぎます</translation>
    </message>
    <message>
        <source>%1 is not a picture of up to %2 pixels each way</source>
        <translation>%1 は縦横 %2 ピクセル以内の画像ではありません</translation>
    </message>
    <message>
        <source>it has %1 pixels, which is not 16 by 16 equal places of at least %2</source>
        <translation>%1 ピクセルでは、%2 以上の等しい区画 16×16 個になりません</translation>
    </message>
    <message>
        <source>expected either &quot;font&quot; or &quot;picture&quot;</source>
        <translation>&quot;font&quot; と &quot;picture&quot; はどちらか一方だけ指定してください</translation>
    </message>
    <message>
        <source>The pseudo-language cannot be taken together with others; name it alone</source>
        <translation>疑似言語はほかの言語と一緒には使えません。単独で指定してください</translation>
    </message>
    <message>
        <source>a row has at most %1 columns</source>
        <translation>1 行は %1 列までです</translation>
    </message>
    <message>
        <source>a quote is opened and never closed</source>
        <translation>引用符が閉じられていません</translation>
    </message>
    <message>
        <source>a file holds at most %1 texts</source>
        <translation>1 ファイルのテキストは %1 件までです</translation>
    </message>
    <message>
        <source>two columns are for the language &quot;%1&quot;; delete or rename one</source>
        <translation>言語「%1」の列が 2 つあります。一方を削除するか名前を変えてください</translation>
    </message>
    <message>
        <source>Column %1, &quot;%2&quot;, was passed over, since its heading is not a language tag such as de.</source>
        <translation>列 %1「%2」は、見出しが de のような言語タグではないため無視しました。</translation>
    </message>
    <message>
        <source>%1 is out of date</source>
        <translation>%1 は要更新</translation>
    </message>
    <message>
        <source>expected a text in quotes</source>
        <translation>引用符で囲んだテキストが必要です</translation>
    </message>
    <message>
        <source>a quote or a backslash in a text needs a backslash before it</source>
        <translation>テキスト内の引用符とバックスラッシュの前にはバックスラッシュが必要です</translation>
    </message>
    <message>
        <source>it has no msgid, so it is not a PO file with texts</source>
        <translation>msgid がないため、テキストを含む PO ファイルではありません</translation>
    </message>
    <message>
        <source>expected msgctxt, msgid or msgstr</source>
        <translation>msgctxt、msgid、msgstr のいずれかが必要です</translation>
    </message>
    <message>
        <source>an entry needs both a msgid and a msgstr</source>
        <translation>項目には msgid と msgstr の両方が必要です</translation>
    </message>
    <message>
        <source>other places: %1</source>
        <translation>ほかの場所: %1</translation>
    </message>
    <message>
        <source>the width is a guess from %1 dots</source>
        <translation>幅は %1 ドットからの推定です</translation>
    </message>
    <message>
        <source>lines: %1</source>
        <translation>行数: %1</translation>
    </message>
    <message>
        <source>a name in braces is a picture, and is not translated</source>
        <translation>波かっこ内の名前は絵なので翻訳しません</translation>
    </message>
    <message>
        <source>A PO or XLIFF file is for one language other than &quot;%1&quot;, which the project is written in</source>
        <translation>PO と XLIFF のファイルは、プロジェクトの言語「%1」以外の 1 言語用です</translation>
    </message>
    <message>
        <source>it has no language but &quot;%1&quot;, which the project is written in; export the texts for a language, and fill those in</source>
        <translation>プロジェクトの言語「%1」以外の言語がありません。対象の言語でテキストをエクスポートし、それに記入してください</translation>
    </message>
    <message>
        <source>none of its keys or texts is this project&apos;s</source>
        <translation>このプロジェクトのキーやテキストが 1 つもありません</translation>
    </message>
    <message>
        <source>it has no translation that can be taken; export the texts for a language, and fill those in</source>
        <translation>取り込める翻訳がありません。対象の言語でテキストをエクスポートし、それに記入してください</translation>
    </message>
    <message>
        <source>it does not say which language it has; put the tag into its name, as in de.po</source>
        <translation>言語が書かれていません。de.po のようにファイル名にタグを入れてください</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is unknown, and no one text reads &quot;%2&quot;, so %3 was not taken.</source>
        <translation>キー「%1」は不明で、「%2」というテキストも 1 つに決まらないため、%3 は取り込みませんでした。</translation>
    </message>
    <message>
        <source>the source of &quot;%1&quot; has changed from &quot;%2&quot; to &quot;%3&quot;, so %4 is marked as out of date.</source>
        <translation>「%1」の原文が「%2」から「%3」に変わったため、%4 を要更新にしました。</translation>
    </message>
    <message>
        <source>the source of &quot;%1&quot; has changed from &quot;%2&quot; to &quot;%3&quot;, which has its own translation, so %4 was not taken.</source>
        <translation>「%1」の原文が「%2」から「%3」に変わり、そちらには翻訳があるため、%4 は取り込みませんでした。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has lost characters. Such texts in %2, which were not taken: %3. Save the sheet as UTF-8.</source>
        <translation>「%1」は文字が失われています。取り込まなかった %2 の同様のテキスト: %3。表を UTF-8 で保存してください。</translation>
    </message>
    <message>
        <source>line %1 translates &quot;%2&quot; too, so &quot;%3&quot; was not taken.</source>
        <translation>%1 行目も「%2」を翻訳しているため、「%3」は取り込みませんでした。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not %2, so the file is in an encoding that it does not name; save it as UTF-8</source>
        <translation>「%1」は %2 ではないため、ファイルは明示されていない文字コードです。UTF-8 で保存してください</translation>
    </message>
    <message>
        <source>it is in a spreadsheet&apos;s own format; save it as CSV</source>
        <translation>表計算ソフト独自の形式です。CSV で保存してください</translation>
    </message>
    <message>
        <source>It was read as Windows-1252. If letters are wrong, save it as UTF-8.</source>
        <translation>Windows-1252 として読み込みました。文字が正しくない場合は UTF-8 で保存してください。</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>%1 行目: %2</translation>
    </message>
    <message>
        <source>a file for translators has no DOCTYPE</source>
        <translation>翻訳用ファイルに DOCTYPE は使えません</translation>
    </message>
    <message>
        <source>it has no unit, so it is not an XLIFF file with texts</source>
        <translation>unit がないため、テキストを含む XLIFF ファイルではありません</translation>
    </message>
    <message>
        <source>A text holds a control character, which XLIFF cannot; use CSV or PO</source>
        <translation>XLIFF で扱えない制御文字がテキストに含まれています。CSV か PO を使ってください</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit: it takes %2 cells, and has %3.</source>
        <translation>「%1」は収まりません。%2 セル必要ですが、%3 セルしかありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit: it takes %2 dots, and has %3.</source>
        <translation>「%1」は収まりません。%2 ドット必要ですが、%3 ドットしかありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit: it takes %2 lines, and has %3.</source>
        <translation>「%1」は収まりません。%2 行必要ですが、%3 行しかありません。</translation>
    </message>
    <message>
        <source>Shorten this translation of &quot;%1&quot;, or give it more room.</source>
        <translation>「%1」のこの翻訳を短くするか、場所を広げてください。</translation>
    </message>
    <message>
        <source>Shorten this translation of &quot;%1&quot;, or what stands beside it on its line.</source>
        <translation>「%1」のこの翻訳か、同じ行にあるものを短くしてください。</translation>
    </message>
    <message>
        <source>There is no translation of %1.</source>
        <translation>%1 の翻訳がありません。</translation>
    </message>
    <message>
        <source>The first language shows there until you give one.</source>
        <translation>翻訳するまでは最初の言語が表示されます。</translation>
    </message>
    <message>
        <source>It was made for another text, so change it, or confirm it under Texts.</source>
        <translation>別のテキストに対して作られたものです。変更するか、「テキスト」で確定してください。</translation>
    </message>
    <message>
        <source>A module with ROM %1 shows the whole project.</source>
        <translation>ROM %1 のモジュールならプロジェクト全体を表示できます。</translation>
    </message>
    <message>
        <source>A module with ROM %1 shows all of this language, which can have a ROM of its own.</source>
        <translation>ROM %1 のモジュールならこの言語をすべて表示できます。言語ごとに ROM を指定できます。</translation>
    </message>
    <message>
        <source>This text is typed partly on the screen, and partly on its master or a component. Put two blanks between the parts.</source>
        <translation>このテキストは一部が画面に、一部がマスターかコンポーネントにあります。間に空白を 2 つ入れてください。</translation>
    </message>
    <message>
        <source>Rename &quot;%1&quot; first, since another element has its name.</source>
        <translation>同じ名前の要素があるため、先に「%1」の名前を変えてください。</translation>
    </message>
    <message>
        <source>The project has the language &quot;%1&quot; already</source>
        <translation>プロジェクトにはすでに言語「%1」があります</translation>
    </message>
    <message>
        <source>A project holds at most %1 languages</source>
        <translation>プロジェクトの言語は %1 個までです</translation>
    </message>
    <message>
        <source>No screen has a menu. Place one with the Field tool first.</source>
        <translation>メニューのある画面がありません。先にフィールドツールで配置してください。</translation>
    </message>
    <message>
        <source>A text has at most %1 characters</source>
        <translation>テキストは %1 文字までです</translation>
    </message>
    <message>
        <source>A language holds at most %1 translations</source>
        <translation>1 言語の翻訳は %1 件までです</translation>
    </message>
    <message>
        <source>Cells too many: %1</source>
        <translation>超過セル数: %1</translation>
    </message>
    <message>
        <source>Cells left: %1</source>
        <translation>残りセル数: %1</translation>
    </message>
    <message>
        <source>Dots too many: %1</source>
        <translation>超過ドット数: %1</translation>
    </message>
    <message>
        <source>Dots left: %1</source>
        <translation>残りドット数: %1</translation>
    </message>
    <message>
        <source>Lines too many: %1</source>
        <translation>超過行数: %1</translation>
    </message>
    <message>
        <source>Lines left: %1</source>
        <translation>残り行数: %1</translation>
    </message>
    <message>
        <source>Any length fits</source>
        <translation>長さの制限はありません</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1、%2 行目</translation>
    </message>
    <message>
        <source>%1, menu entry</source>
        <translation>%1、メニュー項目</translation>
    </message>
    <message>
        <source>%1, unit of %2</source>
        <translation>%1、%2 の単位</translation>
    </message>
    <message>
        <source>%1, option of %2</source>
        <translation>%1、%2 の選択肢</translation>
    </message>
    <message>
        <source>%1, marquee</source>
        <translation>%1、マーキー</translation>
    </message>
    <message>
        <source>%1, label</source>
        <translation>%1、ラベル</translation>
    </message>
    <message>
        <source>Pseudo-language</source>
        <translation>疑似言語</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the tag of the language that these translations are in</comment>
        <translation>ja</translation>
    </message>
    <message>
        <source>There is no language &quot;%1&quot;; the project has %2</source>
        <translation>言語「%1」はありません。プロジェクトの言語は %2 です</translation>
    </message>
    <message>
        <source>%1 must end in .csv, .po or .xlf</source>
        <translation>%1 は .csv、.po、.xlf のいずれかで終わる必要があります</translation>
    </message>
    <message>
        <source>The languages that the firmware has, such as en,de (default: all).</source>
        <translation>ファームウェアに含める言語。例: en,de（既定: すべて）。</translation>
    </message>
    <message>
        <source>HD44780: a00 (default), a00-classic, a02 or cyrillic.</source>
        <translation>HD44780: a00（既定）、a00-classic、a02、cyrillic。</translation>
    </message>
    <message>
        <source>The language to show, such as de, or pseudo (default: the first).</source>
        <translation>表示する言語。de や pseudo など（既定: 最初の言語）。</translation>
    </message>
    <message>
        <source>These languages have errors, and are left out: %1</source>
        <translation>次の言語はエラーがあるため除外されます: %1</translation>
    </message>
    <message>
        <source>Make screens of text files and pictures, or take glyphs, fonts or translations from files.</source>
        <translation>テキストファイルや画像から画面を作るか、ファイルからグリフ、フォント、翻訳を取り込みます。</translation>
    </message>
    <message>
        <source>What the files become: screen (default), glyphs, font or strings.</source>
        <translation>ファイルの取り込み先: screen（既定）、glyphs、font、strings。</translation>
    </message>
    <message>
        <source>Check only these languages, or pseudo (default: all of the project&apos;s).</source>
        <translation>これらの言語か pseudo だけを検査します（既定: プロジェクトの全言語）。</translation>
    </message>
    <message>
        <source>The project is written in &quot;%1&quot;</source>
        <translation>プロジェクトは「%1」で書かれています</translation>
    </message>
    <message>
        <source>%1: translations that are new or changed: %2 (%3)</source>
        <translation>%1: 新規または変更された翻訳: %2 (%3)</translation>
    </message>
    <message>
        <source>Write the project&apos;s texts for translators, as CSV, gettext PO or XLIFF.</source>
        <translation>プロジェクトのテキストを翻訳者向けに CSV、gettext PO、XLIFF で書き出します。</translation>
    </message>
    <message>
        <source>The language to translate into, such as de. A CSV file may have several.</source>
        <translation>翻訳先の言語（de など）。CSV ファイルには複数指定できます。</translation>
    </message>
    <message>
        <source>The language that the project is written in, if it names none (default: en).</source>
        <translation>プロジェクトに言語の指定がない場合の記述言語（既定: en）。</translation>
    </message>
    <message>
        <source>A .csv, .po or .xlf file (default: CSV on standard output).</source>
        <translation>.csv、.po、.xlf のファイル（既定: 標準出力に CSV）。</translation>
    </message>
    <message>
        <source>it has no row of headings with &quot;key&quot; and a language, such as: key, context, width, en, de</source>
        <translation>「key」と言語を含む見出し行がありません。例: key, context, width, en, de</translation>
    </message>
    <message>
        <source>it has no translations for &quot;%1&quot;, but only for %2</source>
        <translation>「%1」の翻訳がありません。あるのは %2 だけです</translation>
    </message>
    <message>
        <source>in %1, &quot;%2&quot; has replaced &quot;%3&quot;.</source>
        <translation>%1 では「%2」が「%3」を置き換えました。</translation>
    </message>
    <message>
        <source>Give &quot;%1&quot; more room, or expect translators to abbreviate it.</source>
        <translation>「%1」の場所を広げるか、翻訳者が略すことを見込んでください。</translation>
    </message>
    <message>
        <source>The translation is out of date for %1.</source>
        <translation>%1 の翻訳が古くなっています。</translation>
    </message>
    <message>
        <source>%1 has become a screen. If it holds translations, import it with --as strings.</source>
        <translation>%1 は画面になりました。翻訳のファイルなら --as strings でインポートしてください。</translation>
    </message>
    <message>
        <source>For strings: take only these languages. A file that names none has this one.</source>
        <translation>テキスト用: これらの言語だけを取り込みます。言語の指定がないファイルはこの言語とみなします。</translation>
    </message>
    <message>
        <source>A project has at least one screen, so leave one of them</source>
        <translation>プロジェクトには画面が 1 つ以上必要です。1 つは残してください</translation>
    </message>
    <message>
        <source>A blank screen</source>
        <translation>空の画面</translation>
    </message>
    <message>
        <source>A status screen</source>
        <translation>状態画面</translation>
    </message>
    <message>
        <source>A settings menu</source>
        <translation>設定メニュー</translation>
    </message>
    <message>
        <source>An instrument</source>
        <translation>計器</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>コード</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Menus, keys and words</source>
        <translation>メニュー、キー、語句</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>変数</translation>
    </message>
    <message>
        <source>Fonts</source>
        <translation>フォント</translation>
    </message>
    <message>
        <source>Glyphs and pictures</source>
        <translation>グリフと画像</translation>
    </message>
    <message>
        <source>%1 was not found; install gcc-avr and avr-libc</source>
        <translation>%1 が見つかりません。gcc-avr と avr-libc をインストールしてください</translation>
    </message>
    <message>
        <source>%1 failed: %2</source>
        <translation>%1 が失敗しました: %2</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>合計</translation>
    </message>
    <message>
        <source>In setup(), after the display is started:</source>
        <translation>setup() の中で、表示器を起動した後に:</translation>
    </message>
    <message>
        <source>To show it, always set the cursor first:</source>
        <translation>表示するときは、必ず先にカーソルを設定します:</translation>
    </message>
    <message>
        <source>up to %1 characters</source>
        <translation>最大 %1 文字</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 から %2</translation>
    </message>
    <message>
        <source>any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>%1 or less</source>
        <translation>%1 以下</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 以上</translation>
    </message>
    <message>
        <source>in steps of %1</source>
        <translation>%1 刻み</translation>
    </message>
    <message>
        <source>%1 samples</source>
        <translation>%1 サンプル</translation>
    </message>
    <message>
        <source>goes round</source>
        <translation>循環する</translation>
    </message>
    <message>
        <source>the firmware&apos;s 1 is %1</source>
        <translation>ファームウェアの 1 は %1</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>不明</translation>
    </message>
    <message>
        <source>adds %1 to &quot;%2&quot;</source>
        <translation>「%2」に %1 を加える</translation>
    </message>
    <message>
        <source>sets &quot;%1&quot; to %2</source>
        <translation>「%1」を %2 にする</translation>
    </message>
    <message>
        <source>opens &quot;%1&quot;</source>
        <translation>「%1」を開く</translation>
    </message>
    <message>
        <source>goes back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>edits &quot;%1&quot;</source>
        <translation>「%1」を編集する</translation>
    </message>
    <message>
        <source>raises the action &quot;%1&quot;</source>
        <translation>アクション「%1」を起こす</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2</source>
        <translation>「%1」が %2</translation>
    </message>
    <message>
        <source>shows &quot;%1&quot;</source>
        <translation>「%1」を表示する</translation>
    </message>
    <message>
        <source>offers the firmware&apos;s list &quot;%1&quot;</source>
        <translation>ファームウェアのリスト「%1」を出す</translation>
    </message>
    <message>
        <source>opens a submenu</source>
        <translation>サブメニューを開く</translation>
    </message>
    <message>
        <source>shown while %1</source>
        <translation>%1 の間は表示</translation>
    </message>
    <message>
        <source>locked while %1</source>
        <translation>%1 の間はロック</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>アクション</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目次</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>キー</translation>
    </message>
    <message>
        <source>What it does</source>
        <translation>動作</translation>
    </message>
    <message>
        <source>Menu entry</source>
        <translation>メニュー項目</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>翻訳</translation>
    </message>
    <message>
        <source>This is a pop-up, which lies over the screen before it.</source>
        <translation>これは前の画面の上に重なるポップアップです。</translation>
    </message>
    <message>
        <source>It shows these variables: %1.</source>
        <translation>表示する変数: %1。</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>はい</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>範囲</translation>
    </message>
    <message>
        <source>Starts as</source>
        <translation>初期値</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Used on</source>
        <translation>使用画面</translation>
    </message>
    <message>
        <source>Raised by</source>
        <translation>起点</translation>
    </message>
    <message>
        <source>The screens and the ways between them</source>
        <translation>画面とその間の経路</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>フロー</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Reached from</source>
        <translation>遷移元</translation>
    </message>
    <message>
        <source>Leads to</source>
        <translation>遷移先</translation>
    </message>
    <message>
        <source>Open problems</source>
        <translation>未解決の問題</translation>
    </message>
    <message>
        <source>The text layer takes characters from it.</source>
        <translation>テキストレイヤーがここから文字を取ります。</translation>
    </message>
    <message>
        <source>It is that font&apos;s fallback.</source>
        <translation>そのフォントの代替フォントです。</translation>
    </message>
    <message>
        <source>It stands in for another font in that language.</source>
        <translation>その言語で別のフォントの代わりに使われます。</translation>
    </message>
    <message>
        <source>It switches that variable&apos;s unit.</source>
        <translation>その変数の単位を切り替えます。</translation>
    </message>
    <message>
        <source>%1, for &quot;%2&quot;</source>
        <translation>%1、「%2」の訳</translation>
    </message>
    <message>
        <source>font &quot;%1&quot;</source>
        <translation>フォント「%1」</translation>
    </message>
    <message>
        <source>%1: row %2, column %3</source>
        <translation>%1: %2 行 %3 列</translation>
    </message>
    <message>
        <source>&amp;Where Is It Used?</source>
        <translation>使用箇所(&amp;W)</translation>
    </message>
    <message>
        <source>Use ROM %1 for %2</source>
        <translation>%2 に ROM %1 を使う</translation>
    </message>
    <message>
        <source>Switch to ROM %1</source>
        <translation>ROM %1 に切り替え</translation>
    </message>
    <message>
        <source>The ROM is fixed when a module is made, so this needs a module that has that ROM.</source>
        <translation>ROM はモジュールの製造時に決まるため、その ROM を搭載したモジュールが必要です。</translation>
    </message>
    <message>
        <source>Replace %1 with %2</source>
        <translation>%1 を %2 に置換</translation>
    </message>
    <message>
        <source>Add It</source>
        <translation>追加する</translation>
    </message>
    <message>
        <source>Add Them</source>
        <translation>すべて追加する</translation>
    </message>
    <message>
        <source>Takes what is missing from where the font came from. Its other glyphs stay as they are.</source>
        <translation>足りない文字をフォントの取り込み元から追加します。他のグリフは変わりません。</translation>
    </message>
    <message>
        <source>The font&apos;s source has no %1.</source>
        <translation>フォントの取り込み元に %1 がありません。</translation>
    </message>
    <message>
        <source>Draw Reverse as XOR Blocks</source>
        <translation>反転を XOR ブロックで描く</translation>
    </message>
    <message>
        <source>Keeps the graphics, and reverses the same cells by rectangles behind the text.</source>
        <translation>グラフィックを残し、テキストの背後に置いた四角形で同じセルを反転します。</translation>
    </message>
    <message>
        <source>Cut Graphics into Tiles</source>
        <translation>グラフィックをタイルに分割</translation>
    </message>
    <message>
        <source>Keeps the attributes, and shows the graphics as glyphs on the text layer.</source>
        <translation>属性を残し、グラフィックをテキストレイヤーのグリフとして表示します。</translation>
    </message>
    <message>
        <source>Move onto the Glass</source>
        <translation>表示面の中へ移動</translation>
    </message>
    <message>
        <source>Move Rows to New Screens</source>
        <translation>行を新しい画面へ移動</translation>
    </message>
    <message>
        <source>Delete What Is off the Glass</source>
        <translation>表示面の外を削除</translation>
    </message>
    <message>
        <source>%1 must end in .pdf or .html</source>
        <translation>%1 の末尾は .pdf か .html にしてください</translation>
    </message>
    <message>
        <source>For Arduino, a PlatformIO project for this board</source>
        <translation>Arduino 用、このボード向けの PlatformIO プロジェクト</translation>
    </message>
    <message>
        <source>--format names needs --only, with one of %1</source>
        <translation>--format names には --only が必要です。値は %1 のいずれかです</translation>
    </message>
    <message>
        <source>List the project&apos;s screens, variables, actions and languages.</source>
        <translation>プロジェクトの画面、変数、アクション、言語を一覧表示します。</translation>
    </message>
    <message>
        <source>text (default), names or json.</source>
        <translation>text (既定)、names、json。</translation>
    </message>
    <message>
        <source>Write a specification with every screen in every language, as PDF or HTML.</source>
        <translation>全言語の全画面を載せた仕様書を PDF または HTML で書き出します。</translation>
    </message>
    <message>
        <source>A .pdf or .html file.</source>
        <translation>.pdf または .html ファイル。</translation>
    </message>
    <message>
        <source>The heading of the first page (default: the project&apos;s name).</source>
        <translation>最初のページの見出し (既定: プロジェクト名)。</translation>
    </message>
    <message>
        <source>Take only these languages (default: all).</source>
        <translation>これらの言語だけを含めます (既定: すべて)。</translation>
    </message>
    <message>
        <source>give either --all or --%1</source>
        <translation>--all と --%1 はどちらか一方だけ指定してください</translation>
    </message>
    <message>
        <source>--set cannot choose the language together with --language all</source>
        <translation>--language all と一緒には --set で言語を選べません</translation>
    </message>
    <message>
        <source>Write a file for each screen into the folder of -o. With --language all, each language has a folder there.</source>
        <translation>-o のフォルダーに画面ごとのファイルを書きます。--language all では言語ごとのフォルダーを作ります。</translation>
    </message>
    <message>
        <source>Make a project with one blank screen, or with a small interface that works.</source>
        <translation>空の画面 1 つ、またはそのまま動く小さなインターフェースでプロジェクトを作ります。</translation>
    </message>
    <message>
        <source>blank (default), status, menu or instrument.</source>
        <translation>blank (既定)、status、menu、instrument。</translation>
    </message>
    <message>
        <source>The keys of the Arduino sketch that it exports: %1.</source>
        <translation>エクスポートする Arduino スケッチのキー: %1。</translation>
    </message>
    <message>
        <source>text (default) or json.</source>
        <translation>text (既定) または json。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is anything but %2</source>
        <translation>「%1」が %2 以外</translation>
    </message>
    <message>
        <source>Nothing is wrong with how the display is driven. If the real one is still blank, check its supply, and on an LCD its contrast and its backlight. If it is garbled, look for a wire that comes loose now and then.</source>
        <translation>表示器の駆動に問題はありません。それでも実機に何も出ないときは、電源と、LCD ならコントラストとバックライトを確認してください。表示が乱れるときは、ときどき外れる配線がないか調べてください。</translation>
    </message>
    <message>
        <source>Give it more cells or places, or give the variable narrower limits.</source>
        <translation>セルか桁を増やすか、変数の範囲を狭めてください。</translation>
    </message>
    <message>
        <source>Further screens</source>
        <translation>その他の画面</translation>
    </message>
    <message>
        <source>Let the Back Key Leave</source>
        <translation>戻るキーで離れるようにする</translation>
    </message>
    <message>
        <source>Leave It to the Firmware</source>
        <translation>ファームウェアに任せる</translation>
    </message>
    <message>
        <source>Your firmware then opens the screen, and closes it.</source>
        <translation>その画面はファームウェアが開閉します。</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>Remedy</source>
        <translation>対処法</translation>
    </message>
    <message>
        <source>master &quot;%1&quot;</source>
        <translation>マスター「%1」</translation>
    </message>
    <message>
        <source>component &quot;%1&quot;</source>
        <translation>コンポーネント「%1」</translation>
    </message>
    <message>
        <source>%1, item &quot;%2&quot;</source>
        <translation>%1、アイテム「%2」</translation>
    </message>
    <message>
        <source>%1, row %2, column %3</source>
        <translation>%1、%2 行 %3 列</translation>
    </message>
</context>
<context>
    <name>lcd::TranslationTool</name>
    <message>
        <source>Every text is as long as translations often make it. Problems lists those that do not fit.</source>
        <translation>すべてのテキストを翻訳でよくある長さにしています。収まらないものは「問題」に表示されます。</translation>
    </message>
    <message>
        <source>Click a text, or press Enter, to translate it. New texts are typed in %1.</source>
        <translation>テキストをクリックするか Enter を押して翻訳します。新しいテキストは %1 で入力します。</translation>
    </message>
    <message>
        <source>Type the translation of &quot;%1&quot;. %2. Enter goes to the next text.</source>
        <translation>「%1」の翻訳を入力してください。%2。Enter で次のテキストに進みます。</translation>
    </message>
    <message>
        <source>Translate</source>
        <translation>翻訳</translation>
    </message>
</context>
<context>
    <name>lcd::TransportBar</name>
    <message>
        <source>&amp;Play</source>
        <translation>再生(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;To Power-On</source>
        <translation>電源投入時へ(&amp;T)</translation>
    </message>
    <message>
        <source>Step &amp;Back</source>
        <translation>1 ステップ戻る(&amp;B)</translation>
    </message>
    <message>
        <source>Step &amp;Forward</source>
        <translation>1 ステップ進む(&amp;F)</translation>
    </message>
    <message>
        <source>To the &amp;End</source>
        <translation>末尾へ(&amp;E)</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>Speed of playing</source>
        <translation>再生速度</translation>
    </message>
    <message>
        <source>%1 steps/s</source>
        <translation>%1 ステップ/秒</translation>
    </message>
    <message>
        <source>Real time</source>
        <translation>実時間</translation>
    </message>
    <message>
        <source>At power-on</source>
        <translation>電源投入時</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>ステップ %1 / %2</translation>
    </message>
</context>
<context>
    <name>lcd::ValueBox</name>
    <message>
        <source>&quot;%1&quot; is not a value that this field can hold. Write it like %2.</source>
        <translation>「%1」はこのフィールドに入れられる値ではありません。%2 のように書いてください。</translation>
    </message>
</context>
<context>
    <name>lcd::ValueEditor</name>
    <message>
        <source>Not known</source>
        <translation>不明</translation>
    </message>
    <message>
        <source>The value is not known, and shows as dashes</source>
        <translation>値は不明で、ダッシュで表示されます</translation>
    </message>
</context>
<context>
    <name>lcd::VariableForm</name>
    <message>
        <source>A variable is a value that belongs to the whole project. Any field or menu can show it, and your firmware sets it with one call.

Add one here, or select a field and choose Make It a Variable.</source>
        <translation>変数はプロジェクト全体に属する値です。どのフィールドやメニューでも表示でき、ファームウェアは 1 回の呼び出しで設定します。

ここで追加するか、フィールドを選んで「変数にする」を押してください。</translation>
    </message>
    <message>
        <source>Kept over power-off</source>
        <translation>電源を切っても保持</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>個数</translation>
    </message>
    <message>
        <source>More than one makes an array.</source>
        <translation>2 以上にすると配列になります。</translation>
    </message>
    <message>
        <source>Change Variable</source>
        <translation>変数を変更</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Rename Variable</source>
        <translation>変数の名前を変更</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>要素</translation>
    </message>
    <message>
        <source>Starts as</source>
        <translation>初期値</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>小数桁</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小値</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大値</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>単位</translation>
    </message>
    <message>
        <source>Goes on from one limit to the other</source>
        <translation>端から反対の端へ回り込む</translation>
    </message>
    <message>
        <source>Off reads</source>
        <translation>オフの表示</translation>
    </message>
    <message>
        <source>On reads</source>
        <translation>オンの表示</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>長さ</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>文字</translation>
    </message>
    <message>
        <source>Its editor offers these characters, in this order. Slots are kept for those that the ROM lacks.</source>
        <translation>エディターはこれらの文字をこの順で提示します。ROM にない文字にはスロットが確保されます。</translation>
    </message>
    <message>
        <source>Converted if</source>
        <translation>換算条件</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>乗数</translation>
    </message>
    <message>
        <source>Divided by</source>
        <translation>除数</translation>
    </message>
    <message>
        <source>Plus</source>
        <translation>加算</translation>
    </message>
    <message>
        <source>Its unit</source>
        <translation>換算後の単位</translation>
    </message>
    <message>
        <source>Used by</source>
        <translation>使用箇所</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>サンプル</translation>
    </message>
    <message>
        <source>The firmware starts with none. The studio shows examples.</source>
        <translation>ファームウェアでは空から始まります。スタジオでは例を表示します。</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>It has an option for each language. Their names are set under Texts.</source>
        <translation>言語ごとに選択肢があります。名前は「テキスト」で設定します。</translation>
    </message>
</context>
<context>
    <name>lcd::VariablesPanel</name>
    <message>
        <source>Variables</source>
        <translation>変数</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Uses</source>
        <translation>使用数</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>数値</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>選択肢</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>スイッチ</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>テキスト</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時刻</translation>
    </message>
    <message>
        <source>Duplicate the Variable</source>
        <translation>変数を複製</translation>
    </message>
    <message>
        <source>Delete the Variable</source>
        <translation>変数を削除</translation>
    </message>
    <message>
        <source>Show the Starting Values Again</source>
        <translation>初期値の表示に戻す</translation>
    </message>
    <message>
        <source>Add a Variable</source>
        <translation>変数を追加</translation>
    </message>
    <message>
        <source>Add Variable</source>
        <translation>変数を追加</translation>
    </message>
    <message>
        <source>Delete Variable</source>
        <translation>変数を削除</translation>
    </message>
    <message>
        <source>Places that used &quot;%1&quot;, and no longer do: %2. Undo brings it back.</source>
        <translation>「%1」を使わなくなった箇所: %2。元に戻すと復元されます。</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>系列</translation>
    </message>
</context>
<context>
    <name>lcd::WiringDialog</name>
    <message>
        <source>Wiring</source>
        <translation>配線</translation>
    </message>
    <message>
        <source>Copy as &amp;Text</source>
        <translation>テキストとしてコピー(&amp;T)</translation>
    </message>
</context>
<context>
    <name>lcd::WiringView</name>
    <message>
        <source>Wiring</source>
        <translation>配線</translation>
    </message>
    <message>
        <source>This module cannot be wired that way.</source>
        <translation>このモジュールはその方法では配線できません。</translation>
    </message>
</context>
<context>
    <name>lcd::Workspaces</name>
    <message>
        <source>Ins&amp;pect</source>
        <translation>解析(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Screens</source>
        <translation>画面(&amp;S)</translation>
    </message>
    <message>
        <source>Fo&amp;nts</source>
        <translation>フォント(&amp;N)</translation>
    </message>
    <message>
        <source>Inspe&amp;ct</source>
        <translation>解析(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>パネル(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>ツール(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>デバイス(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Screen</source>
        <translation>画面(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Layer</source>
        <translation>レイヤー(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Item</source>
        <translation>アイテム(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Align</source>
        <translation>整列(&amp;A)</translation>
    </message>
    <message>
        <source>F&amp;rame</source>
        <translation>フレーム(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Glyph</source>
        <translation>グリフ(&amp;G)</translation>
    </message>
    <message>
        <source>F&amp;ont</source>
        <translation>フォント(&amp;O)</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>ツール</translation>
    </message>
    <message>
        <source>Flo&amp;w</source>
        <translation>フロー(&amp;W)</translation>
    </message>
    <message>
        <source>Place an &amp;Icon or a Named Picture…</source>
        <translation>アイコンや名前付き画像を配置(&amp;I)…</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>Guide&amp;s</source>
        <translation>ガイド(&amp;S)</translation>
    </message>
    <message>
        <source>Pi&amp;cture</source>
        <translation>画像(&amp;C)</translation>
    </message>
    <message>
        <source>Te&amp;xts</source>
        <translation>テキスト(&amp;X)</translation>
    </message>
    <message>
        <source>Texts</source>
        <translation>テキスト</translation>
    </message>
    <message>
        <source>Te&amp;xts and Languages</source>
        <translation>テキストと言語(&amp;X)</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>一覧</translation>
    </message>
    <message>
        <source>O&amp;verview of All Screens</source>
        <translation>全画面の一覧(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Find and Replace…</source>
        <translation>検索と置換(&amp;F)…</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Design screens for HD44780 and T6963C displays.</source>
        <translation>HD44780 と T6963C ディスプレイの画面をデザインします。</translation>
    </message>
    <message>
        <source>A project to open, or a capture, a trace or firmware to inspect.</source>
        <translation>開くプロジェクト、または解析するキャプチャ、トレース、ファームウェア。</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>このヘルプを表示します。</translation>
    </message>
    <message>
        <source>See &quot;lcdstudio --help&quot;.</source>
        <translation>「lcdstudio --help」を参照してください。</translation>
    </message>
    <message>
        <source>A window holds one file; start it once for each.</source>
        <translation>1 つのウィンドウで開けるファイルは 1 つです。ファイルごとに起動してください。</translation>
    </message>
    <message>
        <source>There is no display. lcdstudio-cli works without one.</source>
        <translation>グラフィカル環境がありません。lcdstudio-cli はそれがなくても動作します。</translation>
    </message>
</context>
<context>
    <name>resources</name>
    <message>
        <source>The response times are the datasheet&apos;s upper limits.</source>
        <translation>応答時間はデータシートの上限値です。</translation>
    </message>
    <message>
        <source>The datasheet gives no response time, and offers LED and EL backlights in colours to order.</source>
        <translation>データシートに応答時間の記載はありません。バックライトは LED と EL があり、色は注文時に指定します。</translation>
    </message>
    <message>
        <source>The datasheet gives the character size but no dot size; a gap of 0.05 mm is assumed.</source>
        <translation>データシートに文字サイズはありますが、ドットサイズはありません; 隙間を 0.05 mm と仮定しています。</translation>
    </message>
    <message>
        <source>The backlight takes 4.2 V.</source>
        <translation>バックライトは 4.2 V です。</translation>
    </message>
    <message>
        <source>The datasheet gives no RAM size; 8 KB is assumed.</source>
        <translation>データシートに RAM サイズの記載はありません; 8 KB と仮定しています。</translation>
    </message>
    <message>
        <source>FS high gives 6x8 cells and FS low gives 8x8.</source>
        <translation>FS が High で 6x8、Low で 8x8 のセルになります。</translation>
    </message>
    <message>
        <source>The datasheet puts VEE from 9 V to 12.5 V below VDD, and never more than 15 V.</source>
        <translation>データシートでは、VEE は VDD より 9 V～12.5 V 低く、その差は 15 V を超えてはいけません。</translation>
    </message>
    <message>
        <source>The backlight has its own A and K pads and takes 100 mA at 4.2 V (40 mA in the E01 variants).</source>
        <translation>バックライトには専用の A、K パッドがあり、4.2 V で 100 mA (E01 タイプは 40 mA) を消費します。</translation>
    </message>
    <message>
        <source>The backlight takes 140 mA at 5 V.</source>
        <translation>バックライトは 5 V で 140 mA を消費します。</translation>
    </message>
    <message>
        <source>The datasheet does not label pins 15 and 16; the usual backlight polarity is assumed.</source>
        <translation>データシートにピン 15 と 16 の名称がありません; 一般的なバックライトの極性と仮定しています。</translation>
    </message>
    <message>
        <source>3D printer</source>
        <translation>3D プリンター</translation>
    </message>
    <message>
        <source>bench supply</source>
        <translation>実験用電源</translation>
    </message>
    <message>
        <source>big clock</source>
        <translation>大きな時計</translation>
    </message>
    <message>
        <source>kiln menu</source>
        <translation>窯のメニュー</translation>
    </message>
    <message>
        <source>many languages</source>
        <translation>多言語</translation>
    </message>
    <message>
        <source>pump station</source>
        <translation>ポンプ場</translation>
    </message>
    <message>
        <source>splash</source>
        <translation>起動画面</translation>
    </message>
    <message>
        <source>thermostat</source>
        <translation>サーモスタット</translation>
    </message>
    <message>
        <source>coffee roaster</source>
        <translation>コーヒー焙煎機</translation>
    </message>
    <message>
        <source>The module makes its own negative supply on pin VEE, for the contrast.</source>
        <translation>モジュールはコントラスト用の負電源を VEE ピンに自ら生成します。</translation>
    </message>
    <message>
        <source>The backlight pin is active low on most red boards, and active high on most blue ones.</source>
        <translation>バックライトのピンは、赤い基板の多くでアクティブロー、青い基板の多くでアクティブハイです。</translation>
    </message>
    <message>
        <source>The right contrast belongs to the glass. If the picture is faint or dark, change it in the module&apos;s settings.</source>
        <translation>適切なコントラストは表示面ごとに異なります。薄すぎたり濃すぎたりする場合は、モジュールの設定で変更してください。</translation>
    </message>
    <message>
        <source>The chip is a 3.3 V part. Most boards add a regulator and are sold for 3.3 V to 5 V, so check yours before giving it a 5 V supply.</source>
        <translation>チップは 3.3 V の部品です。多くの基板はレギュレーター付きで 3.3～5 V 対応ですが、5 V を供給する前に確認してください。</translation>
    </message>
    <message>
        <source>Most boards have a contrast trimmer on the back, and then pin V0 is left open.</source>
        <translation>多くの基板は裏面にコントラスト用の半固定抵抗があり、その場合 V0 ピンは未接続にします。</translation>
    </message>
    <message>
        <source>On a 5 V supply the chip takes 3.5 V as high, so signals of 3.3 V are out of its specification.</source>
        <translation>5 V 電源ではチップの High は 3.5 V 以上なので、3.3 V の信号は仕様外です。</translation>
    </message>
    <message>
        <source>printer panel</source>
        <translation>プリンターパネル</translation>
    </message>
    <message>
        <source>sensor node</source>
        <translation>センサーノード</translation>
    </message>
</context>
</TS>
