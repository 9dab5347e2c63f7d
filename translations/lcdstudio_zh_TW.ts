<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_TW" sourcelanguage="en">
<context>
    <name>lcd::AttributeTool</name>
    <message>
        <source>A screen cannot show both graphics and attributes. Paint anyway, and Problems offers two ways round that.</source>
        <translation>畫面無法同時顯示圖形與屬性。仍可繼續塗繪，「問題」面板會提供兩種變通方法。</translation>
    </message>
    <message>
        <source>Left paints cells, right makes them normal.</source>
        <translation>左鍵塗繪字格，右鍵恢復為一般。</translation>
    </message>
    <message>
        <source>Attribute</source>
        <translation>屬性</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>一般</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>反白</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>隱藏</translation>
    </message>
    <message>
        <source>Blinking</source>
        <translation>閃爍</translation>
    </message>
    <message>
        <source>Attribute Br&amp;ush</source>
        <translation>屬性筆刷(&amp;U)</translation>
    </message>
    <message>
        <source>Paint Attributes</source>
        <translation>塗繪屬性</translation>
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
        <translation>無法保護您的工作不受當機影響，請經常儲存。</translation>
    </message>
</context>
<context>
    <name>lcd::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>關閉</translation>
    </message>
</context>
<context>
    <name>lcd::BoardPanel</name>
    <message>
        <source>Holds the pin low for a moment. With Shift, it is a long press.</source>
        <translation>將接腳短暫拉低。按住 Shift 則為長按。</translation>
    </message>
    <message>
        <source>Serial output</source>
        <translation>序列輸出</translation>
    </message>
    <message>
        <source>The firmware has printed nothing.</source>
        <translation>韌體尚未輸出任何內容。</translation>
    </message>
    <message>
        <source>Press</source>
        <translation>按下</translation>
    </message>
    <message>
        <source>Encoder</source>
        <translation>編碼器</translation>
    </message>
    <message>
        <source>Analogue</source>
        <translation>類比</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>序列埠</translation>
    </message>
    <message>
        <source>Run It Again without Input</source>
        <translation>不帶輸入重新執行</translation>
    </message>
    <message>
        <source>The encoder&apos;s line A</source>
        <translation>編碼器的 A 線</translation>
    </message>
    <message>
        <source>The encoder&apos;s line B</source>
        <translation>編碼器的 B 線</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左緣</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>靠右</translation>
    </message>
    <message>
        <source>The analogue pin</source>
        <translation>類比接腳</translation>
    </message>
    <message>
        <source>Its level, from 0 to 1023</source>
        <translation>其準位，0 到 1023</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>The open project has this key on %1.</source>
        <translation>開啟的專案中，此按鍵接在 %1。</translation>
    </message>
</context>
<context>
    <name>lcd::Canvas</name>
    <message>
        <source>Screen</source>
        <translation>畫面</translation>
    </message>
    <message>
        <source>Off the glass</source>
        <translation>顯示區外</translation>
    </message>
</context>
<context>
    <name>lcd::CharacterChooser</name>
    <message>
        <source>Characters</source>
        <translation>字元</translation>
    </message>
    <message>
        <source>All; or 32-126, 0xB0, greek</source>
        <translation>全部；或 32-126, 0xB0, greek</translation>
    </message>
    <message>
        <source>Codes, ranges and scripts, with commas between them</source>
        <translation>字碼、範圍與文字系統，以半形逗號分隔</translation>
    </message>
    <message>
        <source>Those of this text, too</source>
        <translation>也包含這段文字中的字元</translation>
    </message>
    <message>
        <source>Add a set of characters</source>
        <translation>加入一組字元</translation>
    </message>
    <message>
        <source>Those this project uses</source>
        <translation>此專案用到的字元</translation>
    </message>
    <message>
        <source>Digits</source>
        <translation>數字</translation>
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
        <translation>中歐字母</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>希臘字母</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>西里爾字母</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>希伯來字母</translation>
    </message>
    <message>
        <source>Kana</source>
        <translation>假名</translation>
    </message>
    <message>
        <source>Han</source>
        <translation>漢字</translation>
    </message>
    <message>
        <source>Hangul</source>
        <translation>韓文</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>箭頭</translation>
    </message>
    <message>
        <source>Boxes and blocks</source>
        <translation>框線與方塊</translation>
    </message>
    <message>
        <source>From text</source>
        <translation>取自文字</translation>
    </message>
</context>
<context>
    <name>lcd::CharacterTable</name>
    <message>
        <source>Not in the font. Draw it to add it.</source>
        <translation>不在字型中。繪製即可加入。</translation>
    </message>
    <message>
        <source>Characters of the font</source>
        <translation>字型中的字元</translation>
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
        <translation>搜尋</translation>
    </message>
    <message>
        <source>Characters, codes, ranges, a script, or words of a name.
What the font lacks gets an empty place to draw in.</source>
        <translation>字元、字碼、範圍、文字系統，或英文名稱中的單字。
字型缺少的字元會有空格可供繪製。</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>沒有相符的結果。</translation>
    </message>
    <message>
        <source>1 glyph</source>
        <translation>1 個字形</translation>
    </message>
    <message>
        <source>%L1 glyphs</source>
        <translation>%L1 個字形</translation>
    </message>
</context>
<context>
    <name>lcd::CodeView</name>
    <message>
        <source>%L1 bytes</source>
        <translation>%L1 位元組</translation>
    </message>
    <message>
        <source>… The rest is in the file, and is copied too.</source>
        <translation>… 其餘內容在檔案中，也會一併複製。</translation>
    </message>
    <message>
        <source>Generated code</source>
        <translation>產生的程式碼</translation>
    </message>
</context>
<context>
    <name>lcd::CommandSearch</name>
    <message>
        <source>Find a Command</source>
        <translation>尋找命令</translation>
    </message>
    <message>
        <source>Type a part of its name</source>
        <translation>輸入部分名稱</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>No command has those words.</source>
        <translation>沒有符合這些字詞的命令。</translation>
    </message>
</context>
<context>
    <name>lcd::CropView</name>
    <message>
        <source>Crop</source>
        <translation>裁切</translation>
    </message>
</context>
<context>
    <name>lcd::Device</name>
    <message>
        <source>the simulated bridge</source>
        <translation>模擬橋接器</translation>
    </message>
    <message>
        <source>This module cannot be shown on %1</source>
        <translation>此模組無法在 %1 上顯示</translation>
    </message>
    <message>
        <source>Waiting for %1…</source>
        <translation>正在等候 %1…</translation>
    </message>
    <message>
        <source>Live on %1</source>
        <translation>正即時顯示於 %1</translation>
    </message>
    <message>
        <source>Connected to %1</source>
        <translation>已連線至 %1</translation>
    </message>
</context>
<context>
    <name>lcd::DeviceActions</name>
    <message>
        <source>&amp;Device Panel</source>
        <translation>裝置面板(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Connect</source>
        <translation>連線(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Live</source>
        <translation>即時(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Push</source>
        <translation>推送(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Test Pattern</source>
        <translation>測試圖樣(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Verify</source>
        <translation>驗證(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Wiring…</source>
        <translation>接線(&amp;W)…</translation>
    </message>
    <message>
        <source>&amp;Flash the Bridge…</source>
        <translation>燒錄橋接器(&amp;F)…</translation>
    </message>
    <message>
        <source>Mirror each edit on the display (F6)</source>
        <translation>將每次編輯同步到顯示器 (F6)</translation>
    </message>
    <message>
        <source>Send the whole screen anew (F7)</source>
        <translation>重新傳送整個畫面 (F7)</translation>
    </message>
    <message>
        <source>Show a pattern that tells a wrong size or a loose wire</source>
        <translation>顯示可看出尺寸錯誤或接線鬆脫的圖樣</translation>
    </message>
    <message>
        <source>How to wire this module to the bridge</source>
        <translation>如何將此模組接到橋接器</translation>
    </message>
    <message>
        <source>Turn an Arduino into the bridge</source>
        <translation>將 Arduino 變成橋接器</translation>
    </message>
    <message>
        <source>Dis&amp;connect</source>
        <translation>中斷連線(&amp;C)</translation>
    </message>
    <message>
        <source>Read the display back, and compare</source>
        <translation>讀回顯示器內容並比對</translation>
    </message>
</context>
<context>
    <name>lcd::DevicePanel</name>
    <message>
        <source>The simulated display</source>
        <translation>模擬顯示器</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>未連線</translation>
    </message>
    <message>
        <source>Waiting for the device to start…</source>
        <translation>正在等候裝置啟動…</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>裝置</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速率</translation>
    </message>
    <message>
        <source>%1 baud (usual)</source>
        <translation>%1 鮑（常用）</translation>
    </message>
    <message>
        <source>%1 baud</source>
        <translation>%1 鮑</translation>
    </message>
    <message>
        <source>Start-up</source>
        <translation>啟動時間</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Opening the port restarts most boards. Nothing is sent for this long.</source>
        <translation>開啟序列埠會使多數開發板重新啟動，這段時間內不會傳送任何資料。</translation>
    </message>
    <message>
        <source>Backlight</source>
        <translation>背光</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>對比</translation>
    </message>
    <message>
        <source>Store the Size in the Backpack</source>
        <translation>將尺寸存入轉接板</translation>
    </message>
    <message>
        <source>Flash the New Bridge…</source>
        <translation>燒錄新版橋接器…</translation>
    </message>
</context>
<context>
    <name>lcd::DrawnFieldTool</name>
    <message>
        <source>Drag out a field that the firmware fills in. Set it under Properties.</source>
        <translation>拖曳出由韌體填入的欄位，再到「內容」中設定。</translation>
    </message>
    <message>
        <source>Kind of field</source>
        <translation>欄位種類</translation>
    </message>
    <message>
        <source>Dra&amp;wn Field</source>
        <translation>繪圖欄位(&amp;W)</translation>
    </message>
    <message>
        <source>Place Field</source>
        <translation>放置欄位</translation>
    </message>
    <message>
        <source>Drag out a lamp, or drag round painted dots to make them its first picture.</source>
        <translation>拖曳出指示燈，或框選已畫的點作為第一張圖片。</translation>
    </message>
</context>
<context>
    <name>lcd::EditActions</name>
    <message>
        <source>Cut</source>
        <translation>剪下</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪下(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>複製(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>貼上(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>刪除(&amp;D)</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>刪除</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>全選(&amp;A)</translation>
    </message>
    <message>
        <source>D&amp;eselect</source>
        <translation>取消選取(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>復原(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>復原%1(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>重做%1(&amp;R)</translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation>靠左對齊(&amp;L)</translation>
    </message>
    <message>
        <source>Ce&amp;ntre</source>
        <translation>置中(&amp;N)</translation>
    </message>
    <message>
        <source>Align Ri&amp;ght</source>
        <translation>靠右對齊(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Insert</source>
        <translation>插入(&amp;I)</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼上</translation>
    </message>
    <message>
        <source>The picture on the clipboard is damaged, or too large.</source>
        <translation>剪貼簿中的圖片已損毀或過大。</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>對齊</translation>
    </message>
    <message>
        <source>There is no picture on the clipboard.</source>
        <translation>剪貼簿中沒有圖片。</translation>
    </message>
    <message>
        <source>Inserting</source>
        <translation>插入</translation>
    </message>
    <message>
        <source>Overwriting</source>
        <translation>覆寫</translation>
    </message>
    <message>
        <source>Whether typing overwrites a cell, or pushes the rest of the row along (Ins)</source>
        <translation>輸入時是覆寫字元格，還是將該列其餘部分往後推 (Ins)</translation>
    </message>
</context>
<context>
    <name>lcd::Editor</name>
    <message>
        <source>Off-Glass &amp;RAM</source>
        <translation>顯示區外的 RAM(&amp;R)</translation>
    </message>
    <message>
        <source>Show and edit the display RAM beyond the edge of the glass (Ctrl+Shift+O)</source>
        <translation>顯示並編輯顯示區邊緣以外的顯示 RAM (Ctrl+Shift+O)</translation>
    </message>
    <message>
        <source>&amp;Dot Grid</source>
        <translation>點格線(&amp;D)</translation>
    </message>
    <message>
        <source>Cell &amp;Grid</source>
        <translation>字格格線(&amp;G)</translation>
    </message>
    <message>
        <source>True Dot S&amp;hape</source>
        <translation>實際點形狀(&amp;H)</translation>
    </message>
    <message>
        <source>Whole &amp;Module</source>
        <translation>整個模組(&amp;M)</translation>
    </message>
    <message>
        <source>Field Mar&amp;ks</source>
        <translation>欄位標記(&amp;K)</translation>
    </message>
</context>
<context>
    <name>lcd::EditorPanels</name>
    <message>
        <source>Screens</source>
        <translation>畫面</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>字元</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>圖層</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>內容</translation>
    </message>
    <message>
        <source>Glyphs</source>
        <translation>字形</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>變數</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>裝置</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>尋找</translation>
    </message>
    <message>
        <source>&amp;Next Panel</source>
        <translation>下一個面板(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>重設版面配置(&amp;R)</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>問題 (%1)</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>沒有問題</translation>
    </message>
</context>
<context>
    <name>lcd::ElementProperties</name>
    <message>
        <source>Align</source>
        <translation>對齊</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>靠左</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>置中</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>靠右</translation>
    </message>
    <message>
        <source>Shapes, labels, pictures and fields stay editable.

Draw one, or click one with the arrow (V), to set it here. Fields on the text layer are set here too.</source>
        <translation>形狀、標籤、圖片與欄位都保持可編輯。

繪製一個，或用箭頭工具 (V) 按一下，即可在此設定。文字圖層上的欄位也在此設定。</translation>
    </message>
    <message>
        <source>%1 at row %2, column %3</source>
        <translation>%1，位於第 %2 列第 %3 欄</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名稱</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>寬度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Digits</source>
        <translation>位數</translation>
    </message>
    <message>
        <source>2 rows</source>
        <translation>2 列</translation>
    </message>
    <message>
        <source>4 rows</source>
        <translation>4 列</translation>
    </message>
    <message>
        <source>Places</source>
        <translation>位數</translation>
    </message>
    <message>
        <source>How many characters it has, counting any sign and separator</source>
        <translation>字元數，包含正負號與分隔符號</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>間隔</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步驟</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>This glass takes %1 ms to darken and %2 ms to clear. Play (F5) shows how that smears.</source>
        <translation>此顯示區變暗需 %1 ms，恢復需 %2 ms。「播放」(F5) 可顯示造成的殘影。</translation>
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
        <translation>大小</translation>
    </message>
    <message>
        <source>w</source>
        <translation>寬</translation>
    </message>
    <message>
        <source>h</source>
        <translation>高</translation>
    </message>
    <message>
        <source>From</source>
        <translation>起點</translation>
    </message>
    <message>
        <source>To</source>
        <translation>終點</translation>
    </message>
    <message>
        <source>Line width</source>
        <translation>線寬</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半徑</translation>
    </message>
    <message>
        <source>Arc from</source>
        <translation>弧起始角</translation>
    </message>
    <message>
        <source>Clockwise from the top</source>
        <translation>從頂端起順時針計算</translation>
    </message>
    <message>
        <source>Arc sweep</source>
        <translation>弧掃掠角</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>填滿</translation>
    </message>
    <message>
        <source>None</source>
        <translation>無</translation>
    </message>
    <message>
        <source>Grows upwards</source>
        <translation>向上增長</translation>
    </message>
    <message>
        <source>Border</source>
        <translation>邊框</translation>
    </message>
    <message>
        <source>Ink</source>
        <translation>筆墨</translation>
    </message>
    <message>
        <source>Sets dots</source>
        <translation>設定點</translation>
    </message>
    <message>
        <source>Clears dots</source>
        <translation>清除點</translation>
    </message>
    <message>
        <source>Inverts dots</source>
        <translation>反相點</translation>
    </message>
    <message>
        <source>Hides what is behind it</source>
        <translation>遮住後方內容</translation>
    </message>
    <message>
        <source>Only in this frame</source>
        <translation>僅限此影格</translation>
    </message>
    <message>
        <source>A field is a part of the screen that changes: a number, a text, a bar, an animation or a menu.

Choose the Field tool, and drag over cells to place one. Click a field to set it here.</source>
        <translation>欄位是畫面中會變動的部分：數字、文字、長條、動畫或選單。

選擇欄位工具，在字格上拖曳即可放置。按一下欄位即可在此設定。</translation>
    </message>
    <message>
        <source>%1 items are selected, and a change here applies to all. The Item menu lines them up and groups them.</source>
        <translation>已選取 %1 個物件，此處的變更會套用到全部。物件選單可對齊及群組它們。</translation>
    </message>
    <message>
        <source>Dashes</source>
        <translation>虛線</translation>
    </message>
    <message>
        <source>Has its own place in this language</source>
        <translation>在此語言中有自己的位置</translation>
    </message>
    <message>
        <source>Moving it or changing its size then leaves the other languages as they are.</source>
        <translation>之後移動或改變大小都不會影響其他語言。</translation>
    </message>
</context>
<context>
    <name>lcd::EntryTree</name>
    <message>
        <source>The entries of the menu</source>
        <translation>選單的項目</translation>
    </message>
    <message>
        <source>Add an Entry</source>
        <translation>新增項目</translation>
    </message>
    <message>
        <source>Add a Submenu</source>
        <translation>新增子選單</translation>
    </message>
    <message>
        <source>Move the Entry Up</source>
        <translation>上移項目</translation>
    </message>
    <message>
        <source>Move the Entry Down</source>
        <translation>下移項目</translation>
    </message>
    <message>
        <source>Delete the Entry</source>
        <translation>刪除項目</translation>
    </message>
    <message>
        <source>Delete Entry</source>
        <translation>刪除項目</translation>
    </message>
    <message>
        <source>Add Entry</source>
        <translation>新增項目</translation>
    </message>
    <message>
        <source>Move Entry</source>
        <translation>移動項目</translation>
    </message>
    <message>
        <source>Duplicate the Entry</source>
        <translation>複製項目</translation>
    </message>
</context>
<context>
    <name>lcd::ExchangeActions</name>
    <message>
        <source>P&amp;lace Picture…</source>
        <translation>放置圖片(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>匯出(&amp;E)</translation>
    </message>
    <message>
        <source>Import Text Files or Pictures as Screens</source>
        <translation>將文字檔或圖片匯入為畫面</translation>
    </message>
    <message>
        <source>&amp;Import Screens…</source>
        <translation>匯入畫面(&amp;I)…</translation>
    </message>
    <message>
        <source>E&amp;xport As…</source>
        <translation>匯出為(&amp;X)…</translation>
    </message>
    <message>
        <source>Save Screen as &amp;Picture…</source>
        <translation>將畫面存成圖片(&amp;P)…</translation>
    </message>
    <message>
        <source>Import Screens</source>
        <translation>匯入畫面</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>正在匯入…</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>已匯出 %1</translation>
    </message>
    <message>
        <source>The project was saved.</source>
        <translation>專案已儲存。</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>已匯出至 %1</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>未匯出任何內容。</translation>
    </message>
    <message>
        <source>Change Export Settings</source>
        <translation>變更匯出設定</translation>
    </message>
    <message>
        <source>Plain, a pixel to a dot (*.png)</source>
        <translation>純點陣，一點一像素 (*.png)</translation>
    </message>
    <message>
        <source>Save Screen as Picture</source>
        <translation>將畫面存成圖片</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已儲存 %1</translation>
    </message>
    <message>
        <source>Nothing was exported. To allow this folder, use File ▸ Export As.</source>
        <translation>未匯出任何檔案。若要允許此資料夾，請使用「檔案 ▸ 匯出為」。</translation>
    </message>
    <message>
        <source>Export &amp;Document…</source>
        <translation>匯出文件(&amp;D)…</translation>
    </message>
    <message>
        <source>Export Document</source>
        <translation>匯出文件</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>One HTML file (*.html)</source>
        <translation>單一 HTML 檔案 (*.html)</translation>
    </message>
    <message>
        <source>Writing the document…</source>
        <translation>正在寫入文件…</translation>
    </message>
    <message>
        <source>The whole module (*.png)</source>
        <translation>整個模組 (*.png)</translation>
    </message>
    <message>
        <source>The glass alone (*.png)</source>
        <translation>僅面板 (*.png)</translation>
    </message>
</context>
<context>
    <name>lcd::ExportConsent</name>
    <message>
        <source>This project is set to export to the folder below. Allow that on this computer?</source>
        <translation>此專案設定為匯出至下列資料夾。要在這台電腦上允許嗎？</translation>
    </message>
    <message>
        <source>These files would be replaced:</source>
        <translation>下列檔案將被取代：</translation>
    </message>
    <message>
        <source>These files were not exported from this project. Replace them?</source>
        <translation>這些檔案並非由此專案匯出。要取代嗎？</translation>
    </message>
</context>
<context>
    <name>lcd::ExportDialog</name>
    <message>
        <source>Generating the code…</source>
        <translation>正在產生程式碼…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>匯出</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>複製(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>匯出(&amp;E)</translation>
    </message>
    <message>
        <source>Where to</source>
        <translation>匯出位置</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>資料夾</translation>
    </message>
    <message>
        <source>Choose Folder…</source>
        <translation>選擇資料夾…</translation>
    </message>
    <message>
        <source>Export whenever the project is saved</source>
        <translation>每次儲存專案時都匯出</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>檔案</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>範本</translation>
    </message>
    <message>
        <source>Add both files to your firmware, and supply the port functions that the header lists. Then call %1_init() once, and %1_show() for each screen.</source>
        <translation>將兩個檔案加入韌體，並實作標頭檔列出的移植函式。接著呼叫一次 %1_init()，再為每個畫面呼叫 %1_show()。</translation>
    </message>
    <message>
        <source>Open %1/%1.ino in the Arduino IDE. That file is yours to change: once you have, exporting replaces only the others.</source>
        <translation>在 Arduino IDE 中開啟 %1/%1.ino。該檔案可自行修改：修改過後，匯出只會取代其他檔案。</translation>
    </message>
    <message>
        <source>Only the data. Fields are in it with the values that they have now.</source>
        <translation>只有資料。其中的欄位採用目前的值。</translation>
    </message>
    <message>
        <source>Copy %1.py to the board, and make a %1.Display with a function that writes to the bus.</source>
        <translation>將 %1.py 複製到開發板，並以寫入匯流排的函式建立 %1.Display。</translation>
    </message>
    <message>
        <source>Export To</source>
        <translation>匯出至</translation>
    </message>
    <message>
        <source>Cancelled. Change a setting to generate the code again.</source>
        <translation>已取消。變更任一設定即可重新產生程式碼。</translation>
    </message>
    <message>
        <source>Cannot export</source>
        <translation>無法匯出</translation>
    </message>
    <message>
        <source>%L1 bytes of data</source>
        <translation>%L1 位元組的資料</translation>
    </message>
    <message>
        <source>Open the folder %1 in PlatformIO. Its src/main.cpp and platformio.ini are yours to change: once you have, exporting replaces only the others.</source>
        <translation>請在 PlatformIO 中開啟資料夾 %1。src/main.cpp 與 platformio.ini 可自行修改；修改之後，匯出只會取代其他檔案。</translation>
    </message>
</context>
<context>
    <name>lcd::ExportForm</name>
    <message>
        <source>Target</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>C, for any microcontroller</source>
        <translation>C，適用任何微控制器</translation>
    </message>
    <message>
        <source>Arduino sketch</source>
        <translation>Arduino 草稿碼</translation>
    </message>
    <message>
        <source>Arrays, for your own driver</source>
        <translation>陣列，供自己的驅動程式使用</translation>
    </message>
    <message>
        <source>MicroPython</source>
        <translation>MicroPython</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名稱</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>透過</translation>
    </message>
    <message>
        <source>The board&apos;s own pins</source>
        <translation>開發板本身的接腳</translation>
    </message>
    <message>
        <source>A PCF8574 I2C backpack</source>
        <translation>PCF8574 I2C 轉接板</translation>
    </message>
    <message>
        <source>Your LiquidCrystal object</source>
        <translation>您的 LiquidCrystal 物件</translation>
    </message>
    <message>
        <source>Your LiquidCrystal_I2C object</source>
        <translation>您的 LiquidCrystal_I2C 物件</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>匯流排</translation>
    </message>
    <message>
        <source>8 data wires</source>
        <translation>8 條資料線</translation>
    </message>
    <message>
        <source>4 data wires</source>
        <translation>4 條資料線</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>位址</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>物件</translation>
    </message>
    <message>
        <source>The board&apos;s pins</source>
        <translation>開發板的接腳</translation>
    </message>
    <message>
        <source>The backpack&apos;s bits</source>
        <translation>轉接板的位元</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>背光</translation>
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
        <translation>自訂設定</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>預設組合</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>排列方式</translation>
    </message>
    <message>
        <source>As the module has it</source>
        <translation>與模組相同</translation>
    </message>
    <message>
        <source>Draw the text into each screen&apos;s picture</source>
        <translation>將文字繪入各畫面的圖片</translation>
    </message>
    <message>
        <source>A dark dot is a 0</source>
        <translation>暗點為 0</translation>
    </message>
    <message>
        <source>Binary files, in place of a header</source>
        <translation>以二進位檔取代標頭檔</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>進位制</translation>
    </message>
    <message>
        <source>Hexadecimal</source>
        <translation>十六進位</translation>
    </message>
    <message>
        <source>Binary</source>
        <translation>二進位</translation>
    </message>
    <message>
        <source>Decimal</source>
        <translation>十進位</translation>
    </message>
    <message>
        <source>Bytes a line</source>
        <translation>每行位元組</translation>
    </message>
    <message>
        <source>Before name</source>
        <translation>名稱之前</translation>
    </message>
    <message>
        <source>After name</source>
        <translation>名稱之後</translation>
    </message>
    <message>
        <source>Use a template of your own</source>
        <translation>使用自訂範本</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>類別</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>標頭檔</translation>
    </message>
    <message>
        <source>A 5 V module drives 5 V back when its status is read, so a 3.3 V board needs a level shifter on D0 to D7.</source>
        <translation>讀取狀態時，5 V 模組會輸出 5 V，因此 3.3 V 開發板的 D0 到 D7 需要電位轉換器。</translation>
    </message>
    <message>
        <source>These are an Uno&apos;s. Until you change one, the code has others for an ESP8266 and a classic ESP32.</source>
        <translation>這些是 Uno 的接腳。只要不更動，程式碼會另含 ESP8266 與初代 ESP32 的接腳。</translation>
    </message>
    <message>
        <source>A driver for the %1</source>
        <translation>%1 的驅動程式</translation>
    </message>
    <message>
        <source>An LCD keypad shield</source>
        <translation>LCD 按鍵擴充板</translation>
    </message>
    <message>
        <source>Your own pins</source>
        <translation>您自己的接腳</translation>
    </message>
    <message>
        <source>The interface</source>
        <translation>操作介面</translation>
    </message>
    <message>
        <source>Writes a tick</source>
        <translation>每次 tick 寫入數</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>With a limit, a large change takes several ticks, and none holds up your loop for long.</source>
        <translation>設定上限後，大幅變更會分成數次 tick，不會長時間卡住您的迴圈。</translation>
    </message>
    <message>
        <source>EEPROM from</source>
        <translation>EEPROM 起點</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>按鍵</translation>
    </message>
    <message>
        <source>Buttons</source>
        <translation>按鈕</translation>
    </message>
    <message>
        <source>An encoder</source>
        <translation>編碼器</translation>
    </message>
    <message>
        <source>A keypad shield&apos;s</source>
        <translation>按鍵擴充板的按鍵</translation>
    </message>
    <message>
        <source>Your own code reads them</source>
        <translation>由您的程式碼讀取</translation>
    </message>
    <message>
        <source>Your own code sends each byte</source>
        <translation>由您的程式碼傳送每個位元組</translation>
    </message>
    <message>
        <source>Your u8g2 object</source>
        <translation>您的 u8g2 物件</translation>
    </message>
    <message>
        <source>Your Adafruit GFX object</source>
        <translation>您的 Adafruit GFX 物件</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>語言</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>語言</translation>
    </message>
    <message>
        <source>The Arduino IDE</source>
        <translation>Arduino IDE</translation>
    </message>
    <message>
        <source>Built by</source>
        <translation>建置工具</translation>
    </message>
</context>
<context>
    <name>lcd::FieldTool</name>
    <message>
        <source>Drag over cells to place a field. Drag a field to move it, or its end to resize it.</source>
        <translation>在字格上拖曳以放置欄位。拖曳欄位可移動，拖曳末端可調整大小。</translation>
    </message>
    <message>
        <source>Kind of field</source>
        <translation>欄位種類</translation>
    </message>
    <message>
        <source>Place Field</source>
        <translation>放置欄位</translation>
    </message>
    <message>
        <source>Move Field</source>
        <translation>移動欄位</translation>
    </message>
    <message>
        <source>Resize Field</source>
        <translation>調整欄位大小</translation>
    </message>
    <message>
        <source>Delete Field</source>
        <translation>刪除欄位</translation>
    </message>
    <message>
        <source>&amp;Field</source>
        <translation>欄位(&amp;F)</translation>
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
        <translation>矩形(&amp;R)</translation>
    </message>
    <message>
        <source>Ell&amp;ipse</source>
        <translation>橢圓(&amp;I)</translation>
    </message>
    <message>
        <source>Left draws, right erases. Shift keeps it level, upright or diagonal.</source>
        <translation>左鍵繪製，右鍵擦除。Shift 可保持水平、垂直或對角。</translation>
    </message>
    <message>
        <source>Right erases. Shift makes it even; Ctrl draws from the middle.</source>
        <translation>右鍵擦除。Shift 使寬高相等；Ctrl 從中心繪製。</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>外框</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半徑</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>寬度</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>物件</translation>
    </message>
    <message>
        <source>Keep the shape editable, rather than paint it into the dots</source>
        <translation>讓形狀保持可編輯，而不直接繪成點</translation>
    </message>
</context>
<context>
    <name>lcd::FileClaim</name>
    <message>
        <source>process %1 on %2</source>
        <translation>%2 上的處理程序 %1</translation>
    </message>
</context>
<context>
    <name>lcd::FillTool</name>
    <message>
        <source>Fill &amp;Area</source>
        <translation>填滿區域(&amp;A)</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>填滿</translation>
    </message>
    <message>
        <source>Left fills an area, right clears one.</source>
        <translation>左鍵填滿區域，右鍵清除區域。</translation>
    </message>
    <message>
        <source>Left fills an area, right clears one. Dots and items bound it, but the text layer does not.</source>
        <translation>左鍵填滿區域，右鍵清除區域。以點和物件為邊界，不受文字圖層影響。</translation>
    </message>
</context>
<context>
    <name>lcd::FindPanel</name>
    <message>
        <source>Find in all screens and languages</source>
        <translation>在所有畫面與語言中尋找</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>區分大小寫</translation>
    </message>
    <message>
        <source>Whole words</source>
        <translation>全字相符</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>取代</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>全部取代</translation>
    </message>
    <message>
        <source>What was found</source>
        <translation>尋找結果</translation>
    </message>
    <message>
        <source>Write a glyph or a picture in braces, as in {flame}.</source>
        <translation>字形或圖片請寫在大括號內，例如 {flame}。</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>取代為</translation>
    </message>
    <message>
        <source>Nothing uses &quot;%1&quot;.</source>
        <translation>沒有任何地方使用「%1」。</translation>
    </message>
    <message>
        <source>Places that use &quot;%1&quot;: %2</source>
        <translation>使用「%1」的位置：%2</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>沒有相符的結果。</translation>
    </message>
    <message>
        <source>The first %1 of %2 are listed.</source>
        <translation>僅列出 %2 項中的前 %1 項。</translation>
    </message>
    <message>
        <source>Texts: %1.</source>
        <translation>文字：%1 項。</translation>
    </message>
    <message>
        <source>Names and notes, which are not replaced: %1.</source>
        <translation>不會取代的名稱與備註：%1 項。</translation>
    </message>
    <message>
        <source>Texts that have changed: %1.</source>
        <translation>已變更的文字：%1 項。</translation>
    </message>
    <message>
        <source>The new words do not fit everywhere. Texts that were left alone: %1, the first at %2.</source>
        <translation>新的文字並非處處放得下。保持原樣的文字：%1 項，第一項位於 %2。</translation>
    </message>
</context>
<context>
    <name>lcd::FindingsPanel</name>
    <message>
        <source>Findings</source>
        <translation>診斷</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>顯示</translation>
    </message>
    <message>
        <source>Show Next</source>
        <translation>顯示下一個</translation>
    </message>
</context>
<context>
    <name>lcd::FlashDialog</name>
    <message>
        <source>Flash the Bridge</source>
        <translation>燒錄橋接器</translation>
    </message>
    <message>
        <source>The bridge lets the studio drive any of its modules through an Arduino. It takes the place of the sketch that is on the board now.</source>
        <translation>橋接器讓 LCD Studio 能透過 Arduino 驅動任何支援的模組。它會取代開發板上現有的草稿碼。</translation>
    </message>
    <message>
        <source>&amp;Save the Sketch…</source>
        <translation>儲存草稿碼(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Flash</source>
        <translation>燒錄(&amp;F)</translation>
    </message>
    <message>
        <source>Flashing…</source>
        <translation>正在燒錄…</translation>
    </message>
    <message>
        <source>The bridge is on the board. Wire the module as Device ▸ Wiring shows, and switch Live on.</source>
        <translation>橋接器已燒錄至開發板。請依「裝置 ▸ 接線」所示接好模組，再開啟「即時」。</translation>
    </message>
    <message>
        <source>Save the Sketch In</source>
        <translation>將草稿碼儲存至</translation>
    </message>
    <message>
        <source>Open %1 in the Arduino IDE, and upload it.</source>
        <translation>請在 Arduino IDE 中開啟 %1 並上傳。</translation>
    </message>
    <message>
        <source>Stop flashing? The board will have no working sketch until it is flashed again.</source>
        <translation>要停止燒錄嗎？在重新燒錄之前，開發板將沒有可執行的草稿碼。</translation>
    </message>
</context>
<context>
    <name>lcd::FlowView</name>
    <message>
        <source>The screens and the ways between them</source>
        <translation>各畫面及其間的路徑</translation>
    </message>
    <message>
        <source>%1 (now %2)</source>
        <translation>%1（目前為 %2）</translation>
    </message>
    <message>
        <source>A new entry of its menu</source>
        <translation>其選單的新項目</translation>
    </message>
    <message>
        <source>Timeout</source>
        <translation>逾時</translation>
    </message>
    <message>
        <source>Connect Screens</source>
        <translation>連接畫面</translation>
    </message>
    <message>
        <source>Disconnect Screens</source>
        <translation>中斷畫面連接</translation>
    </message>
</context>
<context>
    <name>lcd::FlowWorkspace</name>
    <message>
        <source>Drag from one screen to another to connect them. Click an arrow&apos;s label and press Del to part them. Double-click a screen to edit it.</source>
        <translation>從一個畫面拖曳到另一個即可連接。按一下箭頭的標籤再按 Del 可中斷。按兩下畫面即可編輯。</translation>
    </message>
    <message>
        <source>The keys of &quot;%1&quot;</source>
        <translation>「%1」的按鍵</translation>
    </message>
</context>
<context>
    <name>lcd::FontActions</name>
    <message>
        <source>&amp;Add Font…</source>
        <translation>加入字型(&amp;A)…</translation>
    </message>
    <message>
        <source>D&amp;uplicate Font</source>
        <translation>再製字型(&amp;U)</translation>
    </message>
    <message>
        <source>Duplicate Font</source>
        <translation>再製字型</translation>
    </message>
    <message>
        <source>&amp;Delete Font</source>
        <translation>刪除字型(&amp;D)</translation>
    </message>
    <message>
        <source>Em&amp;bolden</source>
        <translation>加粗(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Outline</source>
        <translation>外框(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Trim</source>
        <translation>修剪(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Remove This Character</source>
        <translation>移除此字元(&amp;R)</translation>
    </message>
    <message>
        <source>Remove Character</source>
        <translation>移除字元</translation>
    </message>
    <message>
        <source>&amp;Keep Only What the Project Uses</source>
        <translation>只保留專案用到的字元(&amp;K)</translation>
    </message>
    <message>
        <source>Shift Font</source>
        <translation>位移字型</translation>
    </message>
    <message>
        <source>&amp;Left</source>
        <translation>向左(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Right</source>
        <translation>向右(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Up</source>
        <translation>向上(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Down</source>
        <translation>向下(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;%1 Times</source>
        <translation>&amp;%1 倍</translation>
    </message>
    <message>
        <source>Scale Font</source>
        <translation>縮放字型</translation>
    </message>
    <message>
        <source>Labels or fields that are set in &quot;%1&quot;: %2. They will need another font. Delete it?</source>
        <translation>使用「%1」的標籤或欄位：%2。它們將需要改用其他字型。要刪除嗎？</translation>
    </message>
    <message>
        <source>Delete Font</source>
        <translation>刪除字型</translation>
    </message>
    <message>
        <source>Nothing in the project is set in this font, so all its glyphs are kept.</source>
        <translation>專案中沒有內容使用此字型，因此保留所有字形。</translation>
    </message>
    <message>
        <source>Remove Characters</source>
        <translation>移除字元</translation>
    </message>
    <message>
        <source>%1 of %2 glyphs are left.</source>
        <translation>%2 個字形中留下 %1 個。</translation>
    </message>
    <message>
        <source>Labels or fields that are set in &quot;%1&quot;: %2. They will get the studio&apos;s own font of that name. Delete your copy?</source>
        <translation>使用「%1」的標籤或欄位：%2。它們將改用工作室內附的同名字型。要刪除您的複本嗎？</translation>
    </message>
    <message>
        <source>Ti&amp;ghten the Spacing</source>
        <translation>縮緊字距(&amp;G)</translation>
    </message>
</context>
<context>
    <name>lcd::FontCosts</name>
    <message>
        <source>* Less the codes that it has no room for.</source>
        <translation>* 不含此格式容納不下的字碼。</translation>
    </message>
    <message>
        <source>* %L1 bytes</source>
        <translation>* %L1 位元組</translation>
    </message>
    <message>
        <source>%L1 bytes</source>
        <translation>%L1 位元組</translation>
    </message>
    <message>
        <source>* Without the %1 glyphs whose codes are past %2.</source>
        <translation>* 不含字碼超過 %2 的 %1 個字形。</translation>
    </message>
    <message>
        <source>does not fit</source>
        <translation>容納不下</translation>
    </message>
    <message>
        <source>It does not fit: %1.</source>
        <translation>容納不下：%1。</translation>
    </message>
</context>
<context>
    <name>lcd::FontExportDialog</name>
    <message>
        <source>Export Font</source>
        <translation>匯出字型</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>複製(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>匯出(&amp;E)</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>A binary file, in place of a header</source>
        <translation>以二進位檔取代標頭檔</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>前置字串</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>資料夾</translation>
    </message>
    <message>
        <source>Choose Folder…</source>
        <translation>選擇資料夾…</translation>
    </message>
    <message>
        <source>Export To</source>
        <translation>匯出至</translation>
    </message>
    <message>
        <source>It writes %1.</source>
        <translation>將寫入 %1。</translation>
    </message>
    <message>
        <source>The list leaves out the font&apos;s codes past %1, which this format lacks.</source>
        <translation>清單已略去字型中超過 %1 的字碼，此格式不支援這些字碼。</translation>
    </message>
</context>
<context>
    <name>lcd::FontImportDialog</name>
    <message>
        <source>Add Font</source>
        <translation>加入字型</translation>
    </message>
    <message>
        <source>Add a Font</source>
        <translation>加入字型</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名稱</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>加入(&amp;A)</translation>
    </message>
    <message>
        <source>From</source>
        <translation>來源</translation>
    </message>
    <message>
        <source>A bundled font</source>
        <translation>隨附字型</translation>
    </message>
    <message>
        <source>An installed font</source>
        <translation>已安裝的字型</translation>
    </message>
    <message>
        <source>A file</source>
        <translation>檔案</translation>
    </message>
    <message>
        <source>Pasted code</source>
        <translation>貼上的程式碼</translation>
    </message>
    <message>
        <source>A module&apos;s ROM</source>
        <translation>模組的 ROM</translation>
    </message>
    <message>
        <source>Nothing: start empty</source>
        <translation>無：從空白開始</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>字型</translation>
    </message>
    <message>
        <source>Choose a File…</source>
        <translation>選擇檔案…</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source> dots to the em</source>
        <translation> 點/em</translation>
    </message>
    <message>
        <source>Glyph width</source>
        <translation>字形寬度</translation>
    </message>
    <message>
        <source>Glyph height</source>
        <translation>字形高度</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>排列方式</translation>
    </message>
    <message>
        <source>First code</source>
        <translation>起始字碼</translation>
    </message>
    <message>
        <source>Choose a Font</source>
        <translation>選擇字型</translation>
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
        <translation>請選擇檔案</translation>
    </message>
    <message>
        <source>No font is installed</source>
        <translation>未安裝任何字型</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 copy</translation>
    </message>
    <message>
        <source>%1 glyphs on a line of %2 dots.</source>
        <translation>%1 個字形，行高 %2 點。</translation>
    </message>
    <message>
        <source>Each character is added as you draw it.</source>
        <translation>每個字元會在繪製時加入。</translation>
    </message>
    <message>
        <source>The first %1 are shown.</source>
        <translation>僅顯示前 %1 個。</translation>
    </message>
    <message>
        <source>It replaces the project&apos;s font of this name.</source>
        <translation>這會取代專案中的同名字型。</translation>
    </message>
    <message>
        <source>Reading the glyphs…</source>
        <translation>正在讀取字形…</translation>
    </message>
    <message>
        <source>TTF, OTF, BDF, PCF, PSF, .hex, .yaff, a picture of a grid of glyphs, or source code.</source>
        <translation>TTF、OTF、BDF、PCF、PSF、.hex、.yaff、字形排成格狀的圖片，或原始碼。</translation>
    </message>
    <message>
        <source>The font of a display library or a font tool, or a plain array</source>
        <translation>顯示程式庫或字型工具的字型，或一般陣列</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>尋找</translation>
    </message>
    <message>
        <source>Words of its name</source>
        <translation>名稱中的字詞</translation>
    </message>
    <message>
        <source>Installed fonts</source>
        <translation>已安裝的字型</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source> dots to a line</source>
        <translation> 點/行</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>臨界值</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>A dot is dark where so much of it is covered. Less gives bolder letters.</source>
        <translation>覆蓋達此比例的點為暗點。數值越小，字越粗。</translation>
    </message>
    <message>
        <source>Hinting: fit the stems to the dots</source>
        <translation>微調：讓筆畫對齊點</translation>
    </message>
    <message>
        <source>No installed font has those words in its name</source>
        <translation>沒有名稱含這些字詞的已安裝字型</translation>
    </message>
</context>
<context>
    <name>lcd::FontProperties</name>
    <message>
        <source>Name</source>
        <translation>名稱</translation>
    </message>
    <message>
        <source>Rename Font</source>
        <translation>重新命名字型</translation>
    </message>
    <message>
        <source>Flash</source>
        <translation>快閃記憶體</translation>
    </message>
    <message>
        <source>Change Metrics</source>
        <translation>變更度量</translation>
    </message>
    <message>
        <source>Ascent</source>
        <translation>上緣高度</translation>
    </message>
    <message>
        <source>Rows of a line above the baseline</source>
        <translation>一行在基線以上的列數</translation>
    </message>
    <message>
        <source>Descent</source>
        <translation>下緣深度</translation>
    </message>
    <message>
        <source>Rows of a line below the baseline</source>
        <translation>一行在基線以下的列數</translation>
    </message>
    <message>
        <source>Advance</source>
        <translation>步進寬度</translation>
    </message>
    <message>
        <source>How far this glyph moves the pen; in a fixed font, every glyph</source>
        <translation>此字形使筆位前進的距離；在等寬字型中適用於所有字形</translation>
    </message>
    <message>
        <source>Fixed width</source>
        <translation>等寬</translation>
    </message>
    <message>
        <source>Use on the text layer</source>
        <translation>用於文字圖層</translation>
    </message>
    <message>
        <source>Change the Text Layer&apos;s Font</source>
        <translation>變更文字圖層的字型</translation>
    </message>
    <message>
        <source>If it fits a cell, it then gives the characters that the ROM lacks.</source>
        <translation>若放得進字格，便由它提供 ROM 缺少的字元。</translation>
    </message>
    <message>
        <source>If it fits a cell, it is then the character set.</source>
        <translation>若放得進字格，便以它作為字元集。</translation>
    </message>
    <message>
        <source>It then gives what the ROM lacks; with 256 glyphs (Properties ▸ Memory), every character.</source>
        <translation>由它提供 ROM 缺少的字元；使用 256 個字形（內容 ▸ 記憶體）時則提供所有字元。</translation>
    </message>
    <message>
        <source>Every glyph has the widest advance. To make a fixed font proportional, clear this, and choose Font ▸ Tighten the Spacing.</source>
        <translation>每個字形都採用最大的前進寬度。若要改為比例字型，請取消此項並選擇 字型 ▸ 縮緊字距。</translation>
    </message>
    <message>
        <source>Falls back on</source>
        <translation>備用字型</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>無</translation>
    </message>
    <message>
        <source>Change Fallback</source>
        <translation>變更備用字型</translation>
    </message>
    <message>
        <source>That font gives labels and fields the characters that this one lacks.</source>
        <translation>該字型會為標籤和欄位補上此字型缺少的字元。</translation>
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
        <translation>範例文字</translation>
    </message>
    <message>
        <source>Type a sample text</source>
        <translation>輸入範例文字</translation>
    </message>
</context>
<context>
    <name>lcd::FontWorkspace</name>
    <message>
        <source>Fonts</source>
        <translation>字型</translation>
    </message>
    <message>
        <source>This project has no fonts yet.
A font sets labels and fields on the graphic layer, can give the text layer its characters, and exports for Adafruit GFX and u8g2.</source>
        <translation>此專案還沒有字型。
字型可用於圖形圖層上的標籤與欄位、為文字圖層提供字元，也可匯出給 Adafruit GFX 與 u8g2 使用。</translation>
    </message>
    <message>
        <source>Start from a Bundled Font…</source>
        <translation>從隨附字型開始…</translation>
    </message>
    <message>
        <source>Convert an Installed Font…</source>
        <translation>轉換已安裝的字型…</translation>
    </message>
    <message>
        <source>Import a File…</source>
        <translation>匯入檔案…</translation>
    </message>
    <message>
        <source>Paste Code…</source>
        <translation>貼上程式碼…</translation>
    </message>
    <message>
        <source>Start Empty…</source>
        <translation>從空白開始…</translation>
    </message>
    <message>
        <source>&amp;Shift</source>
        <translation>位移(&amp;S)</translation>
    </message>
    <message>
        <source>S&amp;cale</source>
        <translation>縮放(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Previous Character</source>
        <translation>上一個字元(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Next Character</source>
        <translation>下一個字元(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Find a Character</source>
        <translation>尋找字元(&amp;F)</translation>
    </message>
</context>
<context>
    <name>lcd::FootprintTable</name>
    <message>
        <source>This is the data alone. Install avr-gcc to see the code and the RAM too.</source>
        <translation>這只是資料部分。安裝 avr-gcc 即可同時看到程式碼與 RAM。</translation>
    </message>
    <message>
        <source>This is the data alone. The code is being compiled…</source>
        <translation>這只是資料部分。正在編譯程式碼…</translation>
    </message>
    <message>
        <source>This is the data alone.</source>
        <translation>這只是資料部分。</translation>
    </message>
    <message>
        <source>Flash</source>
        <translation>快閃記憶體</translation>
    </message>
    <message>
        <source>RAM</source>
        <translation>RAM</translation>
    </message>
    <message>
        <source>Bytes on an ATmega328P, without the port functions, the Arduino core, libraries such as Wire, and the stack.</source>
        <translation>ATmega328P 上的位元組數，不含連接埠函式、Arduino 核心、Wire 等程式庫與堆疊。</translation>
    </message>
</context>
<context>
    <name>lcd::FrameBar</name>
    <message>
        <source>Frames</source>
        <translation>影格</translation>
    </message>
    <message>
        <source>How long this frame shows</source>
        <translation>此影格顯示的時間</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>影格</translation>
    </message>
    <message>
        <source>Change Frame Time</source>
        <translation>變更影格時間</translation>
    </message>
    <message>
        <source>&amp;New Frame</source>
        <translation>新增影格(&amp;N)</translation>
    </message>
    <message>
        <source>New &amp;Empty Frame</source>
        <translation>新增空白影格(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Delete Frame</source>
        <translation>刪除影格(&amp;D)</translation>
    </message>
    <message>
        <source>Delete Frame</source>
        <translation>刪除影格</translation>
    </message>
    <message>
        <source>Move Frame E&amp;arlier</source>
        <translation>影格前移(&amp;A)</translation>
    </message>
    <message>
        <source>Move Frame &amp;Later</source>
        <translation>影格後移(&amp;L)</translation>
    </message>
    <message>
        <source>Give All Frames This &amp;Time</source>
        <translation>將此時間套用至所有影格(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Previous Frame</source>
        <translation>上一個影格(&amp;P)</translation>
    </message>
    <message>
        <source>Ne&amp;xt Frame</source>
        <translation>下一個影格(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Onion Skin</source>
        <translation>描圖紙(&amp;O)</translation>
    </message>
    <message>
        <source>New Frame</source>
        <translation>新增影格</translation>
    </message>
    <message>
        <source>Move Frame</source>
        <translation>移動影格</translation>
    </message>
</context>
<context>
    <name>lcd::GeneralMenus</name>
    <message>
        <source>As the &amp;Desktop</source>
        <translation>跟隨桌面(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>淺色(&amp;L)</translation>
    </message>
    <message>
        <source>Dar&amp;k</source>
        <translation>深色(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>佈景主題(&amp;T)</translation>
    </message>
    <message>
        <source>The language changes when LCD Studio next starts.</source>
        <translation>語言將在 LCD Studio 下次啟動時變更。</translation>
    </message>
    <message>
        <source>About LCD Studio</source>
        <translation>關於 LCD Studio</translation>
    </message>
    <message>
        <source>&lt;h3&gt;LCD Studio %1&lt;/h3&gt;&lt;p&gt;Screens for HD44780 and T6963C displays.&lt;/p&gt;&lt;p&gt;The studio is free software under the GNU GPL, version 3 or later. The code that it generates and its bundled glyphs and fonts are under the 0BSD licence, so you may ship them in any product.&lt;/p&gt;&lt;p&gt;Its translations are model-translated.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;LCD Studio %1&lt;/h3&gt;&lt;p&gt;為 HD44780 與 T6963C 顯示器設計畫面。&lt;/p&gt;&lt;p&gt;本程式是自由軟體，採用 GNU GPL 第 3 版或更新版本授權。它產生的程式碼及隨附的字形與字型採用 0BSD 授權，可用於任何產品。&lt;/p&gt;&lt;p&gt;介面譯文由模型翻譯。&lt;/p&gt;</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>說明(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Find a Command…</source>
        <translation>尋找命令(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Keyboard Shortcuts</source>
        <translation>鍵盤快速鍵(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;About LCD Studio</source>
        <translation>關於 LCD Studio(&amp;A)</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>語言(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>英文手冊(&amp;M)</translation>
    </message>
</context>
<context>
    <name>lcd::GlassRecorder</name>
    <message>
        <source>Record a GIF</source>
        <translation>錄製 GIF</translation>
    </message>
    <message>
        <source>Stop and Save</source>
        <translation>停止並儲存</translation>
    </message>
    <message>
        <source>Save the Recording</source>
        <translation>儲存錄製內容</translation>
    </message>
    <message>
        <source>GIF (*.gif)</source>
        <translation>GIF (*.gif)</translation>
    </message>
    <message>
        <source>Writing the GIF…</source>
        <translation>正在寫入 GIF…</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已儲存 %1</translation>
    </message>
</context>
<context>
    <name>lcd::GlyphCodeBox</name>
    <message>
        <source>Glyph code</source>
        <translation>字形程式碼</translation>
    </message>
    <message>
        <source>Copy the Code</source>
        <translation>複製程式碼</translation>
    </message>
    <message>
        <source>Library or language</source>
        <translation>程式庫或語言</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>已複製。</translation>
    </message>
</context>
<context>
    <name>lcd::GlyphEditor</name>
    <message>
        <source>Onion Skin of the Glyph Before</source>
        <translation>以描圖紙顯示前一個字形</translation>
    </message>
    <message>
        <source>Shift Left</source>
        <translation>向左位移</translation>
    </message>
    <message>
        <source>Shift Right</source>
        <translation>向右位移</translation>
    </message>
    <message>
        <source>Shift Up</source>
        <translation>向上位移</translation>
    </message>
    <message>
        <source>Shift Down</source>
        <translation>向下位移</translation>
    </message>
    <message>
        <source>Flip Horizontally</source>
        <translation>水平翻轉</translation>
    </message>
    <message>
        <source>Flip Vertically</source>
        <translation>垂直翻轉</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>反相</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名稱</translation>
    </message>
    <message>
        <source>Rename Glyph</source>
        <translation>重新命名字形</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>槽位</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>Pin Glyph</source>
        <translation>固定字形</translation>
    </message>
</context>
<context>
    <name>lcd::GlyphGrid</name>
    <message>
        <source>Glyph dots</source>
        <translation>字形點陣</translation>
    </message>
    <message>
        <source>Left draws and right erases.
Arrows move, Space toggles, and Shift with an arrow draws.</source>
        <translation>左鍵繪製，右鍵擦除。
方向鍵移動，空白鍵切換，Shift 加方向鍵繪製。</translation>
    </message>
    <message>
        <source>Draw Glyph</source>
        <translation>繪製字形</translation>
    </message>
</context>
<context>
    <name>lcd::GlyphImportDialog</name>
    <message>
        <source>Import Glyphs</source>
        <translation>匯入字形</translation>
    </message>
    <message>
        <source>Glyphs from Code</source>
        <translation>從程式碼取得字形</translation>
    </message>
    <message>
        <source>Source code</source>
        <translation>原始碼</translation>
    </message>
    <message>
        <source>Paste an array or a whole sketch here: C, Arduino, Python, BASCOM or assembler.</source>
        <translation>在此貼上陣列或整份草稿碼：C、Arduino、Python、BASCOM 或組合語言。</translation>
    </message>
    <message>
        <source>&amp;Add Glyphs</source>
        <translation>加入字形(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Open File…</source>
        <translation>開啟檔案(&amp;O)…</translation>
    </message>
    <message>
        <source>Array</source>
        <translation>陣列</translation>
    </message>
    <message>
        <source>Glyphs</source>
        <translation>字形</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>解讀方式</translation>
    </message>
    <message>
        <source>Open Source Code</source>
        <translation>開啟原始碼</translation>
    </message>
    <message>
        <source>glyph</source>
        <translation>glyph</translation>
    </message>
    <message>
        <source>Not glyphs</source>
        <translation>不是字形</translation>
    </message>
    <message>
        <source>Read as %1</source>
        <translation>解讀為 %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: %3.</source>
        <translation>「%1」，第 %2 行：%3。</translation>
    </message>
    <message>
        <source>No arrays were found.</source>
        <translation>找不到陣列。</translation>
    </message>
    <message>
        <source>Glyphs to add: %1.</source>
        <translation>將加入的字形：%1。</translation>
    </message>
</context>
<context>
    <name>lcd::GlyphsPanel</name>
    <message>
        <source>Shown for every %1</source>
        <translation>用於顯示所有的 %1</translation>
    </message>
    <message>
        <source>Cut from a drawing. Name it to keep it when no screen shows it.</source>
        <translation>從繪圖切出。為它命名，即使沒有畫面顯示它也會保留。</translation>
    </message>
    <message>
        <source>Glyphs</source>
        <translation>字形</translation>
    </message>
    <message>
        <source>&amp;New Glyph</source>
        <translation>新增字形(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Duplicate Glyph</source>
        <translation>再製字形(&amp;D)</translation>
    </message>
    <message>
        <source>De&amp;lete Glyph</source>
        <translation>刪除字形(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Place on Screen</source>
        <translation>放到畫面上(&amp;P)</translation>
    </message>
    <message>
        <source>Browse &amp;Icons</source>
        <translation>瀏覽圖示(&amp;I)</translation>
    </message>
    <message>
        <source>Glyphs from &amp;Code…</source>
        <translation>從程式碼取得字形(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Redraw the Character at the Caret</source>
        <translation>重繪插入點的字元(&amp;R)</translation>
    </message>
    <message>
        <source>Glyphs are characters of your own. Draw one here, and it shows on the screen as you draw.</source>
        <translation>字形就是您自訂的字元。在此繪製，畫面上會同步顯示。</translation>
    </message>
    <message>
        <source>Draw a Glyph</source>
        <translation>繪製字形</translation>
    </message>
    <message>
        <source>Paste from Code…</source>
        <translation>從程式碼貼上…</translation>
    </message>
    <message>
        <source>New Glyph</source>
        <translation>新增字形</translation>
    </message>
    <message>
        <source>glyph 1</source>
        <translation>glyph 1</translation>
    </message>
    <message>
        <source>Duplicate Glyph</source>
        <translation>再製字形</translation>
    </message>
    <message>
        <source>Delete Glyph</source>
        <translation>刪除字形</translation>
    </message>
    <message>
        <source>The cells that showed &quot;%1&quot; are now blank. Undo brings it back.</source>
        <translation>原本顯示「%1」的字格已變成空白。可用「復原」找回。</translation>
    </message>
</context>
<context>
    <name>lcd::GraphicTool</name>
    <message>
        <source>Pattern</source>
        <translation>圖樣</translation>
    </message>
    <message>
        <source>Snap</source>
        <translation>貼齊</translation>
    </message>
    <message>
        <source>Keep to the edges of text cells</source>
        <translation>貼齊文字字格的邊緣</translation>
    </message>
</context>
<context>
    <name>lcd::InspectWorkspace</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Running %1</source>
        <translation>正在執行 %1</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>正在讀取 %1</translation>
    </message>
    <message>
        <source>Why is the display blank or garbled?</source>
        <translation>顯示器為什麼空白或出現亂碼？</translation>
    </message>
    <message>
        <source>See each step that firmware takes on the bus, what it does to the controller, and what is wrong with it.</source>
        <translation>查看韌體在匯流排上的每個步驟、對控制器的影響，以及哪裡有問題。</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>診斷</translation>
    </message>
    <message>
        <source>Findings (%1)</source>
        <translation>診斷 (%1)</translation>
    </message>
    <message>
        <source>The board</source>
        <translation>開發板</translation>
    </message>
</context>
<context>
    <name>lcd::InspectedGlass</name>
    <message>
        <source>The glass</source>
        <translation>顯示區</translation>
    </message>
    <message>
        <source>Click a cell to go to the write that put it there</source>
        <translation>按一下字格，即可跳至產生其內容的寫入步驟</translation>
    </message>
</context>
<context>
    <name>lcd::Inspection</name>
    <message>
        <source>%1 at %2</source>
        <translation>%1，位於 %2</translation>
    </message>
    <message>
        <source>The plan of &quot;%1&quot;</source>
        <translation>「%1」的寫入計畫</translation>
    </message>
    <message>
        <source>Nothing has been written there by this step.</source>
        <translation>到此步驟為止，該處尚未寫入任何內容。</translation>
    </message>
</context>
<context>
    <name>lcd::ItemActions</name>
    <message>
        <source>Bring to &amp;Front</source>
        <translation>移到最上層(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Raise</source>
        <translation>上移一層(&amp;R)</translation>
    </message>
    <message>
        <source>Lo&amp;wer</source>
        <translation>下移一層(&amp;W)</translation>
    </message>
    <message>
        <source>Send to &amp;Back</source>
        <translation>移到最下層(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Merge into Dots</source>
        <translation>合併為點(&amp;M)</translation>
    </message>
    <message>
        <source>Items under it were merged too, so that the picture stays the same.</source>
        <translation>其下方的物件也已一併合併，使圖像保持不變。</translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation>靠左對齊(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Centre Across</source>
        <translation>水平置中(&amp;C)</translation>
    </message>
    <message>
        <source>Align &amp;Right</source>
        <translation>靠右對齊(&amp;R)</translation>
    </message>
    <message>
        <source>Align &amp;Top</source>
        <translation>靠上對齊(&amp;T)</translation>
    </message>
    <message>
        <source>Centre &amp;Down</source>
        <translation>垂直置中(&amp;D)</translation>
    </message>
    <message>
        <source>Align &amp;Bottom</source>
        <translation>靠下對齊(&amp;B)</translation>
    </message>
    <message>
        <source>Space Evenly &amp;Across</source>
        <translation>水平均分(&amp;A)</translation>
    </message>
    <message>
        <source>Space Evenly Do&amp;wn</source>
        <translation>垂直均分(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Group</source>
        <translation>群組(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Ungroup</source>
        <translation>取消群組(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Hide or Show</source>
        <translation>隱藏或顯示(&amp;H)</translation>
    </message>
    <message>
        <source>Loc&amp;k or Unlock</source>
        <translation>鎖定或解鎖(&amp;K)</translation>
    </message>
    <message>
        <source>At most %1 guides run each way</source>
        <translation>每個方向最多 %1 條參考線</translation>
    </message>
    <message>
        <source>Add a &amp;Horizontal Guide</source>
        <translation>新增水平參考線(&amp;H)</translation>
    </message>
    <message>
        <source>Add a &amp;Vertical Guide</source>
        <translation>新增垂直參考線(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Remove All Guides</source>
        <translation>移除所有參考線(&amp;R)</translation>
    </message>
</context>
<context>
    <name>lcd::ItemList</name>
    <message>
        <source>Items</source>
        <translation>物件</translation>
    </message>
    <message>
        <source>%1 (frame %2)</source>
        <translation>%1（影格 %2）</translation>
    </message>
    <message>
        <source>Reorder Items</source>
        <translation>重新排序物件</translation>
    </message>
    <message>
        <source>Delete Items</source>
        <translation>刪除物件</translation>
    </message>
    <message>
        <source>Shapes, labels, pictures and drawn fields are listed here.</source>
        <translation>形狀、標籤、圖片與繪圖欄位會列在這裡。</translation>
    </message>
    <message>
        <source>Rename Item</source>
        <translation>重新命名物件</translation>
    </message>
    <message>
        <source>Change Item</source>
        <translation>變更物件</translation>
    </message>
    <message>
        <source>%1×%2 at %3, %4</source>
        <translation>%1×%2，位於 %3, %4</translation>
    </message>
</context>
<context>
    <name>lcd::ItemTool</name>
    <message>
        <source>Shapes, labels, pictures and drawn fields are items. This screen has none yet.</source>
        <translation>形狀、標籤、圖片與繪圖欄位都是物件。此畫面還沒有物件。</translation>
    </message>
    <message>
        <source>Click an item, or drag round several. Shift adds.</source>
        <translation>按一下物件，或拖曳框選多個。Shift 可加選。</translation>
    </message>
    <message>
        <source>Drag or nudge it; Ctrl copies. Enter opens a label or picture.</source>
        <translation>可拖曳或微調；Ctrl 可複製。Enter 開啟標籤或圖片。</translation>
    </message>
    <message>
        <source>Resize Item</source>
        <translation>調整物件大小</translation>
    </message>
    <message>
        <source>Move Items</source>
        <translation>移動物件</translation>
    </message>
    <message>
        <source>Delete Items</source>
        <translation>刪除物件</translation>
    </message>
    <message>
        <source>&amp;Move Items</source>
        <translation>移動物件(&amp;M)</translation>
    </message>
    <message>
        <source>Line up</source>
        <translation>對齊</translation>
    </message>
    <message>
        <source>Snap to guides, other items and the edges of the glass</source>
        <translation>貼齊參考線、其他物件和玻璃邊緣</translation>
    </message>
    <message>
        <source>Move Guide</source>
        <translation>移動參考線</translation>
    </message>
</context>
<context>
    <name>lcd::KeyboardPointer</name>
    <message>
        <source>&amp;Keyboard Pointer</source>
        <translation>鍵盤指標(&amp;K)</translation>
    </message>
    <message>
        <source>The arrows move the pointer, and further with Ctrl. Space clicks, Backspace is the right button, Enter begins and ends a drag, and Esc leaves.</source>
        <translation>方向鍵移動指標，加上 Ctrl 移得更遠。空白鍵為左鍵，Backspace 為右鍵，Enter 開始及結束拖曳，Esc 離開。</translation>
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
        <translation>左緣</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>確定</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>靠右</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>下</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>返回</translation>
    </message>
    <message>
        <source>The knob</source>
        <translation>旋鈕</translation>
    </message>
    <message>
        <source>Drag its rim or roll the wheel to turn it. Click it for OK, and hold it for Back.</source>
        <translation>拖曳邊緣或滾動滾輪即可轉動。按一下為確定，按住為返回。</translation>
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
        <translation>變更按鍵</translation>
    </message>
    <message>
        <source>Add a Key of Your Own…</source>
        <translation>新增自訂按鍵…</translation>
    </message>
    <message>
        <source>Take It off This Screen</source>
        <translation>從此畫面移除</translation>
    </message>
    <message>
        <source>This screen is a pop-up</source>
        <translation>此畫面為彈出視窗</translation>
    </message>
    <message>
        <source>It covers only the box round what it shows, and the screen under it goes on changing.</source>
        <translation>它只遮住內容周圍的方框，下方的畫面會繼續更新。</translation>
    </message>
    <message>
        <source>The firmware opens it</source>
        <translation>由韌體開啟</translation>
    </message>
    <message>
        <source>No key then needs to lead to it, or away from it.</source>
        <translation>如此便不需要有按鍵進入或離開此畫面。</translation>
    </message>
    <message>
        <source>What each key does</source>
        <translation>各按鍵的作用</translation>
    </message>
    <message>
        <source>as %1</source>
        <translation>同 %1</translation>
    </message>
    <message>
        <source>works the menu</source>
        <translation>操作選單</translation>
    </message>
    <message>
        <source>edits the fields in turn</source>
        <translation>依序編輯欄位</translation>
    </message>
    <message>
        <source>Timeout</source>
        <translation>逾時</translation>
    </message>
    <message>
        <source>Add a Key</source>
        <translation>新增按鍵</translation>
    </message>
    <message>
        <source>The key&apos;s name:</source>
        <translation>按鍵名稱：</translation>
    </message>
    <message>
        <source>Change Screen</source>
        <translation>變更畫面</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>邊界</translation>
    </message>
    <message>
        <source>It also blanks this many columns on each side.</source>
        <translation>左右兩側也會清空這麼多欄。</translation>
    </message>
    <message>
        <source>%1 (master)</source>
        <translation>%1（母片）</translation>
    </message>
</context>
<context>
    <name>lcd::Knob</name>
    <message>
        <source>Knob</source>
        <translation>旋鈕</translation>
    </message>
    <message>
        <source>Drag the rim or roll the wheel to turn the knob, and click its middle to push it</source>
        <translation>拖曳邊緣或滾動滾輪以轉動旋鈕，按一下中央以按下</translation>
    </message>
</context>
<context>
    <name>lcd::LabelTool</name>
    <message>
        <source>Type the label. Enter ends it, and Shift+Enter begins another line.</source>
        <translation>輸入標籤文字。Enter 結束，Shift+Enter 換行。</translation>
    </message>
    <message>
        <source>Click where a label should begin, or click a label to change it.</source>
        <translation>按一下標籤的起始位置，或按一下現有標籤加以修改。</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>字型</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>倍率</translation>
    </message>
    <message>
        <source>Change Item</source>
        <translation>變更物件</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>輸入</translation>
    </message>
    <message>
        <source>La&amp;bel</source>
        <translation>標籤(&amp;B)</translation>
    </message>
</context>
<context>
    <name>lcd::LanguageActions</name>
    <message>
        <source>Choose a language, or type its name or its tag, such as de-CH:</source>
        <translation>選擇語言，或輸入其名稱或標記，例如 de-CH：</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>語言</translation>
    </message>
    <message>
        <source>&amp;Add a Language…</source>
        <translation>新增語言(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Remove This Language</source>
        <translation>移除此語言(&amp;R)</translation>
    </message>
    <message>
        <source>Remove Language</source>
        <translation>移除語言</translation>
    </message>
    <message>
        <source>&amp;Send to Translators…</source>
        <translation>交給譯者(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Import Translations…</source>
        <translation>匯入翻譯(&amp;I)…</translation>
    </message>
    <message>
        <source>Import Translations</source>
        <translation>匯入翻譯</translation>
    </message>
    <message>
        <source>Translations (*.csv *.tsv *.txt *.po *.xlf *.xliff)</source>
        <translation>翻譯 (*.csv *.tsv *.txt *.po *.xlf *.xliff)</translation>
    </message>
    <message>
        <source>Next Language of the Pro&amp;ject</source>
        <translation>專案的下一個語言(&amp;J)</translation>
    </message>
    <message>
        <source>Pseud&amp;o-Language</source>
        <translation>虛擬語言(&amp;O)</translation>
    </message>
    <message>
        <source>Add a &amp;Menu Entry for the Language</source>
        <translation>新增選擇語言的選單項目(&amp;M)</translation>
    </message>
    <message>
        <source>Add Entry</source>
        <translation>新增項目</translation>
    </message>
    <message>
        <source>Remove &amp;Unused Translations</source>
        <translation>移除未使用的翻譯(&amp;U)</translation>
    </message>
    <message>
        <source>Remove Translations</source>
        <translation>移除翻譯</translation>
    </message>
    <message>
        <source>Texts that no screen shows, whose translations were removed: %1.</source>
        <translation>沒有畫面顯示、翻譯已移除的文字：%1。</translation>
    </message>
    <message>
        <source>Add a Language</source>
        <translation>新增語言</translation>
    </message>
    <message>
        <source>Add Language</source>
        <translation>新增語言</translation>
    </message>
    <message>
        <source>A spreadsheet with every language (*.csv)</source>
        <translation>含所有語言的試算表 (*.csv)</translation>
    </message>
    <message>
        <source>Gettext, for %1 (*.po)</source>
        <translation>Gettext，%1 (*.po)</translation>
    </message>
    <message>
        <source>XLIFF, for %1 (*.xlf)</source>
        <translation>XLIFF，%1 (*.xlf)</translation>
    </message>
    <message>
        <source>Send to Translators</source>
        <translation>交給譯者</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已儲存 %1</translation>
    </message>
    <message>
        <source>The Language of the Screens</source>
        <translation>畫面的語言</translation>
    </message>
    <message>
        <source>Change Language</source>
        <translation>變更語言</translation>
    </message>
    <message>
        <source>Translations that are new or changed: %1.</source>
        <translation>新增或變更的翻譯：%1。</translation>
    </message>
</context>
<context>
    <name>lcd::LanguageBox</name>
    <message>
        <source>Language on the glass</source>
        <translation>顯示的語言</translation>
    </message>
    <message>
        <source>The language that the glass shows, and that you type (Ctrl+T)</source>
        <translation>顯示與輸入所用的語言 (Ctrl+T)</translation>
    </message>
</context>
<context>
    <name>lcd::LanguageForm</name>
    <message>
        <source>It is made up as you look at it, and is never saved or exported.</source>
        <translation>它在檢視時產生，不會儲存或匯出。</translation>
    </message>
    <message>
        <source>The screens are written in this language.</source>
        <translation>畫面是以此語言撰寫的。</translation>
    </message>
    <message>
        <source>In menus</source>
        <translation>選單中的名稱</translation>
    </message>
    <message>
        <source>A menu entry that chooses the language shows this name.</source>
        <translation>選擇語言的選單項目會顯示此名稱。</translation>
    </message>
    <message>
        <source>Change Language</source>
        <translation>變更語言</translation>
    </message>
    <message>
        <source>As each number has it</source>
        <translation>依各數字的設定</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>小數點</translation>
    </message>
    <message>
        <source>The project&apos;s</source>
        <translation>與專案相同</translation>
    </message>
    <message>
        <source>ROM</source>
        <translation>ROM</translation>
    </message>
    <message>
        <source>Choose another if this language is sold with another module. It then gets its own firmware.</source>
        <translation>若此語言搭配其他模組銷售，請另選一個。它會有自己的韌體。</translation>
    </message>
    <message>
        <source>Font of cells</source>
        <translation>字元格的字型</translation>
    </message>
    <message>
        <source>Change the First Language…</source>
        <translation>變更第一語言…</translation>
    </message>
    <message>
        <source>Replace font</source>
        <translation>要取代的字型</translation>
    </message>
    <message>
        <source>Replace it with</source>
        <translation>取代為</translation>
    </message>
</context>
<context>
    <name>lcd::LayersPanel</name>
    <message>
        <source>not in this mode</source>
        <translation>此模式不適用</translation>
    </message>
    <message>
        <source>off on the module</source>
        <translation>在模組上已關閉</translation>
    </message>
    <message>
        <source>Hide it while editing; the module still shows it</source>
        <translation>編輯時隱藏；模組上仍會顯示</translation>
    </message>
    <message>
        <source>Show it</source>
        <translation>顯示</translation>
    </message>
    <message>
        <source>Lock it</source>
        <translation>鎖定</translation>
    </message>
    <message>
        <source>Unlock it</source>
        <translation>解除鎖定</translation>
    </message>
    <message>
        <source>Hi&amp;ghlight Current Layer</source>
        <translation>醒目提示目前圖層(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Previous Layer</source>
        <translation>上一個圖層(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Next Layer</source>
        <translation>下一個圖層(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Hide Layer</source>
        <translation>隱藏圖層(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Lock Layer</source>
        <translation>鎖定圖層(&amp;L)</translation>
    </message>
</context>
<context>
    <name>lcd::MainWindow</name>
    <message>
        <source>&amp;View</source>
        <translation>檢視(&amp;V)</translation>
    </message>
    <message>
        <source>There is unsaved work from a time when LCD Studio did not end properly.</source>
        <translation>LCD Studio 先前未正常結束，留有未儲存的工作。</translation>
    </message>
    <message>
        <source>Show It</source>
        <translation>顯示</translation>
    </message>
    <message>
        <source>Another program has changed %1. Reloading it can be undone.</source>
        <translation>其他程式已變更 %1。重新載入後仍可復原。</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>重新載入</translation>
    </message>
    <message>
        <source>%1 has been deleted or moved.</source>
        <translation>%1 已被刪除或移動。</translation>
    </message>
    <message>
        <source>Save It Again</source>
        <translation>重新儲存</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開啟(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>儲存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>另存新檔(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>檔案(&amp;F)</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>開啟最近的檔案(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>結束(&amp;Q)</translation>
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
        <translation>您的工作已妥善保留。請儲存後重新啟動 LCD Studio。</translation>
    </message>
    <message>
        <source>Save your work now, and start LCD Studio again.</source>
        <translation>請立即儲存您的工作，並重新啟動 LCD Studio。</translation>
    </message>
    <message>
        <source>LCD Studio has met a fault of its own (%1).</source>
        <translation>LCD Studio 發生內部錯誤 (%1)。</translation>
    </message>
    <message>
        <source>&amp;New Project…</source>
        <translation>新增專案(&amp;N)…</translation>
    </message>
    <message>
        <source>Start Page and Exa&amp;mples</source>
        <translation>起始頁與範例(&amp;M)</translation>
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
        <translation>頁面</translation>
    </message>
</context>
<context>
    <name>lcd::ManualWindow</name>
    <message>
        <source>Search</source>
        <translation>搜尋</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手冊（英文）</translation>
    </message>
    <message>
        <source>Enter goes to the next match</source>
        <translation>按 Enter 前往下一個相符處</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目錄</translation>
    </message>
    <message>
        <source>No page has these words.</source>
        <translation>沒有任何頁面包含這些字詞。</translation>
    </message>
</context>
<context>
    <name>lcd::MemoryChart</name>
    <message>
        <source>%1 of %2 bytes free</source>
        <translation>可用 %1 / %2 位元組</translation>
    </message>
</context>
<context>
    <name>lcd::MemoryProperties</name>
    <message>
        <source>Change Memory Map</source>
        <translation>變更記憶體配置</translation>
    </message>
    <message>
        <source>256 glyphs in place of the ROM</source>
        <translation>以 256 個字形取代 ROM</translation>
    </message>
    <message>
        <source>External CG mode: every code comes from RAM. The ROM characters that a screen uses are loaded for you, and count among the 256.</source>
        <translation>外部 CG 模式：所有字碼都來自 RAM。畫面用到的 ROM 字元會自動載入，並計入這 256 個之中。</translation>
    </message>
    <message>
        <source>Second page</source>
        <translation>第二頁</translation>
    </message>
    <message>
        <source>A screen is drawn out of sight, and then shown at once by moving the home addresses.</source>
        <translation>先在看不見的地方繪製畫面，再移動起始位址，一次顯示出來。</translation>
    </message>
    <message>
        <source>There is room for a second page, on which screens change unseen.</source>
        <translation>有空間容納第二頁，可在幕後更換畫面。</translation>
    </message>
    <message>
        <source>A second page would need %1 KB of RAM.</source>
        <translation>第二頁需要 %1 KB 的 RAM。</translation>
    </message>
    <message>
        <source>Set the addresses by hand</source>
        <translation>手動設定位址</translation>
    </message>
    <message>
        <source> bytes</source>
        <translation> 位元組</translation>
    </message>
    <message>
        <source>From one row to the next: what the datasheet calls the area</source>
        <translation>從一列到下一列的距離，即規格書所稱的 area</translation>
    </message>
    <message>
        <source>Graphic home</source>
        <translation>圖形起始位址</translation>
    </message>
    <message>
        <source>Graphic row</source>
        <translation>圖形列距</translation>
    </message>
    <message>
        <source>Text home</source>
        <translation>文字起始位址</translation>
    </message>
    <message>
        <source>Text row</source>
        <translation>文字列距</translation>
    </message>
    <message>
        <source>CG offset</source>
        <translation>CG 偏移</translation>
    </message>
    <message>
        <source>Which 2 KB block holds the glyphs</source>
        <translation>存放字形的 2 KB 區塊</translation>
    </message>
    <message>
        <source>Page size</source>
        <translation>頁面大小</translation>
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
        <translation>位址 %1。按一下可跳至最後一次寫入。</translation>
    </message>
</context>
<context>
    <name>lcd::MetricsTool</name>
    <message>
        <source>Drag the baseline, the advance, or the line&apos;s top or bottom. Elsewhere, drag or nudge the glyph.</source>
        <translation>拖曳基線、步進寬度或行的上下緣。在其他位置可拖曳或微調字形。</translation>
    </message>
    <message>
        <source>baseline</source>
        <translation>基線</translation>
    </message>
    <message>
        <source>advance %1</source>
        <translation>步進寬度 %1</translation>
    </message>
    <message>
        <source>Move Glyph</source>
        <translation>移動字形</translation>
    </message>
    <message>
        <source>Change Metrics</source>
        <translation>變更度量</translation>
    </message>
    <message>
        <source>Metri&amp;cs</source>
        <translation>度量(&amp;C)</translation>
    </message>
</context>
<context>
    <name>lcd::ModuleProperties</name>
    <message>
        <source>Module</source>
        <translation>模組</translation>
    </message>
    <message>
        <source>Glass</source>
        <translation>顯示區</translation>
    </message>
    <message>
        <source>ROM</source>
        <translation>ROM</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>字格</translation>
    </message>
    <message>
        <source>%1 dots</source>
        <translation>%1 點</translation>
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
        <translation>文字圖層會從字型「%1」取用字元。</translation>
    </message>
    <message>
        <source>Change Module</source>
        <translation>變更模組</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>寬度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>對比</translation>
    </message>
    <message>
        <source>The controller is set to this. Turn on Live to find the best value for your glass.</source>
        <translation>控制器會設為此值。開啟即時顯示，即可找出最適合您面板的值。</translation>
    </message>
    <message>
        <source>Mounted upside down</source>
        <translation>上下顛倒安裝</translation>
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
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Zoom to Fit</source>
        <translation>縮放至適當大小(&amp;Z)</translation>
    </message>
</context>
<context>
    <name>lcd::NewProjectDialog</name>
    <message>
        <source>New Project</source>
        <translation>新增專案</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>預覽</translation>
    </message>
    <message>
        <source>C&amp;reate</source>
        <translation>建立(&amp;R)</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>顯示</translation>
    </message>
    <message>
        <source>Buttons</source>
        <translation>按鈕</translation>
    </message>
    <message>
        <source>An encoder with a button</source>
        <translation>附按鈕的編碼器</translation>
    </message>
    <message>
        <source>An LCD keypad shield</source>
        <translation>LCD 按鍵擴充板</translation>
    </message>
    <message>
        <source>None, or your own code reads them</source>
        <translation>無，或由您的程式碼讀取</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>按鍵</translation>
    </message>
    <message>
        <source>Start with</source>
        <translation>起始內容</translation>
    </message>
    <message>
        <source>Type on it, or draw a glyph.</source>
        <translation>直接輸入文字，或繪製字形。</translation>
    </message>
    <message>
        <source>Readings that your firmware sets, each with one call.</source>
        <translation>由韌體各以一次呼叫設定的讀值。</translation>
    </message>
    <message>
        <source>A status screen, from which OK opens a menu. Its settings are kept over power-off. Press F5 to try it.</source>
        <translation>按 OK 可開啟選單的狀態畫面。其設定在斷電後仍會保留。按 F5 即可試用。</translation>
    </message>
    <message>
        <source>One reading with a scale, which your firmware sets with one call.</source>
        <translation>附刻度的讀值，由韌體以一次呼叫設定。</translation>
    </message>
    <message>
        <source>One reading with a bar. A graphic display would also have a gauge and a chart.</source>
        <translation>附長條的讀值。若是圖形顯示器，還會有儀表與圖表。</translation>
    </message>
    <message>
        <source>The display and the keys can be changed at any time.</source>
        <translation>顯示器與按鍵隨時都能變更。</translation>
    </message>
</context>
<context>
    <name>lcd::OverrideRows</name>
    <message>
        <source>Usually: %1</source>
        <translation>通常：%1</translation>
    </message>
</context>
<context>
    <name>lcd::OverviewWorkspace</name>
    <message>
        <source>Filter</source>
        <translation>篩選</translation>
    </message>
    <message>
        <source>Double-click a screen to edit it. Ctrl and Shift select several, and a drag moves them.</source>
        <translation>按兩下畫面即可編輯。按 Ctrl 或 Shift 可多選，拖曳可移動。</translation>
    </message>
</context>
<context>
    <name>lcd::PalettePanel</name>
    <message>
        <source>Search</source>
        <translation>搜尋</translation>
    </message>
    <message>
        <source>ROM</source>
        <translation>ROM</translation>
    </message>
    <message>
        <source>Built into the module, with their codes</source>
        <translation>模組內建的字元及其字碼</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>Characters that this ROM lacks; most take a slot</source>
        <translation>此 ROM 缺少的字元；多數會占用槽位</translation>
    </message>
    <message>
        <source>Icons</source>
        <translation>圖示</translation>
    </message>
    <message>
        <source>These join the project&apos;s glyphs, and take a slot</source>
        <translation>這些會加入專案的字形，並占用槽位</translation>
    </message>
    <message>
        <source>A character, a code, or a name such as &quot;arrow&quot; or &quot;battery&quot;</source>
        <translation>字元、字碼，或「arrow」、「battery」之類的英文名稱</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>字元</translation>
    </message>
    <message>
        <source>Nothing matches. Try a character, a code, or a name in English.</source>
        <translation>沒有相符的結果。請試試字元、字碼或英文名稱。</translation>
    </message>
    <message>
        <source>Use Character</source>
        <translation>使用字元</translation>
    </message>
    <message>
        <source>Place Icon</source>
        <translation>放置圖示</translation>
    </message>
    <message>
        <source>Add Icon</source>
        <translation>加入圖示</translation>
    </message>
    <message>
        <source>A label holds only characters. Take the Text tool to put this on the text layer.</source>
        <translation>標籤只能包含字元。若要放到文字圖層，請改用文字工具。</translation>
    </message>
    <message>
        <source>Basic</source>
        <translation>基本</translation>
    </message>
    <message>
        <source>The cell font&apos;s own characters</source>
        <translation>字格字型本身的字元</translation>
    </message>
    <message>
        <source>Other scripts and signs</source>
        <translation>其他文字與符號</translation>
    </message>
    <message>
        <source>These join the project&apos;s glyphs</source>
        <translation>這些會加入專案的字形</translation>
    </message>
</context>
<context>
    <name>lcd::PanelDock</name>
    <message>
        <source>Hide Panel</source>
        <translation>隱藏面板</translation>
    </message>
</context>
<context>
    <name>lcd::PencilTool</name>
    <message>
        <source>&amp;Eraser</source>
        <translation>橡皮擦(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Pencil</source>
        <translation>鉛筆(&amp;P)</translation>
    </message>
    <message>
        <source>Left draws, right erases. Each cell that you draw in becomes a glyph.</source>
        <translation>左鍵繪製，右鍵擦除。畫過的字格都會變成字形。</translation>
    </message>
    <message>
        <source>Left erases, right draws. A cell that you change becomes a glyph.</source>
        <translation>左鍵擦除，右鍵繪製。改過的字格會變成字形。</translation>
    </message>
    <message>
        <source>Left draws, right erases. Shift and a click draws a line.</source>
        <translation>左鍵繪製，右鍵擦除。按住 Shift 再按一下可畫直線。</translation>
    </message>
    <message>
        <source>Left erases, right draws. Shift and a click erases a line.</source>
        <translation>左鍵擦除，右鍵繪製。按住 Shift 再按一下可沿直線擦除。</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>繪製</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>擦除</translation>
    </message>
    <message>
        <source>Brush size</source>
        <translation>筆刷大小</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
</context>
<context>
    <name>lcd::PhraseEditor</name>
    <message>
        <source>Insert Glyph…</source>
        <translation>插入字形…</translation>
    </message>
    <message>
        <source>Texts, one to a line</source>
        <translation>文字，每行一個</translation>
    </message>
</context>
<context>
    <name>lcd::PictureDialog</name>
    <message>
        <source>%1 (%2 bytes)</source>
        <translation>%1（%2 位元組）</translation>
    </message>
    <message>
        <source>Unnamed</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Array</source>
        <translation>陣列</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>排列方式</translation>
    </message>
    <message>
        <source>Dots across</source>
        <translation>橫向點數</translation>
    </message>
    <message>
        <source>Skip bytes</source>
        <translation>略過位元組</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左緣</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>上緣</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>寬度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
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
        <translation>寬</translation>
    </message>
    <message>
        <source>h</source>
        <translation>高</translation>
    </message>
    <message>
        <source>%1 of the part that is used, in pixels</source>
        <translation>使用範圍的%1，以像素計</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>裁切</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>A pixel to a dot</source>
        <translation>一像素一點</translation>
    </message>
    <message>
        <source>Fit on the glass</source>
        <translation>縮放以納入顯示區</translation>
    </message>
    <message>
        <source>Fill the glass</source>
        <translation>填滿顯示區</translation>
    </message>
    <message>
        <source>Stretch to the glass</source>
        <translation>延展至顯示區</translation>
    </message>
    <message>
        <source>As set below</source>
        <translation>依下方設定</translation>
    </message>
    <message>
        <source>Keep its shape</source>
        <translation>維持長寬比</translation>
    </message>
    <message>
        <source>Correct for dots that are not square</source>
        <translation>校正非正方形的點</translation>
    </message>
    <message>
        <source>Tones</source>
        <translation>色調</translation>
    </message>
    <message>
        <source>Dither</source>
        <translation>遞色</translation>
    </message>
    <message>
        <source>None: a threshold</source>
        <translation>無：使用臨界值</translation>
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
        <translation>有序</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>臨界值</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>亮度</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>對比</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>反相</translation>
    </message>
    <message>
        <source>Transparent parts are dots</source>
        <translation>透明部分視為點</translation>
    </message>
    <message>
        <source>Where it goes</source>
        <translation>放置位置</translation>
    </message>
    <message>
        <source>An item, which stays editable</source>
        <translation>物件，保持可編輯</translation>
    </message>
    <message>
        <source>Painted dots</source>
        <translation>繪成點</translation>
    </message>
    <message>
        <source>On a new screen</source>
        <translation>放在新畫面上</translation>
    </message>
    <message>
        <source>%1 pixels become %2 dots.</source>
        <translation>%1 像素轉為 %2 點。</translation>
    </message>
    <message>
        <source>It has %1 frames.</source>
        <translation>共有 %1 個影格。</translation>
    </message>
    <message>
        <source>Only its first frame is used.</source>
        <translation>只會使用第一個影格。</translation>
    </message>
    <message>
        <source>The screen would need %1 slots, and has only %2: make it smaller.</source>
        <translation>畫面需要 %1 個槽位，但只有 %2 個：請縮小圖片。</translation>
    </message>
    <message>
        <source>The screen then uses %1 of its %2 slots.</source>
        <translation>畫面將使用 %2 個槽位中的 %1 個。</translation>
    </message>
</context>
<context>
    <name>lcd::PictureWorkspace</name>
    <message>
        <source>Pictures</source>
        <translation>圖片</translation>
    </message>
    <message>
        <source>Add Icons</source>
        <translation>新增圖示</translation>
    </message>
    <message>
        <source>D&amp;uplicate Picture</source>
        <translation>複製圖片(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Delete Picture</source>
        <translation>刪除圖片(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Place It on the Screen</source>
        <translation>放到畫面上(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;New Picture</source>
        <translation>新增圖片(&amp;N)</translation>
    </message>
    <message>
        <source>Add &amp;Icons…</source>
        <translation>新增圖示(&amp;I)…</translation>
    </message>
    <message>
        <source>Import a &amp;File…</source>
        <translation>匯入檔案(&amp;F)…</translation>
    </message>
    <message>
        <source>Resize Picture</source>
        <translation>調整圖片大小</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名稱</translation>
    </message>
    <message>
        <source>Rename Picture</source>
        <translation>重新命名圖片</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>寬度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>This project has no named pictures yet.
Screens, indicators, labels and menus link to them, so that a change shows everywhere.</source>
        <translation>此專案還沒有具名圖片。
畫面、指示器、標籤和選單會連結到它們，因此變更會出現在各處。</translation>
    </message>
</context>
<context>
    <name>lcd::PlayWorkspace</name>
    <message>
        <source>What the firmware hears</source>
        <translation>韌體收到的通知</translation>
    </message>
    <message>
        <source>Actions and changed values appear here.</source>
        <translation>動作和變更的值會顯示在這裡。</translation>
    </message>
    <message>
        <source>What the firmware sets</source>
        <translation>韌體設定的值</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>畫面</translation>
    </message>
    <message>
        <source>R&amp;estart</source>
        <translation>重新開始(&amp;E)</translation>
    </message>
    <message>
        <source>The arrow keys, Enter and Esc are the device&apos;s keys, and the wheel turns its knob. The digits press your own keys.</source>
        <translation>方向鍵、Enter 和 Esc 是裝置的按鍵，滾輪可轉動旋鈕。數字鍵可按下您自訂的按鍵。</translation>
    </message>
    <message>
        <source>These languages have errors, and are left out: %1.</source>
        <translation>下列語言有錯誤，已略過：%1。</translation>
    </message>
</context>
<context>
    <name>lcd::PlayedGlass</name>
    <message>
        <source>The glass</source>
        <translation>顯示區</translation>
    </message>
</context>
<context>
    <name>lcd::Player</name>
    <message>
        <source>P&amp;lay</source>
        <translation>播放(&amp;L)</translation>
    </message>
    <message>
        <source>Try the keys and menus, and run what moves, as slowly as the real glass turns (F5)</source>
        <translation>試用按鍵與選單，並以實際面板的反應速度播放動態內容 (F5)</translation>
    </message>
</context>
<context>
    <name>lcd::ProblemsPanel</name>
    <message>
        <source>No problems. Every screen can be exported.</source>
        <translation>沒有問題。所有畫面都可以匯出。</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>Draw %1</source>
        <translation>繪製 %1</translation>
    </message>
    <message>
        <source>In %1 places: %2 %3</source>
        <translation>共 %1 處：%2 %3</translation>
    </message>
    <message>
        <source>In %1 places, such as: %2 %3</source>
        <translation>共 %1 處，例如：%2 %3</translation>
    </message>
</context>
<context>
    <name>lcd::ProjectFiles</name>
    <message>
        <source>LCD Studio projects (*.lcdproj);;All files (*)</source>
        <translation>LCD Studio 專案 (*.lcdproj);;所有檔案 (*)</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>正在開啟 %1…</translation>
    </message>
    <message>
        <source>%1 is open in another LCD Studio (%2). If both edit it, one will replace the other&apos;s changes.</source>
        <translation>%1 已在另一個 LCD Studio（%2）中開啟。若兩邊都編輯，其中一方會覆寫另一方的變更。</translation>
    </message>
    <message>
        <source>Open a &amp;Copy</source>
        <translation>開啟副本(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Edit It Anyway</source>
        <translation>仍要編輯(&amp;E)</translation>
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
        <translation>LCD Studio 未正常結束，已保留您在 %2 對「%1」所做但未儲存的變更。</translation>
    </message>
    <message>
        <source>&amp;Recover Them</source>
        <translation>救回變更(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Discard Them</source>
        <translation>捨棄變更(&amp;D)</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>重新載入</translation>
    </message>
    <message>
        <source>Open Project</source>
        <translation>開啟專案</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was opened or saved here. Replace those changes?

To keep both, answer No and use Save As.</source>
        <translation>在此開啟或儲存 %1 之後，其他程式已變更該檔案。要覆寫那些變更嗎？

若要兩者都保留，請選「否」並使用「另存新檔」。</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>儲存專案</translation>
    </message>
    <message>
        <source>%1 is open in another LCD Studio (%2). Replace it?</source>
        <translation>%1 已在另一個 LCD Studio（%2）中開啟。要取代嗎？</translation>
    </message>
    <message>
        <source>Saving %1…</source>
        <translation>正在儲存 %1…</translation>
    </message>
    <message>
        <source>Save the changes to &quot;%1&quot;?</source>
        <translation>要儲存對「%1」的變更嗎？</translation>
    </message>
    <message>
        <source>Add a Module</source>
        <translation>加入模組</translation>
    </message>
    <message>
        <source>Module descriptors (*.json)</source>
        <translation>模組描述檔 (*.json)</translation>
    </message>
    <message>
        <source>Change Export Settings</source>
        <translation>變更匯出設定</translation>
    </message>
</context>
<context>
    <name>lcd::PropertiesTabs</name>
    <message>
        <source>Module</source>
        <translation>模組</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>記憶體</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>畫面</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>物件</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>欄位</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>按鍵</translation>
    </message>
</context>
<context>
    <name>lcd::ReadingStrip</name>
    <message>
        <source>Ways of reading the array</source>
        <translation>陣列的解讀方式</translation>
    </message>
    <message>
        <source>How its dots lie is a guess, but no other reading comes close.</source>
        <translation>點的排列是推測的，但沒有其他相近的解讀方式。</translation>
    </message>
    <message>
        <source>How its dots lie is a close call. Click the reading that looks right.</source>
        <translation>點的排列難以判定。請點選看起來正確的解讀方式。</translation>
    </message>
    <message>
        <source>Every reading looks like noise. Click one, or give the size and packing yourself.</source>
        <translation>每種解讀看起來都像雜訊。請點選一種，或自行指定大小與排列方式。</translation>
    </message>
</context>
<context>
    <name>lcd::ScreenActions</name>
    <message>
        <source>De&amp;lete Screen</source>
        <translation>刪除畫面(&amp;L)</translation>
    </message>
    <message>
        <source>Put into a &amp;Group…</source>
        <translation>放入群組(&amp;G)…</translation>
    </message>
    <message>
        <source>Take out o&amp;f the Group</source>
        <translation>移出群組(&amp;F)</translation>
    </message>
    <message>
        <source>Move Screen &amp;Up</source>
        <translation>畫面上移(&amp;U)</translation>
    </message>
    <message>
        <source>Move Screen Do&amp;wn</source>
        <translation>畫面下移(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Duplicate Screen</source>
        <translation>再製畫面(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;New Screen</source>
        <translation>新增畫面(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Rename Screen</source>
        <translation>重新命名畫面(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Previous Screen</source>
        <translation>上一個畫面(&amp;P)</translation>
    </message>
    <message>
        <source>Ne&amp;xt Screen</source>
        <translation>下一個畫面(&amp;X)</translation>
    </message>
    <message>
        <source>New Screen</source>
        <translation>新增畫面</translation>
    </message>
    <message>
        <source>screen %1</source>
        <translation>screen %1</translation>
    </message>
    <message>
        <source>Put into a Group</source>
        <translation>放入群組</translation>
    </message>
    <message>
        <source>Choose a group, or type the name of a new one:</source>
        <translation>請選擇群組，或輸入新群組的名稱：</translation>
    </message>
</context>
<context>
    <name>lcd::ScreenListModel</name>
    <message>
        <source>Rename Screen</source>
        <translation>重新命名畫面</translation>
    </message>
    <message>
        <source>Masters</source>
        <translation>母片</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>元件</translation>
    </message>
    <message>
        <source>In no group</source>
        <translation>不屬於群組</translation>
    </message>
    <message>
        <source>Rename Group</source>
        <translation>重新命名群組</translation>
    </message>
</context>
<context>
    <name>lcd::ScreenProperties</name>
    <message>
        <source>Layers</source>
        <translation>圖層</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>Text OR graphics</source>
        <translation>文字 OR 圖形</translation>
    </message>
    <message>
        <source>Text XOR graphics</source>
        <translation>文字 XOR 圖形</translation>
    </message>
    <message>
        <source>Text AND graphics</source>
        <translation>文字 AND 圖形</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>屬性</translation>
    </message>
    <message>
        <source>Change Mode</source>
        <translation>變更模式</translation>
    </message>
    <message>
        <source>Text layer on</source>
        <translation>開啟文字圖層</translation>
    </message>
    <message>
        <source>Switch Layer</source>
        <translation>開關圖層</translation>
    </message>
    <message>
        <source>Graphic layer on</source>
        <translation>開啟圖形圖層</translation>
    </message>
    <message>
        <source>Attribute layer on</source>
        <translation>開啟屬性圖層</translation>
    </message>
    <message>
        <source>Attributes use the graphic area, so this screen shows no graphics. They are kept.</source>
        <translation>屬性會使用圖形區，因此這個畫面不顯示圖形。圖形仍會保留。</translation>
    </message>
    <message>
        <source>Change Cursor</source>
        <translation>變更游標</translation>
    </message>
    <message>
        <source>Underline</source>
        <translation>底線</translation>
    </message>
    <message>
        <source>Blinking block</source>
        <translation>閃爍方塊</translation>
    </message>
    <message>
        <source>Shown</source>
        <translation>顯示</translation>
    </message>
    <message>
        <source>Blinking</source>
        <translation>閃爍</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Move Cursor</source>
        <translation>移動游標</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>欄</translation>
    </message>
    <message>
        <source>Move to the Caret</source>
        <translation>移至插入點</translation>
    </message>
    <message>
        <source>Cursor</source>
        <translation>游標</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>備註</translation>
    </message>
    <message>
        <source>Notes for the exported document</source>
        <translation>供匯出文件使用的備註</translation>
    </message>
    <message>
        <source>Change Notes</source>
        <translation>變更備註</translation>
    </message>
    <message>
        <source>Notes hold at most %1 characters</source>
        <translation>備註最多 %1 個字元</translation>
    </message>
</context>
<context>
    <name>lcd::ScreenView</name>
    <message>
        <source>Filter the screens</source>
        <translation>篩選畫面</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>畫面</translation>
    </message>
    <message>
        <source>Reorder Screens</source>
        <translation>重新排序畫面</translation>
    </message>
    <message>
        <source>No screen has that in its name, its group, its notes or its texts.</source>
        <translation>沒有畫面的名稱、群組、備註或文字含有該內容。</translation>
    </message>
</context>
<context>
    <name>lcd::SelectTool</name>
    <message>
        <source>Flip Horizontally</source>
        <translation>水平翻轉</translation>
    </message>
    <message>
        <source>Flip Vertically</source>
        <translation>垂直翻轉</translation>
    </message>
    <message>
        <source>Rotate Clockwise</source>
        <translation>順時針旋轉</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>反相</translation>
    </message>
    <message>
        <source>Drag to select dots.</source>
        <translation>拖曳以選取點。</translation>
    </message>
    <message>
        <source>Drag to select painted dots. Items are moved with the arrow (V).</source>
        <translation>拖曳以選取已繪製的點。物件請用箭頭工具 (V) 移動。</translation>
    </message>
    <message>
        <source>Drag or nudge to move; Ctrl copies. From outside, Shift adds and Ctrl takes away.</source>
        <translation>拖曳或微調以移動；Ctrl 可複製。從外側拖曳時，Shift 加選，Ctrl 減選。</translation>
    </message>
    <message>
        <source>Move Dots</source>
        <translation>移動點</translation>
    </message>
    <message>
        <source>Delete Dots</source>
        <translation>刪除點</translation>
    </message>
    <message>
        <source>Select &amp;Dots</source>
        <translation>選取點(&amp;D)</translation>
    </message>
</context>
<context>
    <name>lcd::SharedActions</name>
    <message>
        <source>Detach</source>
        <translation>分離</translation>
    </message>
    <message>
        <source>New M&amp;aster</source>
        <translation>新增母片(&amp;A)</translation>
    </message>
    <message>
        <source>Move to the Master</source>
        <translation>移到母片</translation>
    </message>
    <message>
        <source>It is now on &quot;%1&quot;, at the end of the list of screens. Other screens take that under Properties ▸ Screen.</source>
        <translation>已移到畫面清單末端的「%1」。其他畫面可在 屬性 ▸ 畫面 中選用。</translation>
    </message>
    <message>
        <source>Make a Component</source>
        <translation>建立元件</translation>
    </message>
    <message>
        <source>Repeat as a Table</source>
        <translation>重複成表格</translation>
    </message>
    <message>
        <source>New Master</source>
        <translation>新增母片</translation>
    </message>
    <message>
        <source>Place a C&amp;omponent</source>
        <translation>放置元件(&amp;O)</translation>
    </message>
    <message>
        <source>Place Component</source>
        <translation>放置元件</translation>
    </message>
    <message>
        <source>Mo&amp;ve to the Master</source>
        <translation>移到母片(&amp;V)</translation>
    </message>
    <message>
        <source>Mak&amp;e a Component</source>
        <translation>建立元件(&amp;E)</translation>
    </message>
    <message>
        <source>Repeat as a Table…</source>
        <translation>重複成表格…</translation>
    </message>
    <message>
        <source>Detach from Its Component</source>
        <translation>與元件分離</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>橫紋</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>間距</translation>
    </message>
    <message>
        <source>Each row gets the next index, and a label that ends in a number counts up.</source>
        <translation>每一列使用下一個索引，以數字結尾的標籤也會遞增。</translation>
    </message>
</context>
<context>
    <name>lcd::ShortcutSheet</name>
    <message>
        <source>On the canvas</source>
        <translation>在畫布上</translation>
    </message>
    <message>
        <source>Move the caret, or nudge</source>
        <translation>移動插入點或微調</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>方向鍵</translation>
    </message>
    <message>
        <source>Select text</source>
        <translation>選取文字</translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation>Shift+方向鍵</translation>
    </message>
    <message>
        <source>Move the selected text</source>
        <translation>移動選取的文字</translation>
    </message>
    <message>
        <source>Alt+arrows</source>
        <translation>Alt+方向鍵</translation>
    </message>
    <message>
        <source>Stop typing, or abandon a drag</source>
        <translation>停止輸入或放棄拖曳</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>縮放</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Ctrl+滾輪</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>平移</translation>
    </message>
    <message>
        <source>Space+drag</source>
        <translation>空白鍵+拖曳</translation>
    </message>
    <message>
        <source>Keyboard Shortcuts</source>
        <translation>鍵盤快速鍵</translation>
    </message>
</context>
<context>
    <name>lcd::SlotMeter</name>
    <message>
        <source>Top</source>
        <translation>上半</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>下半</translation>
    </message>
    <message>
        <source>%1 %2 of %3</source>
        <translation>%1 %2 / %3</translation>
    </message>
    <message>
        <source>Shapes that the ROM lacks take a slot each. They are handed out anew for every screen.</source>
        <translation>ROM 缺少的形狀各占用一個槽位。每個畫面都會重新分配。</translation>
    </message>
    <message>
        <source>Slot %1, code %2, pinned: %3</source>
        <translation>槽位 %1，字碼 %2，已固定：%3</translation>
    </message>
    <message>
        <source>Slot %1, code %2: %3</source>
        <translation>槽位 %1，字碼 %2：%3</translation>
    </message>
    <message>
        <source>Kept for this field.</source>
        <translation>保留給此欄位。</translation>
    </message>
    <message>
        <source>Click to redraw or pin it.</source>
        <translation>按一下可重繪或固定。</translation>
    </message>
</context>
<context>
    <name>lcd::SourceActions</name>
    <message>
        <source>&amp;Open a Capture or Firmware…</source>
        <translation>開啟擷取檔或韌體(&amp;O)…</translation>
    </message>
    <message>
        <source>This Screen&apos;s P&amp;lan</source>
        <translation>此畫面的寫入計畫(&amp;L)</translation>
    </message>
    <message>
        <source>Pose as a Serial &amp;Display…</source>
        <translation>模擬序列顯示器(&amp;D)…</translation>
    </message>
    <message>
        <source>Module and &amp;Wiring…</source>
        <translation>模組與接線(&amp;W)…</translation>
    </message>
    <message>
        <source>&amp;Capture as Screen</source>
        <translation>擷取為畫面(&amp;C)</translation>
    </message>
    <message>
        <source>What the studio sends to show the current screen</source>
        <translation>LCD Studio 為顯示目前畫面所傳送的內容</translation>
    </message>
    <message>
        <source>Let LCDproc or a similar program draw here</source>
        <translation>讓 LCDproc 或類似程式在此繪製</translation>
    </message>
    <message>
        <source>Make an editable screen of the glass as it is at this step (Ctrl+Return)</source>
        <translation>將此步驟的顯示區內容做成可編輯的畫面 (Ctrl+Return)</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>檢測</translation>
    </message>
    <message>
        <source>captured</source>
        <translation>captured</translation>
    </message>
    <message>
        <source>This is the glass of a %1, and the project is for a %2.</source>
        <translation>這是 %1 的顯示區，但專案使用的是 %2。</translation>
    </message>
    <message>
        <source>Start a &amp;New Project</source>
        <translation>建立新專案(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Add It Anyway</source>
        <translation>仍要加入(&amp;A)</translation>
    </message>
    <message>
        <source>Capture as Screen</source>
        <translation>擷取為畫面</translation>
    </message>
    <message>
        <source>A VCD, CSV or sigrok file from a logic analyser, an .elf or .hex for an Arduino, or a .bus trace</source>
        <translation>邏輯分析儀的 VCD、CSV 或 sigrok 檔、Arduino 的 .elf 或 .hex，或 .bus 追蹤檔</translation>
    </message>
    <message>
        <source>Captures, firmware and traces (%1)</source>
        <translation>擷取檔、韌體與追蹤檔 (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有檔案 (*)</translation>
    </message>
</context>
<context>
    <name>lcd::SourceDialog</name>
    <message>
        <source>Still to choose: %1</source>
        <translation>尚待選擇：%1</translation>
    </message>
    <message>
        <source>&amp;Inspect</source>
        <translation>檢測(&amp;I)</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>模組</translation>
    </message>
    <message>
        <source>ROM</source>
        <translation>ROM</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>字格</translation>
    </message>
    <message>
        <source>8×8 dots (FS low)</source>
        <translation>8×8 點（FS 低電位）</translation>
    </message>
    <message>
        <source>6×8 dots (FS high)</source>
        <translation>6×8 點（FS 高電位）</translation>
    </message>
    <message>
        <source>RAM</source>
        <translation>RAM</translation>
    </message>
    <message>
        <source>none</source>
        <translation>無</translation>
    </message>
    <message>
        <source>Whichever is used</source>
        <translation>依實際使用的位址</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>位址</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>匯流排</translation>
    </message>
    <message>
        <source>4 or 8 data wires</source>
        <translation>4 或 8 條資料線</translation>
    </message>
    <message>
        <source>I2C to a backpack</source>
        <translation>I2C 接轉接板</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>取樣率</translation>
    </message>
    <message>
        <source>It begins at power-on</source>
        <translation>從上電時開始</translation>
    </message>
    <message>
        <source>Otherwise, a display whose start-up is not in the capture is taken to be running already.</source>
        <translation>否則，若擷取中沒有初始化程序，會視為顯示器已在運作。</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>開發板</translation>
    </message>
    <message>
        <source>Uno or Nano</source>
        <translation>Uno 或 Nano</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>接線</translation>
    </message>
    <message>
        <source>Run for</source>
        <translation>執行時間</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>It runs again whenever the file changes. In the Arduino IDE, Sketch ▸ Export Compiled Binary makes one.</source>
        <translation>檔案每次變更都會重新執行。在 Arduino IDE 中，可用「草稿碼 ▸ 匯出已編譯的二進位檔」產生。</translation>
    </message>
    <message>
        <source>Pose as a Serial Display</source>
        <translation>模擬序列顯示器</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>監聽(&amp;L)</translation>
    </message>
    <message>
        <source>Pose as</source>
        <translation>模擬對象</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>序列埠</translation>
    </message>
    <message>
        <source>Give this path to LCDproc, or another program, as the display&apos;s device.</source>
        <translation>將此路徑提供給 LCDproc 或其他程式，作為顯示器的裝置。</translation>
    </message>
    <message>
        <source>Give the port a path.</source>
        <translation>請指定序列埠的路徑。</translation>
    </message>
</context>
<context>
    <name>lcd::StampTool</name>
    <message>
        <source>&amp;Stamp</source>
        <translation>印章(&amp;S)</translation>
    </message>
    <message>
        <source>Left stamps. Right picks up a cell, or drag with it for a block.</source>
        <translation>左鍵蓋印。右鍵取用字格，按住右鍵拖曳可取用整個區塊。</translation>
    </message>
    <message>
        <source>Stamp</source>
        <translation>蓋印</translation>
    </message>
</context>
<context>
    <name>lcd::StartPage</name>
    <message>
        <source>Unsaved work to recover</source>
        <translation>可救回的未儲存工作</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近使用</translation>
    </message>
    <message>
        <source>Start with your module</source>
        <translation>從您的模組開始</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>範例</translation>
    </message>
    <message>
        <source>LCD Studio</source>
        <translation>LCD Studio</translation>
    </message>
    <message>
        <source>Design on an emulated module, then export it or watch the real one follow.</source>
        <translation>在模擬的模組上設計，然後匯出，或看實體模組同步顯示。</translation>
    </message>
    <message>
        <source>Open Project…</source>
        <translation>開啟專案…</translation>
    </message>
    <message>
        <source>Add a Module…</source>
        <translation>加入模組…</translation>
    </message>
    <message>
        <source>Inspect Firmware</source>
        <translation>檢測韌體</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>返回 %1</translation>
    </message>
    <message>
        <source>Find your module by size, controller or bus</source>
        <translation>依尺寸、控制器或匯流排尋找模組</translation>
    </message>
    <message>
        <source>No module matches. &quot;Any display&quot; serves all that u8g2 or Adafruit GFX drive, and Add a Module takes a descriptor of your own.</source>
        <translation>沒有符合的模組。「任意顯示器」適用於 u8g2 或 Adafruit GFX 能驅動的所有顯示器，「加入模組」則可載入您自己的描述檔。</translation>
    </message>
    <message>
        <source>For any display and keys</source>
        <translation>適用任何顯示器與按鍵</translation>
    </message>
    <message>
        <source>Or with an interface that works already</source>
        <translation>或從已可運作的介面開始</translation>
    </message>
</context>
<context>
    <name>lcd::StatusLine</name>
    <message>
        <source>Screen pixels to a dot</source>
        <translation>每點對應的螢幕像素數</translation>
    </message>
    <message>
        <source>Zoom %1×</source>
        <translation>縮放 %1×</translation>
    </message>
    <message>
        <source>%1×%2 dots</source>
        <translation>%1×%2 點</translation>
    </message>
    <message>
        <source>not in the font until it is drawn</source>
        <translation>繪製後才會加入字型</translation>
    </message>
    <message>
        <source>dot %1, %2 from the pen</source>
        <translation>相對於筆位的點 %1, %2</translation>
    </message>
    <message>
        <source>Row %1, column %2</source>
        <translation>第 %1 列第 %2 欄</translation>
    </message>
    <message>
        <source>dot %1, %2</source>
        <translation>點 %1, %2</translation>
    </message>
    <message>
        <source>address %1 of controller %2</source>
        <translation>控制器 %2 的位址 %1</translation>
    </message>
    <message>
        <source>address %1</source>
        <translation>位址 %1</translation>
    </message>
    <message>
        <source>code %1</source>
        <translation>字碼 %1</translation>
    </message>
    <message>
        <source>field &quot;%1&quot;</source>
        <translation>欄位「%1」</translation>
    </message>
    <message>
        <source>glyph &quot;%1&quot;</source>
        <translation>字形「%1」</translation>
    </message>
    <message>
        <source>%1×%2 selected</source>
        <translation>已選取 %1×%2</translation>
    </message>
    <message>
        <source>%1×%2 dots selected at %3, %4</source>
        <translation>已選取 %1×%2 點，位於 %3, %4</translation>
    </message>
    <message>
        <source>%1×%2 at %3, %4</source>
        <translation>%1×%2，位於 %3, %4</translation>
    </message>
</context>
<context>
    <name>lcd::StepList</name>
    <message>
        <source>Step</source>
        <translation>步驟</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>匯流排</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>意義</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>步驟</translation>
    </message>
</context>
<context>
    <name>lcd::TextForm</name>
    <message>
        <source>The translator has marked this one as doubtful.</source>
        <translation>譯者已將此翻譯標為待確認。</translation>
    </message>
    <message>
        <source>This translation was made for &quot;%1&quot;.</source>
        <translation>此翻譯是針對「%1」所做的。</translation>
    </message>
    <message>
        <source>It Is Still Right</source>
        <translation>仍然正確</translation>
    </message>
    <message>
        <source>Confirm Translation</source>
        <translation>確認翻譯</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Go to Its Screen</source>
        <translation>前往其畫面</translation>
    </message>
    <message>
        <source>Change Text</source>
        <translation>變更文字</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>寬度</translation>
    </message>
    <message>
        <source>Typed text takes the room beside it by itself. Setting this makes it a label, which is a field.</source>
        <translation>輸入的文字會自動使用旁邊的空間。設定此項會使它成為標籤，也就是欄位。</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>對齊</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>靠左</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>置中</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>靠右</translation>
    </message>
    <message>
        <source>Context</source>
        <translation>語境</translation>
    </message>
    <message>
        <source>To tell it from equal texts</source>
        <translation>用來區分相同的文字</translation>
    </message>
    <message>
        <source>Equal texts share a translation. With a context, such as &quot;verb&quot;, this place has its own.</source>
        <translation>相同的文字共用翻譯。加上「動詞」等語境後，此位置就有自己的翻譯。</translation>
    </message>
</context>
<context>
    <name>lcd::TextTable</name>
    <message>
        <source>Translation</source>
        <translation>翻譯</translation>
    </message>
    <message>
        <source>Texts</source>
        <translation>文字</translation>
    </message>
    <message>
        <source>The words that you type on screens, in menus and in options appear here.</source>
        <translation>您在畫面、選單和選項中輸入的文字會顯示在這裡。</translation>
    </message>
    <message>
        <source>No text is of that kind.</source>
        <translation>沒有符合的文字。</translation>
    </message>
</context>
<context>
    <name>lcd::TextTableModel</name>
    <message>
        <source>%1 dots</source>
        <translation>%1 點</translation>
    </message>
    <message>
        <source>%1 lines</source>
        <translation>%1 行</translation>
    </message>
    <message>
        <source>No translation</source>
        <translation>沒有翻譯</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Translate</source>
        <translation>翻譯</translation>
    </message>
    <message>
        <source>%1 (+%2 more)</source>
        <translation>%1（另有 %2 項）</translation>
    </message>
</context>
<context>
    <name>lcd::TextTool</name>
    <message>
        <source>Click a cell or press Enter to type. Letters now choose tools.</source>
        <translation>按一下字格或按 Enter 開始輸入。目前字母鍵用來選擇工具。</translation>
    </message>
    <message>
        <source>This cell belongs to a field. Set it under Properties, or move it with the Field tool.</source>
        <translation>此字格屬於欄位。請在「內容」中設定，或用「欄位」工具移動。</translation>
    </message>
    <message>
        <source>Type onto the cells. Drag to select, and drag a selection to move it.</source>
        <translation>直接在字格上輸入。拖曳可選取，拖曳選取範圍可移動。</translation>
    </message>
    <message>
        <source>Move Cells</source>
        <translation>移動字格</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>輸入</translation>
    </message>
    <message>
        <source>Delete Text</source>
        <translation>刪除文字</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>文字(&amp;T)</translation>
    </message>
    <message>
        <source>Type the entry&apos;s text. Enter adds an entry, and the right arrow goes into a submenu.</source>
        <translation>輸入項目的文字。Enter 新增項目，向右鍵進入子選單。</translation>
    </message>
    <message>
        <source>This cell belongs to a menu. Click an entry, or press Enter, to type its text.</source>
        <translation>此字格屬於選單。按一下項目或按 Enter 即可輸入文字。</translation>
    </message>
    <message>
        <source>The row is full. Press Enter to go on in the next one, which has text already.</source>
        <translation>此列已滿。按 Enter 可移到已有文字的下一列。</translation>
    </message>
    <message>
        <source>The row is full, and the next one has text, so this goes beyond the glass. Press Enter to go on in the next row.</source>
        <translation>此列已滿且下一列已有文字，因此這些字超出了面板。按 Enter 可移到下一列。</translation>
    </message>
</context>
<context>
    <name>lcd::TextsWorkspace</name>
    <message>
        <source>The screen of this text</source>
        <translation>此文字的畫面</translation>
    </message>
    <message>
        <source>Search in every language</source>
        <translation>在所有語言中搜尋</translation>
    </message>
    <message>
        <source>Which texts</source>
        <translation>要顯示的文字</translation>
    </message>
    <message>
        <source>It looks at the language of the current column, or from the first column at all of them.</source>
        <translation>以目前欄的語言為準；在第一欄時則涵蓋所有語言。</translation>
    </message>
    <message>
        <source>All texts (%1)</source>
        <translation>所有文字 (%1)</translation>
    </message>
    <message>
        <source>Missing (%1)</source>
        <translation>未翻譯 (%1)</translation>
    </message>
    <message>
        <source>Too long (%1)</source>
        <translation>太長 (%1)</translation>
    </message>
    <message>
        <source>Out of date (%1)</source>
        <translation>已過時 (%1)</translation>
    </message>
    <message>
        <source>The number beside a text is the room that is left.</source>
        <translation>文字旁的數字是剩餘的空間。</translation>
    </message>
    <message>
        <source>Add a language to translate these texts.</source>
        <translation>新增語言即可翻譯這些文字。</translation>
    </message>
    <message>
        <source>The first language is typed on its screens. Press Go to Its Screen.</source>
        <translation>第一語言須在畫面上輸入。請按按鈕前往該畫面。</translation>
    </message>
    <message>
        <source>Errors in %1: %2. Problems, under Screens, lists them.</source>
        <translation>%1 的錯誤：%2 個。「畫面」下的「問題」會列出它們。</translation>
    </message>
</context>
<context>
    <name>lcd::Tr</name>
    <message>
        <source>row %1 holds &quot;%2&quot;; dots are written as # and .</source>
        <translation>第 %1 列含有「%2」；點應寫成 # 與 .</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>無法讀取 %1：%2</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>這是資料夾</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 MB</source>
        <translation>超過 %1 MB 的上限</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>無法寫入 %1：%2</translation>
    </message>
    <message>
        <source>%1 cannot be written to</source>
        <translation>%1 無法寫入</translation>
    </message>
    <message>
        <source>%1 is a file</source>
        <translation>%1 是檔案</translation>
    </message>
    <message>
        <source>Cannot make the folder %1: %2</source>
        <translation>無法建立資料夾 %1：%2</translation>
    </message>
    <message>
        <source>it unpacks to more than the limit of %1 MB</source>
        <translation>解壓縮後超過 %1 MB 的上限</translation>
    </message>
    <message>
        <source>the gzip file is damaged or cut short; get a whole copy of it</source>
        <translation>gzip 檔已損毀或不完整；請重新取得完整的檔案</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 values</source>
        <translation>超過 %1 個值的上限</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>檔案是空的</translation>
    </message>
    <message>
        <source>line %1: not valid JSON (%2)</source>
        <translation>第 %1 行：不是有效的 JSON（%2）</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>物件</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>清單</translation>
    </message>
    <message>
        <source>%1 entries are more than the limit of %2</source>
        <translation>共 %1 個項目，超過 %2 個的上限</translation>
    </message>
    <message>
        <source>unknown key; expected one of %1</source>
        <translation>未知的鍵；應為 %1 其中之一</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>以引號括住的文字</translation>
    </message>
    <message>
        <source>longer than the limit of %1 characters</source>
        <translation>超過 %1 個字元的上限</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>介於 %1 到 %2 的整數</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>介於 %1 到 %2 的數值</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true 或 false</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>下列其中之一：%1</translation>
    </message>
    <message>
        <source>expected %1</source>
        <translation>應為%1</translation>
    </message>
    <message>
        <source>missing; expected %1</source>
        <translation>缺少此項；應為%1</translation>
    </message>
    <message>
        <source>this is not a text file</source>
        <translation>這不是文字檔</translation>
    </message>
    <message>
        <source>line %1 is longer than 1 MB</source>
        <translation>第 %1 行超過 1 MB</translation>
    </message>
    <message>
        <source>Rows, left dot in bit 7</source>
        <translation>逐列，左側點在位元 7</translation>
    </message>
    <message>
        <source>Rows, left dot in bit 0 (XBM)</source>
        <translation>逐列，左側點在位元 0 (XBM)</translation>
    </message>
    <message>
        <source>Rows, 6 dots to a byte</source>
        <translation>逐列，每位元組 6 點</translation>
    </message>
    <message>
        <source>Pages, top dot in bit 0</source>
        <translation>逐頁，頂端點在位元 0</translation>
    </message>
    <message>
        <source>Pages, top dot in bit 7</source>
        <translation>逐頁，頂端點在位元 7</translation>
    </message>
    <message>
        <source>Whole columns, top dot in bit 0</source>
        <translation>整欄，頂端點在位元 0</translation>
    </message>
    <message>
        <source>Rows without padding</source>
        <translation>逐列，不補齊</translation>
    </message>
    <message>
        <source>the encoding &quot;%1&quot; is not known; give a name such as UTF-8 or Shift_JIS</source>
        <translation>無法辨識編碼「%1」；請指定如 UTF-8 或 Shift_JIS 的名稱</translation>
    </message>
    <message>
        <source>the text is not valid %1</source>
        <translation>文字不是有效的 %1</translation>
    </message>
    <message>
        <source>it is not text: it holds the control code %1</source>
        <translation>這不是文字：含有控制碼 %1</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 個</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not %2</source>
        <translation>「%1」不是%2</translation>
    </message>
    <message>
        <source>a hex byte</source>
        <translation>十六進位位元組</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes one value</source>
        <translation>「%1」只接受一個值</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was already given another value</source>
        <translation>「%1」已指定為其他值</translation>
    </message>
    <message>
        <source>a RAM size in KB, up to 64</source>
        <translation>以 KB 計且不超過 64 的 RAM 大小</translation>
    </message>
    <message>
        <source>unknown step &quot;%1&quot;; expected one of %2</source>
        <translation>未知的步驟「%1」；應為 %2 其中之一</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs at least one value</source>
        <translation>「%1」至少需要一個值</translation>
    </message>
    <message>
        <source>one hex digit</source>
        <translation>一位十六進位數字</translation>
    </message>
    <message>
        <source>a whole number of microseconds</source>
        <translation>整數的微秒數</translation>
    </message>
    <message>
        <source>a trace begins with &quot;module ID&quot;</source>
        <translation>追蹤記錄須以「module ID」開頭</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>the trace is empty; it should begin with &quot;module ID&quot;</source>
        <translation>追蹤記錄是空的；應以「module ID」開頭</translation>
    </message>
    <message>
        <source>In font &quot;%1&quot;, %2 is too large for a cell of %3 dots.</source>
        <translation>字型「%1」中的 %2 太大，放不進 %3 點的字格。</translation>
    </message>
    <message>
        <source>Redraw it, or choose another font for the text layer.</source>
        <translation>請重繪，或為文字圖層選擇其他字型。</translation>
    </message>
    <message>
        <source>ROM %1 has no %2, and there is no glyph for it.</source>
        <translation>ROM %1 沒有 %2，也沒有對應的字形。</translation>
    </message>
    <message>
        <source>Draw one.</source>
        <translation>請繪製一個。</translation>
    </message>
    <message>
        <source>There is no glyph named &quot;%1&quot;.</source>
        <translation>沒有名為「%1」的字形。</translation>
    </message>
    <message>
        <source>Add it, or take it off the screen.</source>
        <translation>請加入該字形，或將它從畫面移除。</translation>
    </message>
    <message>
        <source>Glyph &quot;%1&quot; has dots outside this module&apos;s %2 cell.</source>
        <translation>字形「%1」有些點超出此模組的 %2 字格。</translation>
    </message>
    <message>
        <source>They are kept, but not shown.</source>
        <translation>這些點會保留，但不會顯示。</translation>
    </message>
    <message>
        <source>Glyph &quot;%1&quot; is pinned to slot %2, but this module has %3 slots.</source>
        <translation>字形「%1」固定在槽位 %2，但此模組只有 %3 個槽位。</translation>
    </message>
    <message>
        <source>It takes a free slot instead.</source>
        <translation>它會改用空閒的槽位。</translation>
    </message>
    <message>
        <source>Code %1 shows slot %2, to which no glyph is pinned.</source>
        <translation>字碼 %1 顯示槽位 %2，但沒有字形固定在該槽位。</translation>
    </message>
    <message>
        <source>The slot is left blank for your firmware to fill.</source>
        <translation>該槽位會留空，供您的韌體填入。</translation>
    </message>
    <message>
        <source>The ROM&apos;s &quot;%1&quot; is near.</source>
        <translation>ROM 中的「%1」與它相近。</translation>
    </message>
    <message>
        <source>A module with ROM %1 has it built in.</source>
        <translation>採用 ROM %1 的模組內建此字元。</translation>
    </message>
    <message>
        <source>A %1 cannot be driven on 4 wires; it has no 4-bit interface</source>
        <translation>%1 無法以 4 條線驅動；它沒有 4 位元介面</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; does not fit on the glass.</source>
        <translation>欄位「%1」超出顯示區。</translation>
    </message>
    <message>
        <source>Move it, or make it smaller.</source>
        <translation>請移動或縮小它。</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; overlaps &quot;%2&quot;.</source>
        <translation>欄位「%1」與「%2」重疊。</translation>
    </message>
    <message>
        <source>Move one of them.</source>
        <translation>請移動其中一個。</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; hides text under it.</source>
        <translation>欄位「%1」遮住了下方的文字。</translation>
    </message>
    <message>
        <source>Move the field, or delete that text.</source>
        <translation>請移動欄位，或刪除該文字。</translation>
    </message>
    <message>
        <source>Bar &quot;%1&quot; has no range.</source>
        <translation>長條「%1」沒有範圍。</translation>
    </message>
    <message>
        <source>Make its full value larger than its empty one.</source>
        <translation>請讓全滿值大於全空值。</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; is too narrow for any number in its format.</source>
        <translation>欄位「%1」太窄，放不下此格式的任何數值。</translation>
    </message>
    <message>
        <source>Widen it, or use fewer decimals.</source>
        <translation>請加寬，或減少小數位數。</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; has nothing to show.</source>
        <translation>欄位「%1」沒有可顯示的內容。</translation>
    </message>
    <message>
        <source>Give it a text or a glyph.</source>
        <translation>請為它指定文字或字形。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit in field &quot;%2&quot;.</source>
        <translation>「%1」放不進欄位「%2」。</translation>
    </message>
    <message>
        <source>A frame is one character or glyph.</source>
        <translation>一個影格就是一個字元或字形。</translation>
    </message>
    <message>
        <source>Shorten it, or widen the field.</source>
        <translation>請縮短它，或加寬欄位。</translation>
    </message>
    <message>
        <source>It is off the glass.</source>
        <translation>它位於顯示區外。</translation>
    </message>
    <message>
        <source>Move it, or delete it.</source>
        <translation>請移動或刪除它。</translation>
    </message>
    <message>
        <source>It does not fit on the glass.</source>
        <translation>它超出顯示區。</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; lies where the frames differ.</source>
        <translation>欄位「%1」位於各影格內容不同之處。</translation>
    </message>
    <message>
        <source>Move it, or make it opaque and put it in front.</source>
        <translation>請移動它，或將它設為不透明並移到最上層。</translation>
    </message>
    <message>
        <source>There is no font named &quot;%1&quot;.</source>
        <translation>沒有名為「%1」的字型。</translation>
    </message>
    <message>
        <source>Choose another.</source>
        <translation>請另選一個。</translation>
    </message>
    <message>
        <source>Font &quot;%1&quot; has no %2.</source>
        <translation>字型「%1」沒有 %2。</translation>
    </message>
    <message>
        <source>Choose another font, or do without.</source>
        <translation>請選擇其他字型，或不使用該字元。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit in its field.</source>
        <translation>「%1」放不進所屬欄位。</translation>
    </message>
    <message>
        <source>Bar &quot;%1&quot; has no room inside its border.</source>
        <translation>長條「%1」的邊框內沒有空間。</translation>
    </message>
    <message>
        <source>Make it larger, or take the border off.</source>
        <translation>請放大它，或移除邊框。</translation>
    </message>
    <message>
        <source>Give it a picture.</source>
        <translation>請為它指定圖片。</translation>
    </message>
    <message>
        <source>It is kept in the project; shorten it, or choose a larger module.</source>
        <translation>它會保留在專案中；請縮短它，或選擇較大的模組。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit on the glass.</source>
        <translation>「%1」超出顯示區。</translation>
    </message>
    <message>
        <source>It is in display RAM, and shows when the firmware shifts the display.</source>
        <translation>它位於顯示 RAM 中，韌體位移顯示內容時就會出現。</translation>
    </message>
    <message>
        <source>The text has %1 rows, which do not fit on a glass of %2.</source>
        <translation>文字有 %1 列，放不進 %2 列的顯示區。</translation>
    </message>
    <message>
        <source>They are kept in the project.</source>
        <translation>這些內容會保留在專案中。</translation>
    </message>
    <message>
        <source>A character module cannot show graphics or attributes.</source>
        <translation>字元型模組無法顯示圖形或屬性。</translation>
    </message>
    <message>
        <source>Attributes use the graphic area, so the graphics are not shown.</source>
        <translation>屬性會使用圖形區，因此不會顯示圖形。</translation>
    </message>
    <message>
        <source>The graphics reach to %1 dots, and do not fit on a glass of %2.</source>
        <translation>圖形範圍達 %1 點，放不進 %2 的顯示區。</translation>
    </message>
    <message>
        <source>Graphics use the graphic area, so the attributes are not shown.</source>
        <translation>圖形會使用圖形區，因此不會顯示屬性。</translation>
    </message>
    <message>
        <source>Attributes show only in attribute mode.</source>
        <translation>屬性只在屬性模式下顯示。</translation>
    </message>
    <message>
        <source>The cursor is off the glass.</source>
        <translation>游標位於顯示區外。</translation>
    </message>
    <message>
        <source>Move it, or switch it off.</source>
        <translation>請移動或關閉它。</translation>
    </message>
    <message>
        <source>As tiles, this screen would need %1 glyphs, and there is room for %2.</source>
        <translation>切成圖塊後，此畫面需要 %1 個字形，但只容得下 %2 個。</translation>
    </message>
    <message>
        <source>Without the ROM there is room for 256: see Properties ▸ Memory.</source>
        <translation>不使用 ROM 時可容納 256 個：請見「內容 ▸ 記憶體」。</translation>
    </message>
    <message>
        <source>This screen has no reverse cells.</source>
        <translation>此畫面沒有反白的字格。</translation>
    </message>
    <message>
        <source>reverse</source>
        <translation>reverse</translation>
    </message>
    <message>
        <source>Blocks cannot blink or hide text. Those attributes are kept, but do not show.</source>
        <translation>方塊無法讓文字閃爍或隱藏。這些屬性會保留，但不會顯示。</translation>
    </message>
    <message>
        <source>Tiles cannot play frames. Delete all but one frame first.</source>
        <translation>圖塊無法播放影格。請先刪除影格，只留下一個。</translation>
    </message>
    <message>
        <source>Tiles cannot change, so they cannot show the drawn field &quot;%1&quot;. Delete the drawn fields first, or draw the reverse cells as blocks.</source>
        <translation>圖塊無法變動，因此無法顯示繪圖欄位「%1」。請先刪除繪圖欄位，或以方塊繪製反白字格。</translation>
    </message>
    <message>
        <source>Dots behind fields or off the glass cannot become tiles. They are kept, but do not show.</source>
        <translation>欄位後方或顯示區外的點無法變成圖塊。這些點會保留，但不會顯示。</translation>
    </message>
    <message>
        <source>graphic area</source>
        <translation>圖形區</translation>
    </message>
    <message>
        <source>attribute area</source>
        <translation>屬性區</translation>
    </message>
    <message>
        <source>text area</source>
        <translation>文字區</translation>
    </message>
    <message>
        <source>glyph area</source>
        <translation>字形區</translation>
    </message>
    <message>
        <source>second %1</source>
        <translation>第二%1</translation>
    </message>
    <message>
        <source>Move it, or let the map be laid out automatically.</source>
        <translation>請移動它，或改為自動配置記憶體。</translation>
    </message>
    <message>
        <source>Check the RAM size; this glass needs more.</source>
        <translation>請檢查 RAM 大小；此顯示區需要更多 RAM。</translation>
    </message>
    <message>
        <source>Check the RAM size, or use one page.</source>
        <translation>請檢查 RAM 大小，或只使用一頁。</translation>
    </message>
    <message>
        <source>The %1 does not fit in %2 KB of RAM.</source>
        <translation>%1放不進 %2 KB 的 RAM。</translation>
    </message>
    <message>
        <source>The %1 overlaps the %2.</source>
        <translation>%1與%2重疊。</translation>
    </message>
    <message>
        <source>Graphic rows are %1 bytes apart, so they overlap.</source>
        <translation>圖形各列相距 %1 位元組，因此彼此重疊。</translation>
    </message>
    <message>
        <source>Text rows are %1 bytes apart, so they overlap.</source>
        <translation>文字各列相距 %1 位元組，因此彼此重疊。</translation>
    </message>
    <message>
        <source>With %1 cells, a row takes %2 bytes.</source>
        <translation>使用 %1 字格時，每列需要 %2 位元組。</translation>
    </message>
    <message>
        <source>The datasheet describes attributes only for rows of equal length.</source>
        <translation>規格書只說明了列長相同時的屬性行為。</translation>
    </message>
    <message>
        <source>Give text and graphics the same bytes to a row.</source>
        <translation>請讓文字與圖形每列的位元組數相同。</translation>
    </message>
    <message>
        <source>The module scans %1 columns, which do not fill its glass.</source>
        <translation>模組掃描 %1 欄，無法填滿顯示區。</translation>
    </message>
    <message>
        <source>Use 8x8 cells.</source>
        <translation>請使用 8x8 字格。</translation>
    </message>
    <message>
        <source>project</source>
        <translation>專案</translation>
    </message>
    <message>
        <source>screen &quot;%1&quot;</source>
        <translation>畫面「%1」</translation>
    </message>
    <message>
        <source>error</source>
        <translation>錯誤</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Slots that field &quot;%1&quot; needs for all its values: %2.</source>
        <translation>欄位「%1」顯示所有值所需的槽位數：%2。</translation>
    </message>
    <message>
        <source>It is in field &quot;%1&quot;.</source>
        <translation>它位於欄位「%1」中。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are both pinned to slot %3.</source>
        <translation>「%1」與「%2」都固定在槽位 %3。</translation>
    </message>
    <message>
        <source>Unpin one of them.</source>
        <translation>請取消固定其中一個。</translation>
    </message>
    <message>
        <source>Use fewer different shapes on this screen.</source>
        <translation>請減少此畫面上不同形狀的數量。</translation>
    </message>
    <message>
        <source>field &quot;%1&quot;</source>
        <translation>欄位「%1」</translation>
    </message>
    <message>
        <source>glyph &quot;%1&quot;</source>
        <translation>字形「%1」</translation>
    </message>
    <message>
        <source>the text has %1 lines; a screen holds at most %2</source>
        <translation>文字有 %1 行；一個畫面最多容納 %2 行</translation>
    </message>
    <message>
        <source>line %1 has %2 characters; a row holds at most %3</source>
        <translation>第 %1 行有 %2 個字元；一列最多容納 %3 個</translation>
    </message>
    <message>
        <source>A screen holds at most %1 cells</source>
        <translation>一個畫面最多容納 %1 個字格</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;; it is one of %3</source>
        <translation>%1 不能是「%2」；應為 %3 其中之一</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;; it is a number from %3 to %4</source>
        <translation>%1 不能是「%2」；應為 %3 到 %4 的數值</translation>
    </message>
    <message>
        <source>pins cannot hold &quot;%1&quot;; write them as rs=12,e=11</source>
        <translation>pins 不能含有「%1」；請寫成 rs=12,e=11 的形式</translation>
    </message>
    <message>
        <source>there is no setting &quot;%1&quot;</source>
        <translation>沒有「%1」這項設定</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文字</translation>
    </message>
    <message>
        <source>A screen holds at most %1 fields</source>
        <translation>一個畫面最多容納 %1 個欄位</translation>
    </message>
    <message>
        <source>A field holds at most %1 texts of %2 characters</source>
        <translation>一個欄位最多容納 %1 段文字，每段 %2 個字元</translation>
    </message>
    <message>
        <source>expected 2 or 4</source>
        <translation>應為 2 或 4</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>實心</translation>
    </message>
    <message>
        <source>Dense</source>
        <translation>密集</translation>
    </message>
    <message>
        <source>Chequer</source>
        <translation>棋盤</translation>
    </message>
    <message>
        <source>Sparse</source>
        <translation>稀疏</translation>
    </message>
    <message>
        <source>Faint</source>
        <translation>淺淡</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>橫紋</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>直紋</translation>
    </message>
    <message>
        <source>Diagonal</source>
        <translation>斜紋</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>網格</translation>
    </message>
    <message>
        <source>Bricks</source>
        <translation>磚紋</translation>
    </message>
    <message>
        <source>A line of a font reaches at most %1 dots from its baseline</source>
        <translation>字型的一行距基線最多 %1 點</translation>
    </message>
    <message>
        <source>The glyph of %1 would reach past the limit of %2 dots</source>
        <translation>%1 的字形會超過 %2 點的上限</translation>
    </message>
    <message>
        <source>Font &quot;%1&quot; does not fit this module&apos;s cell of %2 dots: its %3 is %4; choose a smaller font</source>
        <translation>字型「%1」放不進此模組 %2 點的字格：其中的 %3 為 %4；請選擇較小的字型</translation>
    </message>
    <message>
        <source>larger than the limit of %1 dots</source>
        <translation>超過 %1 點的上限</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is used twice</source>
        <translation>「%1」重複使用</translation>
    </message>
    <message>
        <source>A screen holds at most %1 frames</source>
        <translation>一個畫面最多容納 %1 個影格</translation>
    </message>
    <message>
        <source>A screen holds at most %1 items</source>
        <translation>一個畫面最多容納 %1 個物件</translation>
    </message>
    <message>
        <source>A text holds at most %1 characters</source>
        <translation>一段文字最多容納 %1 個字元</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a field, so it cannot become fixed dots</source>
        <translation>「%1」是欄位，無法變成固定的點</translation>
    </message>
    <message>
        <source>expected a PNG in Base64</source>
        <translation>應為 Base64 編碼的 PNG</translation>
    </message>
    <message>
        <source>expected either &quot;glyph&quot; or &quot;code&quot;</source>
        <translation>應為「glyph」或「code」其中之一</translation>
    </message>
    <message>
        <source>expected a name of 1 to %1 characters</source>
        <translation>應為 1 到 %1 個字元的名稱</translation>
    </message>
    <message>
        <source>expected one character</source>
        <translation>應為一個字元</translation>
    </message>
    <message>
        <source>the project has more than the limit of %1 dots</source>
        <translation>專案超過 %1 點的上限</translation>
    </message>
    <message>
        <source>the project has more than the limit of %1 cells</source>
        <translation>專案超過 %1 個字格的上限</translation>
    </message>
    <message>
        <source>row %1 is longer than the limit of %2 cells</source>
        <translation>第 %1 列超過 %2 個字格的上限</translation>
    </message>
    <message>
        <source>row %1 holds &quot;%2&quot;; expected one of %3</source>
        <translation>第 %1 列含有「%2」；應為 %3 其中之一</translation>
    </message>
    <message>
        <source>There is no screen &quot;%1&quot;; the project has %2</source>
        <translation>沒有畫面「%1」；專案中有 %2</translation>
    </message>
    <message>
        <source>A project holds at most %1 screens</source>
        <translation>一個專案最多容納 %1 個畫面</translation>
    </message>
    <message>
        <source>A project holds at most %1 glyphs</source>
        <translation>一個專案最多容納 %1 個字形</translation>
    </message>
    <message>
        <source>A project holds at most %1 fonts</source>
        <translation>一個專案最多容納 %1 個字型</translation>
    </message>
    <message>
        <source>expected either &quot;dots&quot; or &quot;frames&quot;</source>
        <translation>應為「dots」或「frames」其中之一</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in a frame that the screen does not have</source>
        <translation>「%1」位於畫面中不存在的影格</translation>
    </message>
    <message>
        <source>this is not an LCD Studio project; open a .lcdproj file, or import this one into a project</source>
        <translation>這不是 LCD Studio 專案；請開啟 .lcdproj 檔案，或將此檔匯入專案</translation>
    </message>
    <message>
        <source>it needs LCD Studio %1 or later, and this is %2</source>
        <translation>需要 LCD Studio %1 或更新版本，目前版本為 %2</translation>
    </message>
    <message>
        <source>it needs an LCD Studio that reads format version %1; this one reads up to %2</source>
        <translation>需要能讀取格式版本 %1 的 LCD Studio；此版本最高只能讀取 %2</translation>
    </message>
    <message>
        <source>there is no font &quot;%1&quot;</source>
        <translation>沒有字型「%1」</translation>
    </message>
    <message>
        <source>a project has at least one screen</source>
        <translation>專案至少要有一個畫面</translation>
    </message>
    <message>
        <source>a project file holds at most %1 MB</source>
        <translation>專案檔最大為 %1 MB</translation>
    </message>
    <message>
        <source>A library&apos;s object has its own pins; give them where your sketch makes it</source>
        <translation>程式庫的物件有自己的接腳設定；請在草稿碼建立物件之處指定</translation>
    </message>
    <message>
        <source>%1 cannot be on &quot;%2&quot;; a backpack has the bits 0 to 7</source>
        <translation>%1 不能接在「%2」；轉接板只有位元 0 到 7</translation>
    </message>
    <message>
        <source>%1 cannot be on &quot;%2&quot;; a pin is a number, or a name such as A0</source>
        <translation>%1 不能接在「%2」；接腳應為數字，或 A0 之類的名稱</translation>
    </message>
    <message>
        <source>%1 and %2 are both on pin %3; give one of them another</source>
        <translation>%1 與 %2 都接在接腳 %3；請將其中一個改用別的接腳</translation>
    </message>
    <message>
        <source>This wiring has no signal &quot;%1&quot;; it has %2</source>
        <translation>此接線沒有訊號「%1」；可用的有 %2</translation>
    </message>
    <message>
        <source>The driver &quot;%1&quot; works one HD44780, and not %2; use &quot;parallel&quot;</source>
        <translation>驅動程式「%1」只能驅動單一 HD44780，不適用於 %2；請使用「parallel」</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be the name of the library&apos;s object; use letters, digits and underscores</source>
        <translation>「%1」不能作為程式庫物件的名稱；請使用英文字母、數字與底線</translation>
    </message>
    <message>
        <source>Nothing was exported, because the project has errors:</source>
        <translation>專案有錯誤，因此未匯出任何內容：</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; means something else to that language; choose another</source>
        <translation>名稱「%1」在該語言中另有意義；請改用其他名稱</translation>
    </message>
    <message>
        <source>a drawn field&apos;s glyphs and pictures may reach up to 255 dots each way</source>
        <translation>繪圖欄位的字形與圖片在各方向最多 255 點</translation>
    </message>
    <message>
        <source>Font &quot;%1&quot;</source>
        <translation>字型「%1」</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot;</source>
        <translation>欄位「%1」</translation>
    </message>
    <message>
        <source>it has none of those characters</source>
        <translation>其中沒有任何指定的字元</translation>
    </message>
    <message>
        <source>it has no glyphs</source>
        <translation>其中沒有字形</translation>
    </message>
    <message>
        <source>The project has no fonts; add one first</source>
        <translation>專案中沒有字型；請先新增一個</translation>
    </message>
    <message>
        <source>There is no font &quot;%1&quot;; the project has %2</source>
        <translation>沒有字型「%1」；專案中有 %2</translation>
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
        <translation>逐列陣列</translation>
    </message>
    <message>
        <source>Array by columns</source>
        <translation>逐欄陣列</translation>
    </message>
    <message>
        <source>BDF is text, and has no binary form</source>
        <translation>BDF 是文字格式，沒有二進位形式</translation>
    </message>
    <message>
        <source>Font &quot;%1&quot; was not exported</source>
        <translation>未匯出字型「%1」</translation>
    </message>
    <message>
        <source>C, binary</source>
        <translation>C，二進位</translation>
    </message>
    <message>
        <source>C, hex</source>
        <translation>C，十六進位</translation>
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
        <translation>組合語言</translation>
    </message>
    <message>
        <source>The template</source>
        <translation>範本</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a code, a rising range such as 32-126, or a script such as cyrillic</source>
        <translation>「%1」不是字碼、遞增範圍（如 32-126）或文字系統（如 cyrillic）</translation>
    </message>
    <message>
        <source>it has %1 glyphs, and CG RAM holds %2; leave some characters out</source>
        <translation>共有 %1 個字形，但 CG RAM 只能容納 %2 個；請略去部分字元</translation>
    </message>
    <message>
        <source>the glyph of %1 is %2 dots, and a cell is %3</source>
        <translation>%1 的字形為 %2 點，但字格為 %3</translation>
    </message>
    <message>
        <source>the glyph of %1 has %2 %3, and %4 allows %5 to %6</source>
        <translation>%1 的字形%2 %3，但 %4 只允許 %5 到 %6</translation>
    </message>
    <message>
        <source>it has %1, and %2 has no codes past %3; leave those characters out</source>
        <translation>其中含有 %1，但 %2 沒有超過 %3 的字碼；請略去這些字元</translation>
    </message>
    <message>
        <source>a width of</source>
        <translation>寬度為</translation>
    </message>
    <message>
        <source>a height of</source>
        <translation>高度為</translation>
    </message>
    <message>
        <source>an advance of</source>
        <translation>步進寬度為</translation>
    </message>
    <message>
        <source>an xOffset of</source>
        <translation>的 xOffset 為</translation>
    </message>
    <message>
        <source>a yOffset of</source>
        <translation>的 yOffset 為</translation>
    </message>
    <message>
        <source>with the glyph of %1 its dots take %2 bytes, past GFX&apos;s limit of 64 KiB (%3)</source>
        <translation>加上 %1 的字形後，點陣共占 %2 位元組，超過 GFX 的 64 KiB 上限（%3）</translation>
    </message>
    <message>
        <source>its line is %1 dots tall, and GFX allows a yAdvance up to 255; make the font smaller, or choose another format</source>
        <translation>行高為 %1 點，但 GFX 的 yAdvance 最大為 255；請縮小字型，或改用其他格式</translation>
    </message>
    <message>
        <source>the entry for %1 points outside the font&apos;s bitmaps</source>
        <translation>%1 的項目指向字型點陣圖以外的位置</translation>
    </message>
    <message>
        <source>its left edge at</source>
        <translation>左緣位於</translation>
    </message>
    <message>
        <source>its bottom edge at</source>
        <translation>下緣位於</translation>
    </message>
    <message>
        <source>the glyph of %1 packs into %2 bytes, and u8g2 allows up to %3; make the font smaller, or choose another format</source>
        <translation>%1 的字形壓縮後為 %2 位元組，但 u8g2 最多允許 %3；請縮小字型，或改用其他格式</translation>
    </message>
    <message>
        <source>its glyphs together span %1 dots, and u8g2 allows 255 each way; make the font smaller, or choose another format</source>
        <translation>所有字形合計涵蓋 %1 點，但 u8g2 各方向最多允許 255；請縮小字型，或改用其他格式</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 glyphs</source>
        <translation>超過 %1 個字形的上限</translation>
    </message>
    <message>
        <source>its size must be that of one glyph, such as 6x8</source>
        <translation>尺寸必須是單一字形的尺寸，例如 6x8</translation>
    </message>
    <message>
        <source>a grid of glyphs is at most %1 pixels each way</source>
        <translation>字形方格圖在各方向最多 %1 像素</translation>
    </message>
    <message>
        <source>a picture of %1 is no usual grid; give the size of one glyph within it</source>
        <translation>%1 的圖片不是常見的方格；請指定其中單一字形的尺寸</translation>
    </message>
    <message>
        <source>a picture of %1 does not divide into whole glyphs of %2</source>
        <translation>%1 的圖片無法恰好分成 %2 的字形</translation>
    </message>
    <message>
        <source>No font &quot;%1&quot; is installed; give the path of its file</source>
        <translation>未安裝字型「%1」；請提供其檔案路徑</translation>
    </message>
    <message>
        <source>; there is %1</source>
        <translation>; 現有 %1</translation>
    </message>
    <message>
        <source>There is no font %1:%2; there is %3</source>
        <translation>沒有字型 %1:%2；現有 %3</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>內容是空的</translation>
    </message>
    <message>
        <source>it is no font that is known; for a bare table of glyphs, give their size</source>
        <translation>不是已知的字型格式；若是單純的字形表，請指定字形尺寸</translation>
    </message>
    <message>
        <source>no glyphs were found, or none was asked for</source>
        <translation>找不到字形，或未指定任何字形</translation>
    </message>
    <message>
        <source>it has no %1</source>
        <translation>其中沒有 %1</translation>
    </message>
    <message>
        <source>it replaces the font &quot;%1&quot;, which had %2 glyphs</source>
        <translation>已取代原有 %2 個字形的字型「%1」</translation>
    </message>
    <message>
        <source>the font is damaged (%1)</source>
        <translation>字型已損毀（%1）</translation>
    </message>
    <message>
        <source>no size was given, so it was drawn at %1 dots to the em</source>
        <translation>未指定大小，因此以每 em %1 點繪製</translation>
    </message>
    <message>
        <source>it is a bitmap font %1 dots tall, which was not resized</source>
        <translation>這是高 %1 點的點陣字型，未調整大小</translation>
    </message>
    <message>
        <source>its codes are not known to be Unicode, and were kept as they are</source>
        <translation>無法確定字碼是否為 Unicode，因此維持原樣</translation>
    </message>
    <message>
        <source>it is a colour picture</source>
        <translation>這是彩色圖片</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 dots</source>
        <translation>超過 %1 點的上限</translation>
    </message>
    <message>
        <source>the header of the PSF font is damaged; get a whole copy of it</source>
        <translation>PSF 字型的標頭已損毀；請重新取得完整的檔案</translation>
    </message>
    <message>
        <source>the PSF font is cut short; get a whole copy of it</source>
        <translation>PSF 字型不完整；請重新取得完整的檔案</translation>
    </message>
    <message>
        <source>its GFXfont should list two arrays and three numbers</source>
        <translation>其 GFXfont 應列出兩個陣列與三個數值</translation>
    </message>
    <message>
        <source>its GFXfont points to &quot;%1&quot;, which is not there</source>
        <translation>其 GFXfont 指向不存在的「%1」</translation>
    </message>
    <message>
        <source>it is cut short: an array is never closed; get a whole copy of it</source>
        <translation>內容不完整：有陣列未結束；請重新取得完整的檔案</translation>
    </message>
    <message>
        <source>it is no font that is known, and has no array of bytes</source>
        <translation>不是已知的字型格式，也沒有位元組陣列</translation>
    </message>
    <message>
        <source>it has no array &quot;%1&quot;</source>
        <translation>其中沒有陣列「%1」</translation>
    </message>
    <message>
        <source>it has GFX glyphs, but its GFXfont is damaged or cut short; get a whole copy of it</source>
        <translation>其中有 GFX 字形，但 GFXfont 已損毀或不完整；請重新取得完整的檔案</translation>
    </message>
    <message>
        <source>%1 columns a glyph, top dot in bit 0</source>
        <translation>每個字形 %1 欄，頂端點在位元 0</translation>
    </message>
    <message>
        <source>XBM</source>
        <translation>XBM</translation>
    </message>
    <message>
        <source>%1 rows a glyph</source>
        <translation>每個字形 %1 列</translation>
    </message>
    <message>
        <source>%1, left dot in bit 7</source>
        <translation>%1，左側點在位元 7</translation>
    </message>
    <message>
        <source>its last byte was taken for an end marker</source>
        <translation>最後一個位元組已視為結束標記</translation>
    </message>
    <message>
        <source>its numbers are not bytes</source>
        <translation>其數值不是位元組</translation>
    </message>
    <message>
        <source>its dots are %1, and a cell is %2</source>
        <translation>其點陣為 %1，但字格為 %2</translation>
    </message>
    <message>
        <source>its %1 numbers do not divide into whole glyphs</source>
        <translation>其 %1 個數值無法恰好分成完整的字形</translation>
    </message>
    <message>
        <source>its rows are wider than %1 dots</source>
        <translation>其列寬超過 %1 點</translation>
    </message>
    <message>
        <source>its name suggests other data</source>
        <translation>從名稱看來是其他資料</translation>
    </message>
    <message>
        <source>it is not written as bytes</source>
        <translation>不是以位元組的形式寫成</translation>
    </message>
    <message>
        <source>its numbers count in steps of one, as pins do</source>
        <translation>其數值逐一遞增，像是接腳編號</translation>
    </message>
    <message>
        <source>it is all zeros</source>
        <translation>內容全為零</translation>
    </message>
    <message>
        <source>the program loads other arrays as glyphs, but not this one</source>
        <translation>程式將其他陣列載入為字形，但未載入這一個</translation>
    </message>
    <message>
        <source>its numbers are too large for rows of dots</source>
        <translation>其數值太大，不像點陣的列</translation>
    </message>
    <message>
        <source>its %1 numbers do not divide into whole glyphs, so the last %2 are left out</source>
        <translation>其 %1 個數值無法恰好分成完整的字形，因此略去最後 %2 個</translation>
    </message>
    <message>
        <source>it looks like a glyph, but the program never loads it</source>
        <translation>看起來像字形，但程式從未載入它</translation>
    </message>
    <message>
        <source>it was read as %1, but could also be %2</source>
        <translation>已解讀為 %1，但也可能是 %2</translation>
    </message>
    <message>
        <source>nothing says how its dots are laid out; it was read as %1</source>
        <translation>無從得知點的排列方式；已解讀為 %1</translation>
    </message>
    <message>
        <source>a sheet of glyphs is at most %1 dots</source>
        <translation>字形總覽圖最大為 %1 點</translation>
    </message>
    <message>
        <source>line %1: check &quot;%2&quot;: %3</source>
        <translation>第 %1 行：請檢查「%2」：%3</translation>
    </message>
    <message>
        <source>line %1: &quot;%2&quot; was passed over: %3</source>
        <translation>第 %1 行：已略過「%2」：%3</translation>
    </message>
    <message>
        <source>no glyphs were found; give source code with arrays of rows, or a picture</source>
        <translation>找不到字形；請提供含有列陣列的原始碼或圖片</translation>
    </message>
    <message>
        <source>%1: the glyph &quot;%2&quot; was replaced</source>
        <translation>%1：已取代字形「%2」</translation>
    </message>
    <message>
        <source>the animation has %1 frames, more than the limit of %2</source>
        <translation>動畫有 %1 個影格，超過 %2 個的上限</translation>
    </message>
    <message>
        <source>the picture is %1 pixels, more than the limit of %2 million</source>
        <translation>圖片為 %1 像素，超過 %2 百萬像素的上限</translation>
    </message>
    <message>
        <source>the animation has %1 frames of %2 pixels, more than the limit of %3 million in all</source>
        <translation>動畫有 %1 個 %2 像素的影格，合計超過 %3 百萬像素的上限</translation>
    </message>
    <message>
        <source>the %1 picture is damaged (%2)</source>
        <translation>%1 圖片已損毀（%2）</translation>
    </message>
    <message>
        <source>it is not a picture in a known format; save it as PNG</source>
        <translation>不是已知格式的圖片；請將它存成 PNG</translation>
    </message>
    <message>
        <source>it has no array of bytes that could be a picture; for glyphs, use --as glyphs</source>
        <translation>其中沒有可能是圖片的位元組陣列；若是字形，請使用 --as glyphs</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is the largest of %2 arrays; --array names another</source>
        <translation>「%1」是 %2 個陣列中最大的；可用 --array 指定其他陣列</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 bytes, and that size takes %3</source>
        <translation>「%1」有 %2 位元組，但該尺寸需要 %3</translation>
    </message>
    <message>
        <source>it is %1 pixels, and was scaled down to fit %2 dots</source>
        <translation>原為 %1 像素，已縮小以納入 %2 點</translation>
    </message>
    <message>
        <source>a character module takes only its first frame</source>
        <translation>字元型模組只會採用第一個影格</translation>
    </message>
    <message>
        <source>none of it is dark enough to be a dot; --invert takes the light parts</source>
        <translation>沒有任何部分暗到足以成為點；--invert 可改取亮的部分</translation>
    </message>
    <message>
        <source>it gives the same screen name, &quot;%1&quot;, as %2; rename one of the files</source>
        <translation>產生的畫面名稱「%1」與 %2 的相同；請重新命名其中一個檔案</translation>
    </message>
    <message>
        <source>it was read as Windows-1252. If it looks wrong, save it as UTF-8, or name its encoding with --encoding</source>
        <translation>已以 Windows-1252 讀取。若看起來不對，請存成 UTF-8，或用 --encoding 指定編碼</translation>
    </message>
    <message>
        <source>line %1: brackets are nested more than %2 deep</source>
        <translation>第 %1 行：括號巢狀超過 %2 層</translation>
    </message>
    <message>
        <source>line %1: what is handed to %2 could not be traced to an array</source>
        <translation>第 %1 行：傳給 %2 的內容無法追溯到陣列</translation>
    </message>
    <message>
        <source>its bare numbers were read as hex, as MPASM does</source>
        <translation>未標示進位制的數值已比照 MPASM 解讀為十六進位</translation>
    </message>
    <message>
        <source>the code is longer than the limit of %1 characters</source>
        <translation>程式碼超過 %1 個字元的上限</translation>
    </message>
    <message>
        <source>line %1: the comment ends in a backslash, which hides the next line from a compiler; that line was read all the same</source>
        <translation>第 %1 行：註解以反斜線結尾，編譯器會忽略下一行；但該行仍已讀取</translation>
    </message>
    <message>
        <source>there are more than %1 channels</source>
        <translation>通道超過 %1 個</translation>
    </message>
    <message>
        <source>the time is out of range</source>
        <translation>時間超出範圍</translation>
    </message>
    <message>
        <source>the time goes backwards</source>
        <translation>時間倒退</translation>
    </message>
    <message>
        <source>the capture has no start-up, so a usual one is put before it</source>
        <translation>擷取中沒有初始化程序，因此已在前面補上一般的初始化</translation>
    </message>
    <message>
        <source>Text and glyphs that were written earlier are missing. If the capture does begin at power-on, say so.</source>
        <translation>先前寫入的文字與字形會缺漏。若擷取確實從上電時開始，請加以指明。</translation>
    </message>
    <message>
        <source>the channels are named for another controller than that of %1; choose the module that was captured</source>
        <translation>通道名稱對應的控制器與 %1 的不同；請選擇所擷取的模組</translation>
    </message>
    <message>
        <source>no channel is known to be %1; the channels are %2</source>
        <translation>無法得知哪個通道是 %1；現有通道為 %2</translation>
    </message>
    <message>
        <source>it counts samples, and does not say at what rate; give the sample rate</source>
        <translation>以取樣數計時，但未註明取樣率；請指定取樣率</translation>
    </message>
    <message>
        <source>an I2C backpack has one E line, and %1 needs two</source>
        <translation>I2C 轉接板只有一條 E 線，但 %1 需要兩條</translation>
    </message>
    <message>
        <source>nothing answers at I2C address %1</source>
        <translation>I2C 位址 %1 沒有回應</translation>
    </message>
    <message>
        <source>A backpack with no jumper closed is at 27, or at 3F with a PCF8574A.</source>
        <translation>未短接任何跳線的轉接板位址為 27，採用 PCF8574A 的則為 3F。</translation>
    </message>
    <message>
        <source>the capture has no write to the display</source>
        <translation>擷取中沒有對顯示器的寫入</translation>
    </message>
    <message>
        <source>There is traffic for the I2C address %1.</source>
        <translation>有傳往 I2C 位址 %1 的資料。</translation>
    </message>
    <message>
        <source>Check which channel is SDA and which is SCL.</source>
        <translation>請檢查哪個通道是 SDA、哪個是 SCL。</translation>
    </message>
    <message>
        <source>Check which channel is on which pin, and that R/W is low.</source>
        <translation>請檢查各通道對應的接腳，並確認 R/W 為低電位。</translation>
    </message>
    <message>
        <source>some strobes, or the rests between them, last a single sample of %1, so the analyser may have missed others</source>
        <translation>有些選通脈衝或其間隔只持續一次取樣（%1），因此分析儀可能漏掉了其他脈衝</translation>
    </message>
    <message>
        <source>Capture at a higher rate before believing the faults.</source>
        <translation>請先以更高的取樣率擷取，再判斷這些錯誤是否屬實。</translation>
    </message>
    <message>
        <source>the driver is for a backpack with DB4-DB7 on P0-P3, and E, R/W and RS on P4-P6</source>
        <translation>此驅動程式適用於 DB4-DB7 接 P0-P3，而 E、R/W 與 RS 接 P4-P6 的轉接板</translation>
    </message>
    <message>
        <source>It is read that way. Most backpacks have the data on P4-P7, and need another driver.</source>
        <translation>已依此方式解讀。多數轉接板的資料線在 P4-P7，需要其他驅動程式。</translation>
    </message>
    <message>
        <source>it has no samples</source>
        <translation>其中沒有取樣資料</translation>
    </message>
    <message>
        <source>There is no channel &quot;%1&quot;; there are %2</source>
        <translation>沒有通道「%1」；現有 %2</translation>
    </message>
    <message>
        <source>%1 and %2 are both on channel %3; give one of them another</source>
        <translation>%1 與 %2 都在通道 %3；請將其中一個改用別的通道</translation>
    </message>
    <message>
        <source>there are headings, but no rows of levels</source>
        <translation>有標題，但沒有準位資料列</translation>
    </message>
    <message>
        <source>this is neither a bus trace, a VCD file, nor a CSV table of levels</source>
        <translation>這不是匯流排追蹤記錄、VCD 檔或 CSV 準位表</translation>
    </message>
    <message>
        <source>the table has no row of headings</source>
        <translation>表格沒有標題列</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time</source>
        <translation>「%1」不是時間</translation>
    </message>
    <message>
        <source>it has %1 values, and the headings have %2</source>
        <translation>有 %1 個值，但標題有 %2 個</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, which is neither 0 nor 1</source>
        <translation>%1 為「%2」，既不是 0 也不是 1</translation>
    </message>
    <message>
        <source>the file ends before $end</source>
        <translation>檔案在 $end 之前就結束了</translation>
    </message>
    <message>
        <source>the file ends before $enddefinitions</source>
        <translation>檔案在 $enddefinitions 之前就結束了</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not expected in the header</source>
        <translation>標頭中不應出現「%1」</translation>
    </message>
    <message>
        <source>the header has no $timescale</source>
        <translation>標頭中沒有 $timescale</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a timescale, such as 10 ns</source>
        <translation>「%1」不是時間刻度（如 10 ns）</translation>
    </message>
    <message>
        <source>$var takes a type, a width, a code and a name</source>
        <translation>$var 需要型別、寬度、代碼與名稱</translation>
    </message>
    <message>
        <source>no $var has the code &quot;%1&quot;</source>
        <translation>沒有任何 $var 的代碼是「%1」</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a time nor a value</source>
        <translation>「%1」既不是時間也不是值</translation>
    </message>
    <message>
        <source>8 bits</source>
        <translation>8 位元</translation>
    </message>
    <message>
        <source>4 bits</source>
        <translation>4 位元</translation>
    </message>
    <message>
        <source>2 lines</source>
        <translation>2 行</translation>
    </message>
    <message>
        <source>1 line</source>
        <translation>1 行</translation>
    </message>
    <message>
        <source>left to right</source>
        <translation>由左至右</translation>
    </message>
    <message>
        <source>right to left</source>
        <translation>由右至左</translation>
    </message>
    <message>
        <source>%1, shifting the display</source>
        <translation>%1，並位移顯示內容</translation>
    </message>
    <message>
        <source>glyph %1, row %2</source>
        <translation>字形 %1，第 %2 列</translation>
    </message>
    <message>
        <source>there is no such address</source>
        <translation>沒有這個位址</translation>
    </message>
    <message>
        <source>off the glass</source>
        <translation>顯示區外</translation>
    </message>
    <message>
        <source>Set DDRAM address %1: %2</source>
        <translation>設定 DDRAM 位址 %1：%2</translation>
    </message>
    <message>
        <source>Set CGRAM address %1: %2</source>
        <translation>設定 CGRAM 位址 %1：%2</translation>
    </message>
    <message>
        <source>Function set: %1</source>
        <translation>功能設定：%1</translation>
    </message>
    <message>
        <source>Shift the display right</source>
        <translation>顯示內容右移</translation>
    </message>
    <message>
        <source>Shift the display left</source>
        <translation>顯示內容左移</translation>
    </message>
    <message>
        <source>Move the cursor right</source>
        <translation>游標右移</translation>
    </message>
    <message>
        <source>Move the cursor left</source>
        <translation>游標左移</translation>
    </message>
    <message>
        <source>Display %1, cursor %2, blink %3</source>
        <translation>顯示%1，游標%2，閃爍%3</translation>
    </message>
    <message>
        <source>Entry mode: %1</source>
        <translation>輸入模式：%1</translation>
    </message>
    <message>
        <source>Return home</source>
        <translation>游標歸位</translation>
    </message>
    <message>
        <source>Clear the display</source>
        <translation>清除顯示</translation>
    </message>
    <message>
        <source>No instruction</source>
        <translation>無指令</translation>
    </message>
    <message>
        <source>Status: busy, address %1</source>
        <translation>狀態：忙碌，位址 %1</translation>
    </message>
    <message>
        <source>Status: ready, address %1</source>
        <translation>狀態：就緒，位址 %1</translation>
    </message>
    <message>
        <source>Write %1 to CGRAM %2: %3</source>
        <translation>將 %1 寫入 CGRAM %2：%3</translation>
    </message>
    <message>
        <source>Read %1 from CGRAM %2: %3</source>
        <translation>從 CGRAM %2 讀取 %1：%3</translation>
    </message>
    <message>
        <source>glyph %1</source>
        <translation>字形 %1</translation>
    </message>
    <message>
        <source>Write %1 to DDRAM %2: %3</source>
        <translation>將 %1 寫入 DDRAM %2：%3</translation>
    </message>
    <message>
        <source>Read %1 from DDRAM %2: %3</source>
        <translation>從 DDRAM %2 讀取 %1：%3</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>功能</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>顯示</translation>
    </message>
    <message>
        <source>%1, cursor %2, blink %3</source>
        <translation>%1，游標%2，閃爍%3</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>輸入</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>位址</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>位移</translation>
    </message>
    <message>
        <source>none</source>
        <translation>無</translation>
    </message>
    <message>
        <source>%1 to the left</source>
        <translation>向左 %1</translation>
    </message>
    <message>
        <source>Wait 40 ms after power-on. Send 30 three times, or the nibble 3 on four wires, with 4.1 ms after the first and 100 µs after the second. Then send the nibble 2 on four wires, and the Function Set.</source>
        <translation>上電後等候 40 ms。傳送 30 三次（四線時為半位元組 3），第一次之後等候 4.1 ms，第二次之後等候 100 µs。四線時接著傳送半位元組 2，然後再傳送「功能設定」。</translation>
    </message>
    <message>
        <source>data is written before any Function Set</source>
        <translation>尚未執行「功能設定」就寫入資料</translation>
    </message>
    <message>
        <source>4-bit mode is entered without the reset by instruction, so a reset of the microcontroller alone can leave the nibbles out of step</source>
        <translation>未經指令重設就進入 4 位元模式，因此只重設微控制器時，半位元組可能失去同步</translation>
    </message>
    <message>
        <source>the second reset comes %1 after the first; the datasheet asks for 4.1 ms</source>
        <translation>第二次重設與第一次相隔 %1；規格書要求 4.1 ms</translation>
    </message>
    <message>
        <source>the line end 0D 0A is written as text, and shows as two glyphs</source>
        <translation>行尾字元 0D 0A 被當成文字寫入，顯示為兩個字形</translation>
    </message>
    <message>
        <source>Use print() and set the cursor, in place of println().</source>
        <translation>請改用 print() 並設定游標，不要用 println()。</translation>
    </message>
    <message>
        <source>%1 %2 looks like the UTF-8 of &quot;%3&quot;, and shows as two other characters</source>
        <translation>%1 %2 看起來是「%3」的 UTF-8 編碼，會顯示成另外兩個字元</translation>
    </message>
    <message>
        <source>Write the ROM&apos;s own code. The studio&apos;s palette shows it.</source>
        <translation>請寫入 ROM 本身的字碼，可在「字元」面板查到。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; went into CGRAM, where it spoils the glyphs</source>
        <translation>「%1」寫進了 CGRAM，破壞了字形</translation>
    </message>
    <message>
        <source>After a CGRAM address (40-7F), data goes there until a DDRAM address is set. Set the cursor after defining glyphs.</source>
        <translation>設定 CGRAM 位址 (40-7F) 後，資料都會寫到該處，直到設定 DDRAM 位址為止。定義字形後請設定游標。</translation>
    </message>
    <message>
        <source>text goes to DDRAM address %1, which this glass does not show</source>
        <translation>文字寫到 DDRAM 位址 %1，此顯示區不會顯示該位址</translation>
    </message>
    <message>
        <source>The two halves of this glass show %1. Set the address where the second begins.</source>
        <translation>此顯示區的左右兩半顯示 %1。請在後半開始處設定位址。</translation>
    </message>
    <message>
        <source>Its rows show %1. Text does not wrap to the next row by itself.</source>
        <translation>各列顯示 %1。文字不會自動換到下一列。</translation>
    </message>
    <message>
        <source>%1 was written %2 after power-on, while the controller was busy for its first 10 ms, and is lost</source>
        <translation>%1 在上電後 %2 寫入，此時控制器仍處於最初 10 ms 的忙碌狀態，因此已遺失</translation>
    </message>
    <message>
        <source>It came %1 too early.</source>
        <translation>早了 %1。</translation>
    </message>
    <message>
        <source>the controller is left with half a byte</source>
        <translation>控制器最後只收到半個位元組</translation>
    </message>
    <message>
        <source>only DB4-DB7 carry data, but the controller is in 8-bit mode and takes each strobe for a byte</source>
        <translation>只有 DB4-DB7 傳送資料，但控制器處於 8 位元模式，會將每個選通脈衝當成一個位元組</translation>
    </message>
    <message>
        <source>On eight wires, DB0-DB3 are missing from what is inspected. On four, send the nibbles 3, 3, 3, 2, and then Function Set 28.</source>
        <translation>若是八線，表示檢測的來源缺少 DB0-DB3。若是四線，請傳送半位元組 3、3、3、2，再傳送「功能設定」28。</translation>
    </message>
    <message>
        <source>It is off at power-on. Send 0C.</source>
        <translation>上電時顯示是關閉的。請傳送 0C。</translation>
    </message>
    <message>
        <source>text is written, but no Display Control switches the display on</source>
        <translation>已寫入文字，但沒有任何「顯示控制」指令開啟顯示</translation>
    </message>
    <message>
        <source>the last Display Control switches the display off</source>
        <translation>最後一個「顯示控制」指令關閉了顯示</translation>
    </message>
    <message>
        <source>Send 0C to see the text.</source>
        <translation>請傳送 0C 以顯示文字。</translation>
    </message>
    <message>
        <source>the controller is in 1-line mode, so the right half of the glass stays blank</source>
        <translation>控制器處於 1 行模式，因此顯示區的右半保持空白</translation>
    </message>
    <message>
        <source>the controller is in 1-line mode, so every second row stays blank</source>
        <translation>控制器處於 1 行模式，因此偶數列保持空白</translation>
    </message>
    <message>
        <source>This glass is wired as two lines of %1. Use Function Set 28 or 38, and address 40 for its right half.</source>
        <translation>此顯示區的接法是兩行、每行 %1 個字元。請使用「功能設定」28 或 38，右半則使用位址 40。</translation>
    </message>
    <message>
        <source>Use Function Set 28 on four wires, or 38 on eight.</source>
        <translation>四線請使用「功能設定」28，八線請使用 38。</translation>
    </message>
    <message>
        <source>the lower rows are addressed as on a 20x4, so they begin in column 5 and lose their ends</source>
        <translation>下方各列依 20x4 的方式定址，因此從第 5 欄開始，結尾則被截掉</translation>
    </message>
    <message>
        <source>On a 16x4, rows 3 and 4 begin at 10 and 50, not at 14 and 54.</source>
        <translation>16x4 的第 3、4 列從 10 與 50 開始，而不是 14 與 54。</translation>
    </message>
    <message>
        <source>attributes</source>
        <translation>屬性</translation>
    </message>
    <message>
        <source>%1, all characters from RAM</source>
        <translation>%1，所有字元來自 RAM</translation>
    </message>
    <message>
        <source>%1, characters from ROM</source>
        <translation>%1，字元來自 ROM</translation>
    </message>
    <message>
        <source>blinking</source>
        <translation>閃爍</translation>
    </message>
    <message>
        <source>text %1, graphics %2, cursor %3</source>
        <translation>文字%1，圖形%2，游標%3</translation>
    </message>
    <message>
        <source>text %1</source>
        <translation>文字 %1</translation>
    </message>
    <message>
        <source>attribute of %1</source>
        <translation>%1的屬性</translation>
    </message>
    <message>
        <source>dots from %1, %2</source>
        <translation>從 %1, %2 起的點</translation>
    </message>
    <message>
        <source>Write %1 to %2</source>
        <translation>將 %1 寫入 %2</translation>
    </message>
    <message>
        <source>End auto mode</source>
        <translation>結束自動模式</translation>
    </message>
    <message>
        <source>Ignored in auto mode</source>
        <translation>自動模式下已忽略</translation>
    </message>
    <message>
        <source>Put the cursor at %1</source>
        <translation>將游標移至 %1</translation>
    </message>
    <message>
        <source>Set the CG RAM offset %1: glyphs from %2</source>
        <translation>設定 CG RAM 偏移 %1：字形從 %2 開始</translation>
    </message>
    <message>
        <source>Set the address pointer to %1</source>
        <translation>將位址指標設為 %1</translation>
    </message>
    <message>
        <source>Set the text home to %1</source>
        <translation>將文字起始位址設為 %1</translation>
    </message>
    <message>
        <source>Set the text area: %1 bytes to a row</source>
        <translation>設定文字區：每列 %1 位元組</translation>
    </message>
    <message>
        <source>Set the graphic home to %1</source>
        <translation>將圖形起始位址設為 %1</translation>
    </message>
    <message>
        <source>Set the graphic area: %1 bytes to a row</source>
        <translation>設定圖形區：每列 %1 位元組</translation>
    </message>
    <message>
        <source>Begin auto write at %1</source>
        <translation>從 %1 開始自動寫入</translation>
    </message>
    <message>
        <source>Begin auto read at %1</source>
        <translation>從 %1 開始自動讀取</translation>
    </message>
    <message>
        <source>Peek at the screen at %1</source>
        <translation>讀取 %1 處的畫面資料</translation>
    </message>
    <message>
        <source>Copy a row of the screen to %1</source>
        <translation>將畫面的一列複製到 %1</translation>
    </message>
    <message>
        <source>Mode: %1</source>
        <translation>模式：%1</translation>
    </message>
    <message>
        <source>Display: %1</source>
        <translation>顯示：%1</translation>
    </message>
    <message>
        <source>Cursor height: %1</source>
        <translation>游標高度：%1</translation>
    </message>
    <message>
        <source>Fetch the byte at %1</source>
        <translation>提取 %1 處的位元組</translation>
    </message>
    <message>
        <source>Set bit %1 of %2</source>
        <translation>設定 %2 的位元 %1</translation>
    </message>
    <message>
        <source>Clear bit %1 of %2</source>
        <translation>清除 %2 的位元 %1</translation>
    </message>
    <message>
        <source>No such command</source>
        <translation>沒有這個命令</translation>
    </message>
    <message>
        <source>Status: ready</source>
        <translation>狀態：就緒</translation>
    </message>
    <message>
        <source>Status: busy</source>
        <translation>狀態：忙碌</translation>
    </message>
    <message>
        <source>Read %1 from %2</source>
        <translation>從 %2 讀取 %1</translation>
    </message>
    <message>
        <source>Read the fetched byte, %1</source>
        <translation>讀取已提取的位元組 %1</translation>
    </message>
    <message>
        <source>Argument %1</source>
        <translation>引數 %1</translation>
    </message>
    <message>
        <source>%1, %2 bytes to a row</source>
        <translation>%1，每列 %2 位元組</translation>
    </message>
    <message>
        <source>off</source>
        <translation>關閉</translation>
    </message>
    <message>
        <source>write</source>
        <translation>寫入</translation>
    </message>
    <message>
        <source>read</source>
        <translation>讀取</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>Graphics</source>
        <translation>圖形</translation>
    </message>
    <message>
        <source>CG RAM</source>
        <translation>CG RAM</translation>
    </message>
    <message>
        <source>Cursor</source>
        <translation>游標</translation>
    </message>
    <message>
        <source>Pointer</source>
        <translation>指標</translation>
    </message>
    <message>
        <source>Auto mode</source>
        <translation>自動模式</translation>
    </message>
    <message>
        <source>RAM is written, but no Display Mode switches a layer on</source>
        <translation>已寫入 RAM，但沒有任何「顯示模式」命令開啟圖層</translation>
    </message>
    <message>
        <source>Both are off after a reset. Send 94 for text, 98 for graphics, or 9C for both.</source>
        <translation>重設後兩個圖層都是關閉的。傳送 94 開啟文字、98 開啟圖形，或 9C 同時開啟。</translation>
    </message>
    <message>
        <source>both layers are off at the end</source>
        <translation>結束時兩個圖層都是關閉的</translation>
    </message>
    <message>
        <source>Send 94 for text, 98 for graphics, or 9C for both.</source>
        <translation>傳送 94 開啟文字、98 開啟圖形，或 9C 同時開啟。</translation>
    </message>
    <message>
        <source>the %1&apos;s home (%2)</source>
        <translation>%1的起始位址 (%2)</translation>
    </message>
    <message>
        <source>the %1&apos;s stride (%2)</source>
        <translation>%1的列距 (%2)</translation>
    </message>
    <message>
        <source>the mode (80)</source>
        <translation>模式 (80)</translation>
    </message>
    <message>
        <source>these are never set: %1</source>
        <translation>下列項目從未設定：%1</translation>
    </message>
    <message>
        <source>The registers are undefined at power-on, and a reset does not clear them. Set each before switching its layer on.</source>
        <translation>暫存器在上電時未定義，重設也不會清除。開啟圖層前，請先設定各暫存器。</translation>
    </message>
    <message>
        <source>the %1 has %2 bytes to a row, but %3 dots take %4 with cells %5 dots wide, so %6</source>
        <translation>%1每列有 %2 位元組，但字格寬 %5 點時，%3 點需要 %4 位元組，因此%6</translation>
    </message>
    <message>
        <source>Give command %1 the stride %2.</source>
        <translation>請以命令 %1 將列距設為 %2。</translation>
    </message>
    <message>
        <source>the next row shows again at the right</source>
        <translation>下一列會在右側重複出現</translation>
    </message>
    <message>
        <source>Or tie FS low, for the 8-dot cells that this driver expects.</source>
        <translation>或將 FS 接低電位，以符合此驅動程式預期的 8 點字格。</translation>
    </message>
    <message>
        <source>the right of the picture is beyond the glass</source>
        <translation>圖片右側超出顯示區</translation>
    </message>
    <message>
        <source>Or tie FS high, for the 6-dot cells that this driver expects.</source>
        <translation>或將 FS 接高電位，以符合此驅動程式預期的 6 點字格。</translation>
    </message>
    <message>
        <source>the %1 and the %2 share RAM, from %3</source>
        <translation>%1與%2從 %3 起共用 RAM</translation>
    </message>
    <message>
        <source>Each shows what is written to the other. Move the %1; the module has %2 KB.</source>
        <translation>兩者都會顯示寫給對方的內容。請移動%1；模組有 %2 KB。</translation>
    </message>
    <message>
        <source>the picture cannot be read</source>
        <translation>無法讀取圖片</translation>
    </message>
    <message>
        <source>the picture is %1, and the glass has %2 dots</source>
        <translation>圖片為 %1，但顯示區為 %2 點</translation>
    </message>
    <message>
        <source>it has %1 dots, and the glass has %2</source>
        <translation>其大小為 %1 點，但顯示區為 %2</translation>
    </message>
    <message>
        <source>it has more than the glass&apos;s %1 cells</source>
        <translation>超過顯示區的 %1 個字格</translation>
    </message>
    <message>
        <source>From dot %1, %2; + is dark and should be clear, and - is clear and should be dark:</source>
        <translation>從點 %1, %2 起；+ 表示應為空白卻是暗點，- 表示應為暗點卻是空白：</translation>
    </message>
    <message>
        <source>Row %1:</source>
        <translation>第 %1 列：</translation>
    </message>
    <message>
        <source>expected</source>
        <translation>預期</translation>
    </message>
    <message>
        <source>shown</source>
        <translation>實際</translation>
    </message>
    <message>
        <source>A byte keeps it busy for %1 and a command for %2. Read the status before each.</source>
        <translation>一個位元組會使它忙碌 %1，一個命令則是 %2。每次傳送前請先讀取狀態。</translation>
    </message>
    <message>
        <source>The datasheet gives %1 for a write, and %2 for Clear and Home. Wait half as long again, for a slow oscillator, or read the busy flag.</source>
        <translation>規格書載明寫入需 %1，清除與歸位需 %2。考量振盪器可能較慢，請多等一半的時間，或讀取忙碌旗標。</translation>
    </message>
    <message>
        <source>Wait between the strobe&apos;s two edges.</source>
        <translation>請在選通脈衝的兩個邊緣之間等候。</translation>
    </message>
    <message>
        <source>Wait after each strobe, between the nibbles of a byte too.</source>
        <translation>請在每個選通脈衝之後等候，同一位元組的兩個半位元組之間也要。</translation>
    </message>
    <message>
        <source>Choose the register first, and begin the strobe in a later write to the port.</source>
        <translation>請先選擇暫存器，再於之後寫入連接埠時開始選通脈衝。</translation>
    </message>
    <message>
        <source>Put the data on the bus before the strobe begins.</source>
        <translation>請在選通脈衝開始前將資料送上匯流排。</translation>
    </message>
    <message>
        <source>End the strobe first, and change the other lines in a later write to the port.</source>
        <translation>請先結束選通脈衝，再於之後寫入連接埠時改變其他訊號線。</translation>
    </message>
    <message>
        <source>Wait between beginning the strobe and reading the pins.</source>
        <translation>請在開始選通脈衝後稍候，再讀取接腳。</translation>
    </message>
    <message>
        <source>Make the data pins inputs before a read, or keep R/W low.</source>
        <translation>讀取前請將資料接腳設為輸入，或讓 R/W 保持低電位。</translation>
    </message>
    <message>
        <source>In 4-bit mode every byte takes two strobes, a status read too. One too many or too few spoils all that follows; the nibbles 3, 3, 3, 2 bring it back into step.</source>
        <translation>在 4 位元模式下，每個位元組都需要兩個選通脈衝，讀取狀態也一樣。多一個或少一個都會使後續內容全部出錯；傳送半位元組 3、3、3、2 可恢復同步。</translation>
    </message>
    <message>
        <source>It works where the module mirrors its RAM. If yours has more, give the RAM size.</source>
        <translation>在 RAM 會鏡射的模組上可以運作。若您的模組有更多 RAM，請指定 RAM 大小。</translation>
    </message>
    <message>
        <source>With two lines the addresses are 00-27 and 40-67, and with one they are 00-4F.</source>
        <translation>兩行時位址為 00-27 與 40-67，一行時為 00-4F。</translation>
    </message>
    <message>
        <source>Write the glyph&apos;s rows before showing its code.</source>
        <translation>請先寫入字形的各列，再顯示其字碼。</translation>
    </message>
    <message>
        <source>RAM is random at power-on. Clear each area that is switched on.</source>
        <translation>RAM 在上電時內容是隨機的。請清除每個已開啟的區域。</translation>
    </message>
    <message>
        <source>Send the low byte, the high byte, and then the command.</source>
        <translation>請依序傳送低位元組、高位元組，再傳送命令。</translation>
    </message>
    <message>
        <source>Written while busy</source>
        <translation>忙碌時寫入</translation>
    </message>
    <message>
        <source>Strobe too short</source>
        <translation>選通脈衝太短</translation>
    </message>
    <message>
        <source>Set-up time too short</source>
        <translation>設定時間太短</translation>
    </message>
    <message>
        <source>Hold time too short</source>
        <translation>保持時間太短</translation>
    </message>
    <message>
        <source>Bad read</source>
        <translation>讀取不當</translation>
    </message>
    <message>
        <source>Nibbles out of step</source>
        <translation>半位元組失去同步</translation>
    </message>
    <message>
        <source>No proper start-up</source>
        <translation>未正確初始化</translation>
    </message>
    <message>
        <source>Start-up that may fail</source>
        <translation>初始化可能失敗</translation>
    </message>
    <message>
        <source>Display never switched on</source>
        <translation>顯示從未開啟</translation>
    </message>
    <message>
        <source>Display left switched off</source>
        <translation>顯示停在關閉狀態</translation>
    </message>
    <message>
        <source>Text written into CGRAM</source>
        <translation>文字寫進 CGRAM</translation>
    </message>
    <message>
        <source>Address off the glass</source>
        <translation>位址在顯示區外</translation>
    </message>
    <message>
        <source>Text runs off the glass</source>
        <translation>文字超出顯示區</translation>
    </message>
    <message>
        <source>1-line mode on two-line glass</source>
        <translation>兩行顯示區使用 1 行模式</translation>
    </message>
    <message>
        <source>Areas overlap</source>
        <translation>區域重疊</translation>
    </message>
    <message>
        <source>Stride does not match the cell width</source>
        <translation>列距與字格寬度不符</translation>
    </message>
    <message>
        <source>Command misused</source>
        <translation>命令誤用</translation>
    </message>
    <message>
        <source>Unwritten memory on show</source>
        <translation>顯示了未寫入的記憶體</translation>
    </message>
    <message>
        <source>Text in the wrong codes</source>
        <translation>文字的字碼錯誤</translation>
    </message>
    <message>
        <source>Backlight never switched on</source>
        <translation>背光從未開啟</translation>
    </message>
    <message>
        <source>Blank glass</source>
        <translation>顯示區空白</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>接線</translation>
    </message>
    <message>
        <source>Nothing reaches the display</source>
        <translation>顯示器未收到任何資料</translation>
    </message>
    <message>
        <source>About the source</source>
        <translation>關於來源</translation>
    </message>
    <message>
        <source>%1 (and %2 more of this kind)</source>
        <translation>%1（另有 %2 個同類項目）</translation>
    </message>
    <message>
        <source>the backpack&apos;s backlight bit is never set</source>
        <translation>轉接板的背光位元從未設定</translation>
    </message>
    <message>
        <source>Blue and black glass shows almost nothing without it. Call backlight().</source>
        <translation>沒有背光時，藍色與黑色顯示區幾乎看不到內容。請呼叫 backlight()。</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>第 %1 列第 %2 欄</translation>
    </message>
    <message>
        <source>on</source>
        <translation>開啟</translation>
    </message>
    <message>
        <source>The first half of a byte, and no second</source>
        <translation>只有位元組的前半，沒有後半</translation>
    </message>
    <message>
        <source>Reset: the display goes blank</source>
        <translation>重設：顯示器變成空白</translation>
    </message>
    <message>
        <source>FS selects cells %1 dots wide</source>
        <translation>FS 選擇寬 %1 點的字格</translation>
    </message>
    <message>
        <source>%1, after %2 reads</source>
        <translation>%1，經過 %2 次讀取</translation>
    </message>
    <message>
        <source>Lost: %1</source>
        <translation>已遺失：%1</translation>
    </message>
    <message>
        <source>the glass is blank at the end</source>
        <translation>結束時顯示區是空白的</translation>
    </message>
    <message>
        <source>It may just have been cleared. Look at an earlier step.</source>
        <translation>可能只是剛被清除。請查看較早的步驟。</translation>
    </message>
    <message>
        <source>nothing has been written to the screen&apos;s RAM</source>
        <translation>畫面的 RAM 尚未寫入任何內容</translation>
    </message>
    <message>
        <source>See where the data goes in the steps. On four wires, the upper half of each byte must come first.</source>
        <translation>請在步驟中查看資料寫到何處。四線時，每個位元組必須先傳送高半位元組。</translation>
    </message>
    <message>
        <source>Start the program that is to draw here, and give it this port.</source>
        <translation>請啟動要在此繪製的程式，並為它指定此序列埠。</translation>
    </message>
    <message>
        <source>only the first %1 steps are kept</source>
        <translation>只保留前 %1 個步驟</translation>
    </message>
    <message>
        <source>at the end</source>
        <translation>結束時</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>於 %1</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>步驟 %1</translation>
    </message>
    <message>
        <source>It does show something with the wiring &quot;%1&quot; (%2).</source>
        <translation>改用接線「%1」（%2）時確實有顯示內容。</translation>
    </message>
    <message>
        <source>the pins of %1 are inputs during a write, so only their pull-ups are switched</source>
        <translation>寫入期間 %1 的接腳是輸入，因此只切換了上拉電阻</translation>
    </message>
    <message>
        <source>Make them outputs, with pinMode() or in DDR.</source>
        <translation>請用 pinMode() 或 DDR 將它們設為輸出。</translation>
    </message>
    <message>
        <source>a trace may be up to 64 MB</source>
        <translation>追蹤記錄最大為 64 MB</translation>
    </message>
    <message>
        <source>Check that it was built for this board. A stray pointer or a full stack does this too.</source>
        <translation>請確認它是為此開發板建置的。指標錯誤或堆疊溢位也會造成這種情況。</translation>
    </message>
    <message>
        <source>It calls I2C address %1, where nothing answers. Use the wiring &quot;i2c&quot; with that address.</source>
        <translation>它存取 I2C 位址 %1，但該處沒有回應。請使用接線「i2c」並指定該位址。</translation>
    </message>
    <message>
        <source>Give the pins that the firmware uses. If it waits before it starts, run it for longer.</source>
        <translation>請指定韌體使用的接腳。若韌體啟動前會先等候，請延長執行時間。</translation>
    </message>
    <message>
        <source>the firmware never writes to the display on these pins</source>
        <translation>韌體從未透過這些接腳寫入顯示器</translation>
    </message>
    <message>
        <source>the firmware seems to be made for other pins</source>
        <translation>韌體似乎是為其他接腳編寫的</translation>
    </message>
    <message>
        <source>command FE %1 is not emulated</source>
        <translation>未模擬命令 FE %1</translation>
    </message>
    <message>
        <source>%1 cannot run at %2 baud; choose another speed</source>
        <translation>%1 無法以 %2 鮑運作；請選擇其他速率</translation>
    </message>
    <message>
        <source>%1 at %2 baud</source>
        <translation>%1，%2 鮑</translation>
    </message>
    <message>
        <source>The display does not answer at %1 baud. If it shows junk or nothing, choose the baud rate that it is set to</source>
        <translation>顯示器在 %1 鮑下沒有回應。若出現亂碼或沒有顯示，請選擇它所設定的鮑率</translation>
    </message>
    <message>
        <source>%1 keeps glyphs in its EEPROM, so new ones go only with a push</source>
        <translation>%1 將字形存在 EEPROM 中，因此新字形只會在推送時傳送</translation>
    </message>
    <message>
        <source>%1 cannot send %2, and no CGRAM slot is free to stand in, so it is left blank</source>
        <translation>%1 無法傳送 %2，也沒有空閒的 CGRAM 槽位可替代，因此留白</translation>
    </message>
    <message>
        <source>Nano with the old boot loader</source>
        <translation>使用舊版開機載入程式的 Nano</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a pin; a pin is a number, or a name such as A0</source>
        <translation>「%1」不是接腳；接腳應為數字，或 A0 之類的名稱</translation>
    </message>
    <message>
        <source>The bridge on %1 has stopped answering. Press its reset button, or plug it in again</source>
        <translation>%1 上的橋接器已停止回應。請按下重設鈕，或重新插上</translation>
    </message>
    <message>
        <source>%1 answers, but not as the bridge does: it runs other firmware, or at another baud rate than 115200. Flash the bridge firmware, or choose the device&apos;s own protocol</source>
        <translation>%1 有回應，但不像橋接器：它執行的是其他韌體，或鮑率不是 115200。請燒錄橋接器韌體，或選擇該裝置本身的通訊協定</translation>
    </message>
    <message>
        <source>No bridge firmware answers on %1. Flash it, or choose the device&apos;s own protocol</source>
        <translation>%1 上沒有橋接器韌體回應。請燒錄韌體，或選擇該裝置本身的通訊協定</translation>
    </message>
    <message>
        <source>The bridge does not answer at %1 baud</source>
        <translation>橋接器在 %1 鮑下沒有回應</translation>
    </message>
    <message>
        <source>%1, so the link runs at %2</source>
        <translation>%1，因此改以 %2 鮑連線</translation>
    </message>
    <message>
        <source>Too much is lost at %1 baud</source>
        <translation>在 %1 鮑下遺失太多資料</translation>
    </message>
    <message>
        <source>The bridge cannot run at %1 baud</source>
        <translation>橋接器無法以 %1 鮑運作</translation>
    </message>
    <message>
        <source>The port cannot run at %1 baud</source>
        <translation>序列埠無法以 %1 鮑運作</translation>
    </message>
    <message>
        <source>This program was built without avr-gcc, so it has the bridge only as a sketch</source>
        <translation>本程式建置時沒有 avr-gcc，因此只提供橋接器的草稿碼</translation>
    </message>
    <message>
        <source>The bridge finds no display. Check its supply, and the wires to /RD and /CE</source>
        <translation>橋接器找不到顯示器。請檢查電源，以及 /RD 與 /CE 的接線</translation>
    </message>
    <message>
        <source>The bridge finds no display. Check its supply and wires; if R/W goes to ground, set it so</source>
        <translation>橋接器找不到顯示器。請檢查電源與接線；若 R/W 接地，請照此設定</translation>
    </message>
    <message>
        <source>The display stays busy. Check its supply and its control wires</source>
        <translation>顯示器持續忙碌。請檢查電源與控制線</translation>
    </message>
    <message>
        <source>The display gives back other bytes than it was sent. Check its data wires, and RS or C/D</source>
        <translation>顯示器傳回的位元組與送出的不同。請檢查資料線，以及 RS 或 C/D</translation>
    </message>
    <message>
        <source>Bridge on %1 at %2 baud</source>
        <translation>橋接器位於 %1，%2 鮑</translation>
    </message>
    <message>
        <source>avrdude is not installed. Install it, or save the sketch and upload that with the Arduino IDE</source>
        <translation>未安裝 avrdude。請安裝它，或儲存草稿碼後用 Arduino IDE 上傳</translation>
    </message>
    <message>
        <source>Cannot write a temporary file: %1</source>
        <translation>無法寫入暫存檔：%1</translation>
    </message>
    <message>
        <source>avrdude did not start: %1</source>
        <translation>avrdude 未能啟動：%1</translation>
    </message>
    <message>
        <source>No boot loader answers on %1. Check the choice of board; many Nanos have the old boot loader (nano-old)</source>
        <translation>%1 上沒有開機載入程式回應。請檢查所選的開發板；許多 Nano 使用舊版開機載入程式 (nano-old)</translation>
    </message>
    <message>
        <source>The board on %1 does not have the processor of the %2</source>
        <translation>%1 上的開發板所用的處理器與 %2 不同</translation>
    </message>
    <message>
        <source>Flashing failed: %1</source>
        <translation>燒錄失敗：%1</translation>
    </message>
    <message>
        <source>The display holds all %1 bytes as they were sent.</source>
        <translation>顯示器中的 %1 個位元組全部與送出的相同。</translation>
    </message>
    <message>
        <source>%1 of controller %2</source>
        <translation>控制器 %2 的 %1</translation>
    </message>
    <message>
        <source>If it happens again, check the wires, the supply and the RAM size.</source>
        <translation>若再次發生，請檢查接線、電源與 RAM 大小。</translation>
    </message>
    <message>
        <source>If it happens again, check the wires and the supply.</source>
        <translation>若再次發生，請檢查接線與電源。</translation>
    </message>
    <message>
        <source>%1 of %2 bytes differ, and are sent again. The first is at %3: %4 in place of %5. %6</source>
        <translation>%2 個位元組中有 %1 個不同，將重新傳送。第一個位於 %3：應為 %5，實為 %4。%6</translation>
    </message>
    <message>
        <source>leave open</source>
        <translation>不接</translation>
    </message>
    <message>
        <source>10 kΩ pot, from 5V to VEE</source>
        <translation>10 kΩ 可變電阻，接在 5V 與 VEE 之間</translation>
    </message>
    <message>
        <source>10 kΩ pot, from 5V to GND</source>
        <translation>10 kΩ 可變電阻，接在 5V 與 GND 之間</translation>
    </message>
    <message>
        <source>negative supply</source>
        <translation>負電源</translation>
    </message>
    <message>
        <source>see the datasheet</source>
        <translation>請見規格書</translation>
    </message>
    <message>
        <source>A backpack is made for the usual order, so do not solder it straight on.</source>
        <translation>轉接板是依一般接腳順序設計的，請勿直接焊上。</translation>
    </message>
    <message>
        <source>The connector has no pin for the backlight&apos;s plus; look for a pad marked A.</source>
        <translation>連接器沒有背光正極的接腳；請尋找標示 A 的焊墊。</translation>
    </message>
    <message>
        <source>220 Ω is safe for any backlight, and may leave it dim. The datasheet gives the current for full brightness.</source>
        <translation>220 Ω 對任何背光都安全，但可能偏暗。全亮度所需的電流請見規格書。</translation>
    </message>
    <message>
        <source>This is the usual order of pins. Compare it with your module&apos;s datasheet.</source>
        <translation>這是一般的接腳順序。請與模組的規格書核對。</translation>
    </message>
    <message>
        <source>WARNING: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>%1, through %2</source>
        <translation>%1，經由 %2</translation>
    </message>
    <message>
        <source>The backpack&apos;s %1 goes to %2.</source>
        <translation>轉接板的 %1 接到 %2。</translation>
    </message>
    <message>
        <source>CH340 adapter or Arduino clone</source>
        <translation>CH340 轉換器或 Arduino 相容板</translation>
    </message>
    <message>
        <source>there is no such device; check the cable and the name</source>
        <translation>沒有這個裝置；請檢查傳輸線與名稱</translation>
    </message>
    <message>
        <source>permission denied; join the group &quot;%1&quot; and log in again</source>
        <translation>權限不足；請加入「%1」群組後重新登入</translation>
    </message>
    <message>
        <source>it is not a serial port</source>
        <translation>這不是序列埠</translation>
    </message>
    <message>
        <source>another program is using it; close any serial monitor</source>
        <translation>其他程式正在使用；請關閉所有序列埠監控視窗</translation>
    </message>
    <message>
        <source>No USB serial port was found. Some cables carry only power.</source>
        <translation>找不到 USB 序列埠。有些傳輸線只能供電。</translation>
    </message>
    <message>
        <source>An old brltty takes some adapters for braille displays; exclude yours in its udev rules.</source>
        <translation>舊版 brltty 會將某些轉換器誤認為點字顯示器；請在它的 udev 規則中排除您的轉換器。</translation>
    </message>
    <message>
        <source>Cannot open %1: %2</source>
        <translation>無法開啟 %1：%2</translation>
    </message>
    <message>
        <source>4 data wires</source>
        <translation>4 條資料線</translation>
    </message>
    <message>
        <source>8 data wires</source>
        <translation>8 條資料線</translation>
    </message>
    <message>
        <source>I2C backpack</source>
        <translation>I2C 轉接板</translation>
    </message>
    <message>
        <source>LCD Studio bridge</source>
        <translation>LCD Studio 橋接器</translation>
    </message>
    <message>
        <source>There is no protocol &quot;%1&quot;; there are %2</source>
        <translation>沒有通訊協定「%1」；現有 %2</translation>
    </message>
    <message>
        <source>An I2C backpack has one E line, and %1 needs two; use 4 or 8 data wires</source>
        <translation>I2C 轉接板只有一條 E 線，但 %1 需要兩條；請使用 4 或 8 條資料線</translation>
    </message>
    <message>
        <source>%1 drives a single HD44780, so it cannot drive %2 (%3); the bridge can</source>
        <translation>%1 只能驅動單一 HD44780，因此無法驅動 %2（%3）；橋接器則可以</translation>
    </message>
    <message>
        <source>%1 has no 5x10 font; the bridge has</source>
        <translation>%1 沒有 5x10 字型；橋接器則有</translation>
    </message>
    <message>
        <source>%1 cannot reach all the cells of %2 (%3); the bridge can</source>
        <translation>%1 無法存取 %2（%3）的所有字格；橋接器則可以</translation>
    </message>
    <message>
        <source>%1 cannot read the display back; the bridge can</source>
        <translation>%1 無法讀回顯示器內容；橋接器則可以</translation>
    </message>
    <message>
        <source>Reading the display back needs its R/W wired, and set as wired</source>
        <translation>讀回顯示器內容需要接上 R/W，並設定為已接線</translation>
    </message>
    <message>
        <source>%1 has no contrast setting; turn the trimmer</source>
        <translation>%1 沒有對比設定；請轉動微調電阻</translation>
    </message>
    <message>
        <source>%1 does not store the display&apos;s size</source>
        <translation>%1 不會儲存顯示器的尺寸</translation>
    </message>
    <message>
        <source>The connection to %1 was lost. Check the cable; the link comes back by itself</source>
        <translation>與 %1 的連線已中斷。請檢查傳輸線；連線會自動恢復</translation>
    </message>
    <message>
        <source>%1 has stopped taking data. Unplug it, and plug it in again</source>
        <translation>%1 已停止接收資料。請拔除後重新插上</translation>
    </message>
    <message>
        <source>another module already has the id &quot;%1&quot;; change &quot;id&quot; in the descriptor</source>
        <translation>已有其他模組使用 id「%1」；請修改描述檔中的「id」</translation>
    </message>
    <message>
        <source>There is no module &quot;%1&quot;; &quot;lcdstudio-cli modules&quot; lists them</source>
        <translation>沒有模組「%1」；可用「lcdstudio-cli modules」列出所有模組</translation>
    </message>
    <message>
        <source>%1; the datasheet asks for %2 ns</source>
        <translation>%1；規格書要求 %2 ns</translation>
    </message>
    <message>
        <source>%1 was written while the controller was busy, and is lost</source>
        <translation>%1 在控制器忙碌時寫入，因此已遺失</translation>
    </message>
    <message>
        <source>data was read while the controller was busy</source>
        <translation>在控制器忙碌時讀取了資料</translation>
    </message>
    <message>
        <source>address %1 is out of range for the display RAM</source>
        <translation>位址 %1 超出顯示 RAM 的範圍</translation>
    </message>
    <message>
        <source>command %1 is undefined, and is ignored</source>
        <translation>命令 %1 未定義，已忽略</translation>
    </message>
    <message>
        <source>command %1 has too few arguments, so older bytes are used</source>
        <translation>命令 %1 的引數不足，因此使用了先前的位元組</translation>
    </message>
    <message>
        <source>a read gave the stale byte %1; set the address before reading</source>
        <translation>讀到過時的位元組 %1；請先設定位址再讀取</translation>
    </message>
    <message>
        <source>RS or R/W changed between the two nibbles of %1</source>
        <translation>RS 或 R/W 在 %1 的兩個半位元組之間改變</translation>
    </message>
    <message>
        <source>command %1 came in auto mode, and is ignored; send B2 first</source>
        <translation>命令 %1 在自動模式下送達，已忽略；請先傳送 B2</translation>
    </message>
    <message>
        <source>data was read in auto write mode, or written in auto read mode</source>
        <translation>在自動寫入模式下讀取了資料，或在自動讀取模式下寫入了資料</translation>
    </message>
    <message>
        <source>data was read with no read command before it</source>
        <translation>未先傳送讀取命令就讀取資料</translation>
    </message>
    <message>
        <source>screen peek or copy at %1 is outside the graphic area</source>
        <translation>%1 處的畫面讀取或複製超出圖形區</translation>
    </message>
    <message>
        <source>screen peek and copy need text and graphic areas of %1 columns</source>
        <translation>畫面讀取與複製需要 %1 欄的文字區與圖形區</translation>
    </message>
    <message>
        <source>screen copy does not work in attribute mode</source>
        <translation>畫面複製在屬性模式下無法運作</translation>
    </message>
    <message>
        <source>custom glyph %1 is on show but was never written</source>
        <translation>正在顯示自訂字形 %1，但它從未寫入</translation>
    </message>
    <message>
        <source>RAM at %1 is on show but was never written; a real module shows noise</source>
        <translation>正在顯示 %1 處的 RAM，但它從未寫入；實體模組會顯示雜訊</translation>
    </message>
    <message>
        <source>attribute %1 is on show but is undefined</source>
        <translation>正在顯示屬性 %1，但它未定義</translation>
    </message>
    <message>
        <source>a read gave %1 where %2 was expected</source>
        <translation>讀到 %1，但預期為 %2</translation>
    </message>
    <message>
        <source>a nibble was written, but this controller has no 4-bit interface</source>
        <translation>寫入了半位元組，但此控制器沒有 4 位元介面</translation>
    </message>
    <message>
        <source>a strobe lasted %1 ns</source>
        <translation>選通脈衝持續 %1 ns</translation>
    </message>
    <message>
        <source>a strobe began %1 ns after the one before</source>
        <translation>選通脈衝在前一個之後 %1 ns 開始</translation>
    </message>
    <message>
        <source>the register was chosen %1 ns before the strobe</source>
        <translation>暫存器在選通脈衝之前 %1 ns 選定</translation>
    </message>
    <message>
        <source>the choice of register was held for %1 ns after the strobe</source>
        <translation>暫存器的選擇在選通脈衝之後保持 %1 ns</translation>
    </message>
    <message>
        <source>the data was steady for %1 ns before the strobe ended</source>
        <translation>資料在選通脈衝結束前穩定了 %1 ns</translation>
    </message>
    <message>
        <source>the data was held for %1 ns after the strobe</source>
        <translation>資料在選通脈衝之後保持 %1 ns</translation>
    </message>
    <message>
        <source>the data lines were read %1 ns into the strobe</source>
        <translation>在選通脈衝開始後 %1 ns 讀取資料線</translation>
    </message>
    <message>
        <source>the data lines were driven during a read, against the controller</source>
        <translation>讀取期間驅動了資料線，與控制器衝突</translation>
    </message>
    <message>
        <source>expected a colour such as #A0D020</source>
        <translation>應為 #A0D020 之類的色彩</translation>
    </message>
    <message>
        <source>TN</source>
        <translation>TN</translation>
    </message>
    <message>
        <source>Yellow-green STN</source>
        <translation>黃綠色 STN</translation>
    </message>
    <message>
        <source>Grey STN</source>
        <translation>灰色 STN</translation>
    </message>
    <message>
        <source>Blue STN</source>
        <translation>藍色 STN</translation>
    </message>
    <message>
        <source>Grey FSTN</source>
        <translation>灰色 FSTN</translation>
    </message>
    <message>
        <source>Black FSTN</source>
        <translation>黑色 FSTN</translation>
    </message>
    <message>
        <source>no backlight</source>
        <translation>無背光</translation>
    </message>
    <message>
        <source>yellow-green LED</source>
        <translation>黃綠光 LED</translation>
    </message>
    <message>
        <source>white LED</source>
        <translation>白光 LED</translation>
    </message>
    <message>
        <source>blue LED</source>
        <translation>藍光 LED</translation>
    </message>
    <message>
        <source>amber LED</source>
        <translation>琥珀光 LED</translation>
    </message>
    <message>
        <source>green LED</source>
        <translation>綠光 LED</translation>
    </message>
    <message>
        <source>red LED</source>
        <translation>紅光 LED</translation>
    </message>
    <message>
        <source>EL foil</source>
        <translation>EL 冷光片</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>expected [width, height]</source>
        <translation>應為 [寬度, 高度]</translation>
    </message>
    <message>
        <source>the height must be a multiple of 8</source>
        <translation>高度必須是 8 的倍數</translation>
    </message>
    <message>
        <source>a character module has 1, 2 or 4 rows</source>
        <translation>字元型模組只有 1、2 或 4 列</translation>
    </message>
    <message>
        <source>only one row with an even number of columns can be split</source>
        <translation>只有欄數為偶數的單列才能分割</translation>
    </message>
    <message>
        <source>a dot cannot be larger than its pitch</source>
        <translation>點不能大於點距</translation>
    </message>
    <message>
        <source>one side is more than four times the other</source>
        <translation>一邊超過另一邊的四倍</translation>
    </message>
    <message>
        <source>expected one to three times the size of 5x8 dots</source>
        <translation>應為 5x8 點大小的一到三倍</translation>
    </message>
    <message>
        <source>expected 2, 4, 8, 16, 32 or 64</source>
        <translation>應為 2、4、8、16、32 或 64</translation>
    </message>
    <message>
        <source>this variant is listed twice; give each its own id</source>
        <translation>此款式重複列出；請為每個款式指定不同的 id</translation>
    </message>
    <message>
        <source>expected up to 64 letters, digits, dots and hyphens</source>
        <translation>應為最多 64 個字母、數字、句點與連字號</translation>
    </message>
    <message>
        <source>Generic %1×%2, split</source>
        <translation>通用 %1×%2，分割式</translation>
    </message>
    <message>
        <source>Generic %1×%2</source>
        <translation>通用 %1×%2</translation>
    </message>
    <message>
        <source>%1×%2 dots, %3</source>
        <translation>%1×%2 點，%3</translation>
    </message>
    <message>
        <source>%1×%2 characters, %3</source>
        <translation>%1×%2 字元，%3</translation>
    </message>
    <message>
        <source>Pin %1 is VDD and pin %2 is VSS, the reverse of most modules. The usual wiring would destroy it.</source>
        <translation>接腳 %1 是 VDD，接腳 %2 是 VSS，與多數模組相反。照一般方式接線會燒毀模組。</translation>
    </message>
    <message>
        <source>Backlight pin %1 is minus and pin %2 is plus, the reverse of most modules.</source>
        <translation>背光接腳 %1 是負極，接腳 %2 是正極，與多數模組相反。</translation>
    </message>
    <message>
        <source>Pin %1, %2, needs a negative supply, unless your module makes its own there.</source>
        <translation>接腳 %1 (%2) 需要負電源，除非模組會自行在該處產生。</translation>
    </message>
    <message>
        <source>Pin %1, %2, needs a negative supply, which an Arduino does not have.</source>
        <translation>接腳 %1 (%2) 需要負電源，而 Arduino 沒有負電源。</translation>
    </message>
    <message>
        <source>A00, Japanese</source>
        <translation>A00，日文</translation>
    </message>
    <message>
        <source>A00, as on most clones</source>
        <translation>A00，多數相容晶片的版本</translation>
    </message>
    <message>
        <source>A02, European</source>
        <translation>A02，歐洲語系</translation>
    </message>
    <message>
        <source>0101, European</source>
        <translation>0101，歐洲語系</translation>
    </message>
    <message>
        <source>%1 has no ROM &quot;%2&quot;; it has %3</source>
        <translation>%1 沒有 ROM「%2」；現有 %3</translation>
    </message>
    <message>
        <source>%1 has no font &quot;%2&quot;; it has %3</source>
        <translation>%1 沒有字型「%2」；現有 %3</translation>
    </message>
    <message>
        <source>%1 has no glass &quot;%2&quot;; it has %3</source>
        <translation>%1 沒有顯示區款式「%2」；現有 %3</translation>
    </message>
    <message>
        <source>%1 has no RAM size to set</source>
        <translation>%1 沒有可設定的 RAM 大小</translation>
    </message>
    <message>
        <source>The RAM size cannot be %1 KB; it is 2, 4, 8, 16, 32 or 64</source>
        <translation>RAM 大小不能是 %1 KB；應為 2、4、8、16、32 或 64</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not SIGNAL=PIN; the signals are %2</source>
        <translation>「%1」不是 SIGNAL=PIN 的形式；訊號有 %2</translation>
    </message>
    <message>
        <source>This program was built without simavr, so it cannot run firmware</source>
        <translation>本程式建置時沒有 simavr，因此無法執行韌體</translation>
    </message>
    <message>
        <source>this is not a record of Intel HEX</source>
        <translation>這不是 Intel HEX 記錄</translation>
    </message>
    <message>
        <source>the checksum is wrong; build the firmware again</source>
        <translation>總和檢查碼錯誤；請重新建置韌體</translation>
    </message>
    <message>
        <source>this is neither an ELF file nor Intel HEX; give the .elf or .hex that the build has made</source>
        <translation>這既不是 ELF 檔也不是 Intel HEX；請提供建置產生的 .elf 或 .hex</translation>
    </message>
    <message>
        <source>the file is cut short: it has no end record; build the firmware again</source>
        <translation>檔案不完整：沒有結束記錄；請重新建置韌體</translation>
    </message>
    <message>
        <source>address %1 is beyond the flash of any of the boards</source>
        <translation>位址 %1 超出所有開發板的快閃記憶體範圍</translation>
    </message>
    <message>
        <source>it holds no program; build the firmware again</source>
        <translation>其中沒有程式；請重新建置韌體</translation>
    </message>
    <message>
        <source>it takes %1 bytes, and the %2 has %3</source>
        <translation>需要 %1 位元組，但 %2 只有 %3</translation>
    </message>
    <message>
        <source>Cannot make the link %1: %2</source>
        <translation>無法建立連結 %1：%2</translation>
    </message>
    <message>
        <source>Cannot make a pseudo-terminal: %1</source>
        <translation>無法建立虛擬終端機：%1</translation>
    </message>
    <message>
        <source>Cannot make the link %1: another program is using it; stop that, or choose another path</source>
        <translation>無法建立連結 %1：其他程式正在使用；請結束該程式，或改用其他路徑</translation>
    </message>
    <message>
        <source>This system has no pseudo-terminals</source>
        <translation>此系統沒有虛擬終端機</translation>
    </message>
    <message>
        <source>the ELF file is damaged or cut short</source>
        <translation>ELF 檔已損毀或不完整</translation>
    </message>
    <message>
        <source>it is not built for the ATmega328P or the ATmega2560; build it for an Uno or a Mega</source>
        <translation>不是為 ATmega328P 或 ATmega2560 建置的；請以 Uno 或 Mega 為目標建置</translation>
    </message>
    <message>
        <source>The %1 has no digital pin %2; choose another pin or board</source>
        <translation>%1 沒有數位接腳 %2；請選擇其他接腳或開發板</translation>
    </message>
    <message>
        <source>As the bridge</source>
        <translation>與橋接器相同</translation>
    </message>
    <message>
        <source>LiquidCrystal&apos;s examples</source>
        <translation>LiquidCrystal 的範例</translation>
    </message>
    <message>
        <source>LCD keypad shield</source>
        <translation>LCD 按鍵擴充板</translation>
    </message>
    <message>
        <source>Redraw Character</source>
        <translation>重繪字元</translation>
    </message>
    <message>
        <source>This screen shows attributes in place of graphics, so these will not show.</source>
        <translation>此畫面顯示的是屬性而非圖形，因此這些內容不會顯示。</translation>
    </message>
    <message>
        <source>This screen&apos;s graphic layer is switched off, so it will not show.</source>
        <translation>此畫面的圖形圖層已關閉，因此不會顯示。</translation>
    </message>
    <message>
        <source>The item &quot;%1&quot; lies over the dots here. To paint on it, select it (V) and merge it into the dots (Ctrl+M).</source>
        <translation>物件「%1」蓋住了此處的點。若要在上面繪製，請選取它 (V) 並合併為點 (Ctrl+M)。</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>屬性</translation>
    </message>
    <message>
        <source>%1 is locked. Unlock it under Layers to change it.</source>
        <translation>%1已鎖定。請在「圖層」中解除鎖定後再修改。</translation>
    </message>
    <message>
        <source>%1 is hidden. Show it under Layers to change it.</source>
        <translation>%1已隱藏。請在「圖層」中顯示後再修改。</translation>
    </message>
    <message>
        <source>The text layer</source>
        <translation>文字圖層</translation>
    </message>
    <message>
        <source>The graphic layer</source>
        <translation>圖形圖層</translation>
    </message>
    <message>
        <source>The attribute layer</source>
        <translation>屬性圖層</translation>
    </message>
    <message>
        <source>Choose a port</source>
        <translation>選擇序列埠</translation>
    </message>
    <message>
        <source>Simulated bridge</source>
        <translation>模擬橋接器</translation>
    </message>
    <message>
        <source>Another path…</source>
        <translation>其他路徑…</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>序列埠</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>路徑</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>開發板</translation>
    </message>
    <message>
        <source>To ground</source>
        <translation>接地</translation>
    </message>
    <message>
        <source>Wired, for Verify</source>
        <translation>已接線，供驗證用</translation>
    </message>
    <message>
        <source>Choose a Picture, or Code that Holds One</source>
        <translation>選擇圖片或含有圖片的程式碼</translation>
    </message>
    <message>
        <source>it is not a picture, and has no array of bytes that could be one</source>
        <translation>這不是圖片，也沒有可能是圖片的位元組陣列</translation>
    </message>
    <message>
        <source>Place Picture</source>
        <translation>放置圖片</translation>
    </message>
    <message>
        <source>Change Picture</source>
        <translation>變更圖片</translation>
    </message>
    <message>
        <source>A choice holds at most %1 pictures</source>
        <translation>一個選項欄位最多容納 %1 張圖片</translation>
    </message>
    <message>
        <source>Add Picture</source>
        <translation>加入圖片</translation>
    </message>
    <message>
        <source>Code %1 of the ROM</source>
        <translation>ROM 的字碼 %1</translation>
    </message>
    <message>
        <source>Shown by code %1 of the ROM</source>
        <translation>以 ROM 的字碼 %1 顯示</translation>
    </message>
    <message>
        <source>Takes a slot</source>
        <translation>占用一個槽位</translation>
    </message>
    <message>
        <source>The firmware has it as a whole number: with 1 decimal, 21.5 is 215.</source>
        <translation>韌體以整數表示：小數 1 位時，21.5 即為 215。</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Try a value</source>
        <translation>試用數值</translation>
    </message>
    <message>
        <source>Empty at</source>
        <translation>全空值</translation>
    </message>
    <message>
        <source>Full at</source>
        <translation>全滿值</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>小數位數</translation>
    </message>
    <message>
        <source>Padding</source>
        <translation>補位</translation>
    </message>
    <message>
        <source>Spaces before</source>
        <translation>前補空格</translation>
    </message>
    <message>
        <source>Zeros before</source>
        <translation>前補零</translation>
    </message>
    <message>
        <source>Spaces after</source>
        <translation>後補空格</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>正負號</translation>
    </message>
    <message>
        <source>Minus only</source>
        <translation>僅負號</translation>
    </message>
    <message>
        <source>Plus or minus</source>
        <translation>正號或負號</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>分隔符號</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>句點</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>逗號</translation>
    </message>
    <message>
        <source>Colon</source>
        <translation>冒號</translation>
    </message>
    <message>
        <source>Overflow</source>
        <translation>溢位</translation>
    </message>
    <message>
        <source>Fills the field when a number does not fit.</source>
        <translation>數值放不下時，用來填滿欄位。</translation>
    </message>
    <message>
        <source>--%1 is needed</source>
        <translation>需要 --%1</translation>
    </message>
    <message>
        <source>--%1 is needed: one of %2</source>
        <translation>需要 --%1：%2 其中之一</translation>
    </message>
    <message>
        <source>--%1 cannot be &quot;%2&quot;; it is one of %3</source>
        <translation>--%1 不能是「%2」；應為 %3 其中之一</translation>
    </message>
    <message>
        <source>--output would replace %1, which is the input; choose another name</source>
        <translation>--output 會覆寫輸入檔 %1；請改用其他名稱</translation>
    </message>
    <message>
        <source>--%1 cannot be &quot;%2&quot;; it is a whole number from %3 to %4</source>
        <translation>--%1 不能是「%2」；應為 %3 到 %4 的整數</translation>
    </message>
    <message>
        <source>--%1 cannot be &quot;%2&quot;; it is a number above 0, up to %3</source>
        <translation>--%1 不能是「%2」；應為大於 0 且不超過 %3 的數值</translation>
    </message>
    <message>
        <source>--%1 takes a size from 1x1 to %2, not &quot;%3&quot;</source>
        <translation>--%1 接受 1x1 到 %2 的尺寸，不能是「%3」</translation>
    </message>
    <message>
        <source>Cannot write to standard output: %1</source>
        <translation>無法寫入標準輸出：%1</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>a T6963C has one wiring, so --wiring and --rw change nothing</source>
        <translation>T6963C 只有一種接線，因此 --wiring 與 --rw 沒有作用</translation>
    </message>
    <message>
        <source>The bridge is on the %1.</source>
        <translation>橋接器已燒錄至 %1。</translation>
    </message>
    <message>
        <source>give --output or --flash</source>
        <translation>請指定 --output 或 --flash</translation>
    </message>
    <message>
        <source>List the serial ports.</source>
        <translation>列出序列埠。</translation>
    </message>
    <message>
        <source>Print how to wire a module to the bridge.</source>
        <translation>印出模組與橋接器的接線方式。</translation>
    </message>
    <message>
        <source>Write the bridge&apos;s sketch and images, or put it on a board.</source>
        <translation>寫出橋接器的草稿碼與映像檔，或燒錄到開發板。</translation>
    </message>
    <message>
        <source>The folder to write to.</source>
        <translation>要寫入的資料夾。</translation>
    </message>
    <message>
        <source>Put it on the board at this port, through avrdude.</source>
        <translation>透過 avrdude 燒錄到此序列埠上的開發板。</translation>
    </message>
    <message>
        <source>%1 was not generated by LCD Studio; choose another --name, or --force to replace it</source>
        <translation>%1 不是由 LCD Studio 產生的；請改用其他 --name，或用 --force 取代它</translation>
    </message>
    <message>
        <source>the targets for screens</source>
        <translation>畫面的匯出目標</translation>
    </message>
    <message>
        <source>the project has no export settings yet, so --target is needed</source>
        <translation>專案還沒有匯出設定，因此需要 --target</translation>
    </message>
    <message>
        <source>the targets for fonts</source>
        <translation>字型的匯出目標</translation>
    </message>
    <message>
        <source>%1; or for fonts, %2. Without it, the project&apos;s stored settings are used.</source>
        <translation>%1；字型則為 %2。未指定時使用專案中儲存的設定。</translation>
    </message>
    <message>
        <source>The name of the files, and the prefix of what they declare (default: ui).</source>
        <translation>檔案名稱，也是其中各項宣告的前置字串（預設：ui）。</translation>
    </message>
    <message>
        <source>HD44780: 8 (default) or 4.</source>
        <translation>HD44780：8（預設）或 4。</translation>
    </message>
    <message>
        <source>Replace files of the same names that the studio did not generate.</source>
        <translation>取代不是由 LCD Studio 產生的同名檔案。</translation>
    </message>
    <message>
        <source>Store these settings in the project.</source>
        <translation>將這些設定儲存到專案中。</translation>
    </message>
    <message>
        <source>For Arduino</source>
        <translation>用於 Arduino</translation>
    </message>
    <message>
        <source>For Arduino: the name of the library&apos;s object (default: lcd).</source>
        <translation>用於 Arduino：程式庫物件的名稱（預設：lcd）。</translation>
    </message>
    <message>
        <source>For arrays</source>
        <translation>用於陣列</translation>
    </message>
    <message>
        <source>For arrays: apart (default), or merged into one picture.</source>
        <translation>用於陣列：apart（分開，預設）或 merged（合併成一張圖片）。</translation>
    </message>
    <message>
        <source>For arrays: a dark dot is a 0.</source>
        <translation>用於陣列：暗點為 0。</translation>
    </message>
    <message>
        <source>For arrays: the bytes on a line (default: 16).</source>
        <translation>用於陣列：每行的位元組數（預設：16）。</translation>
    </message>
    <message>
        <source>For arrays: what stands before a name (default: static const uint8_t).</source>
        <translation>用於陣列：名稱之前的內容（預設：static const uint8_t）。</translation>
    </message>
    <message>
        <source>For arrays: what stands after a name, such as PROGMEM.</source>
        <translation>用於陣列：名稱之後的內容，例如 PROGMEM。</translation>
    </message>
    <message>
        <source>For arrays: a Mustache template for the whole file.</source>
        <translation>用於陣列：整個檔案的 Mustache 範本。</translation>
    </message>
    <message>
        <source>For arrays and fonts: a .bin for each, in place of a header.</source>
        <translation>用於陣列與字型：各輸出一個 .bin，取代標頭檔。</translation>
    </message>
    <message>
        <source>For fonts: this one alone.</source>
        <translation>用於字型：只匯出這一個。</translation>
    </message>
    <message>
        <source>Write firmware source for all screens or all fonts, and list the files.</source>
        <translation>為所有畫面或所有字型寫出韌體原始碼，並列出檔案。</translation>
    </message>
    <message>
        <source>For fonts: which characters, such as 32-126,0xB0 or ascii,cyrillic or used.</source>
        <translation>用於字型：要包含的字元，例如 32-126,0xB0、ascii,cyrillic 或 used。</translation>
    </message>
    <message>
        <source>For fonts: the characters of this text, too.</source>
        <translation>用於字型：也包含這段文字中的字元。</translation>
    </message>
    <message>
        <source>--first takes one code, such as 0x20</source>
        <translation>--first 只接受一個字碼，例如 0x20</translation>
    </message>
    <message>
        <source>--%1 is only for %2</source>
        <translation>--%1 只適用於 %2</translation>
    </message>
    <message>
        <source>The module&apos;s id, or the path of a descriptor.</source>
        <translation>模組的 id，或描述檔的路徑。</translation>
    </message>
    <message>
        <source>T6963C: the RAM size (default 8).</source>
        <translation>T6963C：RAM 大小（預設 8）。</translation>
    </message>
    <message>
        <source>Its R/W: ground, or wired (the default for i2c).</source>
        <translation>其 R/W：ground 或 wired（i2c 的預設值）。</translation>
    </message>
    <message>
        <source>%1. The default is uno, or the one that a firmware is built for.</source>
        <translation>%1。預設為 uno，或韌體建置時的目標開發板。</translation>
    </message>
    <message>
        <source>%1. Name them with --pins, as in --pins &quot;%2=%3&quot;</source>
        <translation>%1。請用 --pins 指定，例如 --pins &quot;%2=%3&quot;</translation>
    </message>
    <message>
        <source>--%1 is for a capture, and this is a trace</source>
        <translation>--%1 用於擷取檔，但這是追蹤記錄</translation>
    </message>
    <message>
        <source>%1 is firmware; &quot;simulate&quot; runs that</source>
        <translation>%1 是韌體；請用「simulate」執行</translation>
    </message>
    <message>
        <source>--address goes with --wiring i2c</source>
        <translation>--address 須搭配 --wiring i2c</translation>
    </message>
    <message>
        <source>give either --watch or --link</source>
        <translation>--watch 與 --link 請擇一指定</translation>
    </message>
    <message>
        <source>A capture&apos;s channels, by name or number, such as rs=D0,e=1.</source>
        <translation>擷取檔的通道，以名稱或編號指定，例如 rs=D0,e=1。</translation>
    </message>
    <message>
        <source>Of a capture that does not say.</source>
        <translation>擷取檔未註明時所用的取樣率。</translation>
    </message>
    <message>
        <source>The capture begins as the module is switched on.</source>
        <translation>擷取從模組上電時開始。</translation>
    </message>
    <message>
        <source>Run in real time, with the serial port at this path, until standard input ends.</source>
        <translation>即時執行，並將序列埠設在此路徑，直到標準輸入結束。</translation>
    </message>
    <message>
        <source>How long to run (default without --link: 3).</source>
        <translation>執行時間（未使用 --link 時預設：3）。</translation>
    </message>
    <message>
        <source>Run it again whenever the file changes.</source>
        <translation>檔案每次變更都重新執行。</translation>
    </message>
    <message>
        <source>%1. The first is the default.</source>
        <translation>%1。第一個是預設值。</translation>
    </message>
    <message>
        <source>Changes to that wiring, such as rs=8,e=9,rw=none.</source>
        <translation>對該接線的變更，例如 rs=8,e=9,rw=none。</translation>
    </message>
    <message>
        <source>The path to give the serial port.</source>
        <translation>序列埠要使用的路徑。</translation>
    </message>
    <message>
        <source>End after this long, if standard input has not.</source>
        <translation>若標準輸入尚未結束，經過這段時間後結束。</translation>
    </message>
    <message>
        <source>Run a bus trace or a VCD or CSV capture on the emulated module, and warn of misuse.</source>
        <translation>在模擬模組上執行匯流排追蹤記錄或 VCD、CSV 擷取檔，並對誤用提出警告。</translation>
    </message>
    <message>
        <source>Run AVR firmware with an emulated module on its pins.</source>
        <translation>執行 AVR 韌體，並在其接腳接上模擬模組。</translation>
    </message>
    <message>
        <source>Pose as a serial display, until standard input ends.</source>
        <translation>模擬序列顯示器，直到標準輸入結束。</translation>
    </message>
    <message>
        <source>note: %1</source>
        <translation>附註：%1</translation>
    </message>
    <message>
        <source>--%1 needs --expect</source>
        <translation>--%1 需要 --expect</translation>
    </message>
    <message>
        <source>--cell takes ROW,COLUMN, each from 1, and goes in place of --format</source>
        <translation>--cell 接受 ROW,COLUMN（皆從 1 起算），且不能與 --format 並用</translation>
    </message>
    <message>
        <source>Go only as far as this step.</source>
        <translation>只執行到此步驟。</translation>
    </message>
    <message>
        <source>Print the step that wrote what this cell shows.</source>
        <translation>印出寫入此字格顯示內容的步驟。</translation>
    </message>
    <message>
        <source>Exit with 1 unless the glass is as in this file, of any picture format.</source>
        <translation>若顯示區與此檔案（任何圖片格式）不符，則以 1 結束。</translation>
    </message>
    <message>
        <source>It may be so after any step, and not only at the end.</source>
        <translation>在任一步驟之後相符即可，不限於結束時。</translation>
    </message>
    <message>
        <source>Write a PNG of any difference from that.</source>
        <translation>將與該檔案的差異寫成 PNG。</translation>
    </message>
    <message>
        <source>Exit with 1 if there is a warning.</source>
        <translation>有警告時以 1 結束。</translation>
    </message>
    <message>
        <source>Add the glass to this project as a screen; it is made if need be.</source>
        <translation>將顯示區內容加入此專案成為畫面；必要時會建立專案。</translation>
    </message>
    <message>
        <source>The name of that screen.</source>
        <translation>該畫面的名稱。</translation>
    </message>
    <message>
        <source>The glass has %1 rows and %2 columns</source>
        <translation>顯示區有 %1 列、%2 欄</translation>
    </message>
    <message>
        <source>Nothing has been written there.</source>
        <translation>該處尚未寫入任何內容。</translation>
    </message>
    <message>
        <source>The glass differs from %1.</source>
        <translation>顯示區與 %1 不同。</translation>
    </message>
    <message>
        <source>that name is taken, so the screen is &quot;%1&quot;</source>
        <translation>該名稱已被使用，因此畫面命名為「%1」</translation>
    </message>
    <message>
        <source>%1 is for another module or cell, so the screen will look different</source>
        <translation>%1 使用其他模組或字格，因此畫面看起來會不同</translation>
    </message>
    <message>
        <source>Usage: %1 COMMAND [options]
LCD Studio without its window.

Commands:
</source>
        <translation>用法：%1 COMMAND [選項]
不含視窗的 LCD Studio。

命令：
</translation>
    </message>
    <message>
        <source>&quot;%1 COMMAND --help&quot; describes one. The exit status is 0 for success, 1 for a
problem with the input or device, and 2 for wrong usage.
</source>
        <translation>「%1 COMMAND --help」會說明單一命令。結束狀態 0 表示成功，
1 表示輸入或裝置有問題，2 表示用法錯誤。
</translation>
    </message>
    <message>
        <source>%1 is needed</source>
        <translation>需要 %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not expected</source>
        <translation>不應出現「%1」</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>顯示此說明。</translation>
    </message>
    <message>
        <source>Usage: %1 [options]
%2

%3
</source>
        <translation>用法：%1 [選項]
%2

%3
</translation>
    </message>
    <message>
        <source>Print the completion script for bash, zsh or fish.</source>
        <translation>印出 bash、zsh 或 fish 的自動補齊指令碼。</translation>
    </message>
    <message>
        <source>Print the manual page, for man.</source>
        <translation>印出供 man 使用的手冊頁。</translation>
    </message>
    <message>
        <source>there is no command &quot;%1&quot;</source>
        <translation>沒有命令「%1」</translation>
    </message>
    <message>
        <source>%1: %2
Try &quot;%1 --help&quot;.</source>
        <translation>%1：%2
請試試「%1 --help」。</translation>
    </message>
    <message>
        <source>give either --screen or --glyphs</source>
        <translation>--screen 與 --glyphs 請擇一指定</translation>
    </message>
    <message>
        <source>Screen &quot;%1&quot; has no frame %2; its last is %3</source>
        <translation>畫面「%1」沒有影格 %2；最後一個是 %3</translation>
    </message>
    <message>
        <source>Screen &quot;%1&quot; has errors, so no plan would show it</source>
        <translation>畫面「%1」有錯誤，因此沒有能顯示它的寫入計畫</translation>
    </message>
    <message>
        <source>The screen to show (default: the first).</source>
        <translation>要顯示的畫面（預設：第一個）。</translation>
    </message>
    <message>
        <source>Which of its frames, counting from 1.</source>
        <translation>要顯示的影格，從 1 起算。</translation>
    </message>
    <message>
        <source>Show the project&apos;s glyphs instead.</source>
        <translation>改為顯示專案的字形。</translation>
    </message>
    <message>
        <source>Show a screen as the emulated module does.</source>
        <translation>依模擬模組的呈現方式顯示畫面。</translation>
    </message>
    <message>
        <source>Print the bus trace that shows a screen.</source>
        <translation>印出顯示畫面所用的匯流排追蹤記錄。</translation>
    </message>
    <message>
        <source>The screen to show.</source>
        <translation>要顯示的畫面。</translation>
    </message>
    <message>
        <source>The screen on show before (default: power-on).</source>
        <translation>先前顯示的畫面（預設：上電狀態）。</translation>
    </message>
    <message>
        <source>Write here instead of to standard output.</source>
        <translation>寫到此處，而非標準輸出。</translation>
    </message>
    <message>
        <source>For pictures: pixels to a dot.</source>
        <translation>用於圖片：每點的像素數。</translation>
    </message>
    <message>
        <source>Board: %1</source>
        <translation>電路板：%1</translation>
    </message>
    <message>
        <source>Dots: %1 on a pitch of %2</source>
        <translation>點：%1，點距 %2</translation>
    </message>
    <message>
        <source>Response: %1 ms on, %2 ms off</source>
        <translation>反應時間：開啟 %1 ms，關閉 %2 ms</translation>
    </message>
    <message>
        <source>Pins: %1</source>
        <translation>接腳：%1</translation>
    </message>
    <message>
        <source>ROMs: %1</source>
        <translation>ROM：%1</translation>
    </message>
    <message>
        <source>Fonts: %1</source>
        <translation>字型：%1</translation>
    </message>
    <message>
        <source>Glass:</source>
        <translation>顯示區：</translation>
    </message>
    <message>
        <source>%1 has no outside RAM for --external-cg or --second-page</source>
        <translation>%1 沒有可供 --external-cg 或 --second-page 使用的外部 RAM</translation>
    </message>
    <message>
        <source>%1 exists already; --force replaces it</source>
        <translation>%1 已存在；可用 --force 取代</translation>
    </message>
    <message>
        <source>%1 was not made, since no screen could be shown with these choices</source>
        <translation>未建立 %1，因為這些選擇無法顯示任何畫面</translation>
    </message>
    <message>
        <source>for a picture, --size takes a width and a height, such as 64x32</source>
        <translation>用於圖片時，--size 需要寬度與高度，例如 64x32</translation>
    </message>
    <message>
        <source>--name and --cell-font take one font</source>
        <translation>--name 與 --cell-font 只適用於單一字型</translation>
    </message>
    <message>
        <source>it gives the same font name, &quot;%1&quot;, as %2; rename one of the files</source>
        <translation>產生的字型名稱「%1」與 %2 的相同；請重新命名其中一個檔案</translation>
    </message>
    <message>
        <source>List the modules, each with its id first.</source>
        <translation>列出模組，每項以 id 開頭。</translation>
    </message>
    <message>
        <source>Show one module&apos;s sizes, pins and glass variants.</source>
        <translation>顯示單一模組的尺寸、接腳與顯示區款式。</translation>
    </message>
    <message>
        <source>A variant that &quot;modules --describe&quot; lists.</source>
        <translation>「modules --describe」所列的款式之一。</translation>
    </message>
    <message>
        <source>T6963C: take all 256 codes from RAM.</source>
        <translation>T6963C：全部 256 個字碼都取自 RAM。</translation>
    </message>
    <message>
        <source>T6963C: draw each screen out of sight, and then show it.</source>
        <translation>T6963C：先在幕後繪製每個畫面，再顯示出來。</translation>
    </message>
    <message>
        <source>Replace PROJECT if it exists.</source>
        <translation>若 PROJECT 已存在則取代。</translation>
    </message>
    <message>
        <source>Of text files. UTF-8, UTF-16 and Windows-1252 are recognised without it.</source>
        <translation>文字檔的編碼。UTF-8、UTF-16 與 Windows-1252 不需指定即可辨識。</translation>
    </message>
    <message>
        <source>For pictures: %1. The first is the default.</source>
        <translation>用於圖片：%1。第一個是預設值。</translation>
    </message>
    <message>
        <source>For pictures: from -100 to 100.</source>
        <translation>用於圖片：-100 到 100。</translation>
    </message>
    <message>
        <source>For pictures: swap dark and light.</source>
        <translation>用於圖片：明暗對調。</translation>
    </message>
    <message>
        <source>For source code: which array (default: the largest).</source>
        <translation>用於原始碼：要使用的陣列（預設：最大的）。</translation>
    </message>
    <message>
        <source>In dots: an outline font&apos;s em, one glyph of a grid or an array, or a picture.</source>
        <translation>以點計：外框字型的 em、方格圖或陣列中的單一字形，或圖片。</translation>
    </message>
    <message>
        <source>How an array&apos;s dots lie in bytes: %1.</source>
        <translation>陣列的點在位元組中的排列方式：%1。</translation>
    </message>
    <message>
        <source>In a screen of the same name, replace only the text or only the graphics.</source>
        <translation>在同名畫面中，只取代文字或只取代圖形。</translation>
    </message>
    <message>
        <source>For fonts: the code of the first glyph of a grid or an array.</source>
        <translation>用於字型：方格圖或陣列中第一個字形的字碼。</translation>
    </message>
    <message>
        <source>For a font: its name, in place of the file&apos;s.</source>
        <translation>用於字型：字型名稱，取代檔案的名稱。</translation>
    </message>
    <message>
        <source>For a font: let the text layer take characters from it.</source>
        <translation>用於字型：讓文字圖層從中取用字元。</translation>
    </message>
    <message>
        <source>List the project&apos;s problems; exit 1 if one is an error.</source>
        <translation>列出專案的問題；若其中有錯誤則以 1 結束。</translation>
    </message>
    <message>
        <source>--wiring and --rw are for the bridge alone</source>
        <translation>--wiring 與 --rw 只適用於橋接器</translation>
    </message>
    <message>
        <source>Screen &quot;%1&quot; has errors, so nothing was sent</source>
        <translation>畫面「%1」有錯誤，因此未傳送任何內容</translation>
    </message>
    <message>
        <source>The display is up to date.</source>
        <translation>顯示器的內容已是最新。</translation>
    </message>
    <message>
        <source>The serial port, such as /dev/ttyUSB0.</source>
        <translation>序列埠，例如 /dev/ttyUSB0。</translation>
    </message>
    <message>
        <source>The speed, if it is not the protocol&apos;s usual one.</source>
        <translation>速率（若不是該通訊協定的常用值）。</translation>
    </message>
    <message>
        <source>How long the board takes to restart when the port opens (default: 2500).</source>
        <translation>開啟序列埠時，開發板重新啟動所需的時間（預設：2500）。</translation>
    </message>
    <message>
        <source>Go on, and show the screen again whenever the project is saved.</source>
        <translation>持續執行，並在每次儲存專案時重新顯示畫面。</translation>
    </message>
    <message>
        <source>Read the display back. This needs the bridge, and for an HD44780 --rw wired.</source>
        <translation>讀回顯示器內容。需要橋接器，HD44780 還需要 --rw wired。</translation>
    </message>
    <message>
        <source>Show a test pattern in place of a screen.</source>
        <translation>顯示測試圖樣，而非畫面。</translation>
    </message>
    <message>
        <source>From 0, which is off, to 255.</source>
        <translation>從 0（關閉）到 255。</translation>
    </message>
    <message>
        <source>From 0 to 255.</source>
        <translation>從 0 到 255。</translation>
    </message>
    <message>
        <source>Adafruit and OpenLCD: store the module&apos;s size in the backpack.</source>
        <translation>Adafruit 與 OpenLCD：將模組的尺寸存入轉接板。</translation>
    </message>
    <message>
        <source>Show a screen on a serial display.</source>
        <translation>在序列顯示器上顯示畫面。</translation>
    </message>
    <message>
        <source>The serial port is at %1. Ctrl+C ends this, and prints the result.</source>
        <translation>序列埠位於 %1。按 Ctrl+C 可結束並印出結果。</translation>
    </message>
    <message>
        <source>%1.</source>
        <extracomment>The full stop that ends a sentence.</extracomment>
        <translation>%1。</translation>
    </message>
    <message>
        <source>the font has more than the limit of %1 dots</source>
        <translation>字型的點數超過上限 %1</translation>
    </message>
    <message>
        <source>line</source>
        <comment>item</comment>
        <translation>直線</translation>
    </message>
    <message>
        <source>rectangle</source>
        <comment>item</comment>
        <translation>矩形</translation>
    </message>
    <message>
        <source>ellipse</source>
        <comment>item</comment>
        <translation>橢圓</translation>
    </message>
    <message>
        <source>picture</source>
        <comment>item</comment>
        <translation>圖片</translation>
    </message>
    <message>
        <source>label</source>
        <comment>item</comment>
        <translation>標籤</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no value at that place</source>
        <translation>「%1」在該處沒有值</translation>
    </message>
    <message>
        <source>The firmware crashed in the instruction at byte 0x%1 of its flash</source>
        <translation>韌體在快閃記憶體位元組位址 0x%1 的指令當機</translation>
    </message>
    <message>
        <source>&quot;%1&quot; hides some of field &quot;%2&quot;.</source>
        <translation>「%1」遮住了欄位「%2」的一部分。</translation>
    </message>
    <message>
        <source>Move one of them, or put the field in front.</source>
        <translation>請移動其中一個，或將欄位移到前面。</translation>
    </message>
    <message>
        <source>it is read-only; make it writable, or choose another name</source>
        <translation>檔案為唯讀；請解除唯讀，或改用其他名稱</translation>
    </message>
    <message>
        <source>it cannot be replaced</source>
        <translation>無法取代</translation>
    </message>
    <message>
        <source>It hides only graphics, so the text layer shows through it.</source>
        <translation>它只會遮住圖形，因此文字圖層仍會透出。</translation>
    </message>
    <message>
        <source>Move or delete that text. If it should show, clear &quot;Hides what is behind it&quot;.</source>
        <translation>請移動或刪除該文字。若要顯示，請取消「遮住後方內容」。</translation>
    </message>
    <message>
        <source>No slot is left for the redrawn %1, so a text that the firmware sets shows the ROM&apos;s own.</source>
        <translation>重繪的 %1 已無槽位可用，因此韌體設定的文字會顯示 ROM 原有的字元。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be the name of the library&apos;s class; use letters, digits and underscores</source>
        <translation>「%1」不能作為程式庫類別的名稱；請使用英文字母、數字與底線</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be the name of a header; give one such as LiquidCrystal.h</source>
        <translation>「%1」不能作為標頭檔的名稱；請指定如 LiquidCrystal.h 的名稱</translation>
    </message>
    <message>
        <source>a drawn number cannot show %1, which is past U+FFFE</source>
        <translation>%1 超過 U+FFFE，繪製的數字無法顯示</translation>
    </message>
    <message>
        <source>The export would be larger than the limit of %1 MB</source>
        <translation>匯出結果會超過 %1 MB 的上限</translation>
    </message>
    <message>
        <source>its sections repeat more than the limit of %1 times</source>
        <translation>其區段重複超過 %1 次的上限</translation>
    </message>
    <message>
        <source>its %1 cells of %2 have more than the limit of %3 dots</source>
        <translation>其 %1 個 %2 的字格超過 %3 點的上限</translation>
    </message>
    <message>
        <source>its fields and items (%1)</source>
        <translation>其欄位與物件（%1）</translation>
    </message>
    <message>
        <source>its text</source>
        <translation>其文字</translation>
    </message>
    <message>
        <source>its painted dots</source>
        <translation>其繪製的點</translation>
    </message>
    <message>
        <source>its attributes</source>
        <translation>其屬性</translation>
    </message>
    <message>
        <source>screen &quot;%1&quot; was replaced, and has lost %2. With --keep-layers, only the imported layer changes</source>
        <translation>畫面「%1」已被取代，並失去%2。加上 --keep-layers 則只會變更匯入的圖層</translation>
    </message>
    <message>
        <source>The size is stored, but the backpack takes it up only when it starts. Unplug it, and plug it in again</source>
        <translation>尺寸已儲存，但轉接板只在啟動時套用。請拔除後重新插上</translation>
    </message>
    <message>
        <source>This display is vacuum fluorescent, and has no contrast setting</source>
        <translation>此顯示器為真空螢光顯示器，沒有對比設定</translation>
    </message>
    <message>
        <source>Nothing answers on %1 yet, so the link waits 10 s for a boot loader to end. A new board needs the bridge flashed first</source>
        <translation>%1 尚無回應，因此連線會等待 10 秒讓開機載入程式結束。新的開發板需先燒錄橋接器</translation>
    </message>
    <message>
        <source>The Mega on %1 is silent, so the link waits 10 s for its boot loader to end</source>
        <translation>%1 上的 Mega 沒有回應，因此連線會等待 10 秒讓其開機載入程式結束</translation>
    </message>
    <message>
        <source>The bridge finds no I2C backpack with a PCF8574. Check its supply, SDA and SCL; one with an MCP23008 will not do</source>
        <translation>橋接器找不到使用 PCF8574 的 I2C 轉接板。請檢查電源、SDA 與 SCL；使用 MCP23008 的轉接板不適用</translation>
    </message>
    <message>
        <source>So many bytes to %1 are damaged that no picture gets through. Try another cable, or a lower speed</source>
        <translation>送往 %1 的位元組損壞過多，畫面無法送達。請改用其他傳輸線或較低的速度</translation>
    </message>
    <message>
        <source>The line damages many bytes, so pictures go slowly. Try another cable</source>
        <translation>線路損壞了許多位元組，因此畫面傳送緩慢。請改用其他傳輸線</translation>
    </message>
    <message>
        <source>Add %1 Pictures</source>
        <translation>加入 %1 張圖片</translation>
    </message>
    <message>
        <source>For Arduino: that object&apos;s class, if it is from another library.</source>
        <translation>用於 Arduino：該物件的類別（若來自其他程式庫）。</translation>
    </message>
    <message>
        <source>For Arduino: the headers that declare that class (default: its name and .h).</source>
        <translation>用於 Arduino：宣告該類別的標頭檔（預設：類別名稱加上 .h）。</translation>
    </message>
    <message>
        <source>it seems to have colours, and not one bit a dot; give its size with --size</source>
        <translation>它似乎是彩色的，而非每點一位元；請用 --size 指定大小</translation>
    </message>
    <message>
        <source>it has colours (%1), and not one bit a dot; give its size with --size</source>
        <translation>它是彩色的 (%1)，而非每點一位元；請用 --size 指定大小</translation>
    </message>
    <message>
        <source>it has %1 bits for a pixel, and not one bit a dot; import the picture that it was made from</source>
        <translation>它每像素有 %1 位元，而非每點一位元；請匯入產生它的原始圖片</translation>
    </message>
    <message>
        <source>it is no font that is known, and a bare table is at most 8 MB</source>
        <translation>這不是已知的字型，而純表格最大為 8 MB</translation>
    </message>
    <message>
        <source>it has %1 fonts, and the first was taken; --array names another</source>
        <translation>其中有 %1 個字型，已採用第一個；可用 --array 指定其他字型</translation>
    </message>
    <message>
        <source>the %1 font &quot;%2&quot; is damaged or cut short; get a whole copy of it</source>
        <translation>%1 字型「%2」已損壞或不完整；請重新取得完整的檔案</translation>
    </message>
    <message>
        <source>it was converted with &quot;%1&quot;; convert it again with one bit a dot, and no compression</source>
        <translation>它是以「%1」轉換的；請以每點一位元、不壓縮的方式重新轉換</translation>
    </message>
    <message>
        <source>line %1 is not a code, a colon and a glyph in hex</source>
        <translation>第 %1 行不是代碼、冒號加十六進位字形的形式</translation>
    </message>
    <message>
        <source>its %1 bytes do not divide into %2 rows</source>
        <translation>%1 個位元組無法分成 %2 列</translation>
    </message>
    <message>
        <source>glyphs that stand for no single character were left out (%1)</source>
        <translation>不對應單一字元的字形已略過 (%1)</translation>
    </message>
    <message>
        <source>its glyphs do not have the bytes that their sizes take; it may be compressed, or have more than one bit a dot</source>
        <translation>字形的位元組數與其大小不符；可能經過壓縮，或每點超過一位元</translation>
    </message>
    <message>
        <source>glyphs of %1 would lose some of its dots; try %2</source>
        <translation>%1 的字形會遺失部分的點；請試試 %2</translation>
    </message>
    <message>
        <source>its %1 numbers do not divide into whole glyphs of %2</source>
        <translation>%1 個數字無法分成完整的 %2 字形</translation>
    </message>
    <message>
        <source>its %1 numbers do not divide into glyphs of a usual size; give a glyph&apos;s size, such as --size 6x8</source>
        <translation>%1 個數字無法分成常見大小的字形；請指定字形大小，例如 --size 6x8</translation>
    </message>
    <message>
        <source>it was read as %1, and no other reading comes close</source>
        <translation>已解讀為 %1，沒有其他相近的解讀方式</translation>
    </message>
    <message>
        <source>it was read as %1, but that is a close call; if it looks wrong, try %2</source>
        <translation>已解讀為 %1，但難以判定；若看起來不對，請試試 %2</translation>
    </message>
    <message>
        <source>every way of reading it looks like noise; it may be compressed, or in a format that is not known. To take one all the same, try %1</source>
        <translation>每種解讀看起來都像雜訊；可能經過壓縮，或是未知的格式。若仍要採用，請試試 %1</translation>
    </message>
    <message>
        <source>its %1 bytes make no picture of a usual size; give its size with --size</source>
        <translation>%1 個位元組無法構成常見大小的圖片；請用 --size 指定大小</translation>
    </message>
    <message>
        <source>a picture of %1 would lose some of its dots; try %2</source>
        <translation>%1 的圖片會遺失部分的點；請試試 %2</translation>
    </message>
    <message>
        <source>line %1: the file does not settle this condition, so it was read as if nothing were defined elsewhere</source>
        <translation>第 %1 行：檔案本身無法決定此條件，因此視為別處未定義任何東西</translation>
    </message>
    <message>
        <source>DB4-DB7 are read from %1, since the channels above those never change</source>
        <translation>DB4-DB7 改由 %1 讀取，因為更高的通道從未變化</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, which is no number of %3 bits; for hex, write 0x or put &quot;hex&quot; in the heading</source>
        <translation>%1 是「%2」，不是 %3 位元的數字；若為十六進位，請加上 0x 或在標題寫上「hex」</translation>
    </message>
    <message>
        <source>the zip file is damaged or cut short; get a whole copy of it</source>
        <translation>zip 檔已損壞或不完整；請重新取得完整的檔案</translation>
    </message>
    <message>
        <source>a sigrok session cannot come from standard input; give its path</source>
        <translation>sigrok 工作階段檔無法從標準輸入讀取；請指定路徑</translation>
    </message>
    <message>
        <source>this is an analyser&apos;s own file, and not sigrok&apos;s; export it as VCD or CSV</source>
        <translation>這是分析儀的專用檔案，而非 sigrok 的；請匯出為 VCD 或 CSV</translation>
    </message>
    <message>
        <source>the sigrok session has no logic channels, or its description is damaged</source>
        <translation>sigrok 工作階段檔沒有邏輯通道，或其描述已損壞</translation>
    </message>
    <message>
        <source>the text of row %1 runs on into row %2, and not into row %3</source>
        <translation>第 %1 列的文字接到第 %2 列，而不是第 %3 列</translation>
    </message>
    <message>
        <source>In the controller, row 3 follows row 1, and row 4 follows row 2. Set the cursor for each row.</source>
        <translation>在控制器中，第 1 列之後是第 3 列，第 2 列之後是第 4 列。請為每一列設定游標。</translation>
    </message>
    <message>
        <source>the entry mode has autoscroll on, which shifts each character out of view as it is written</source>
        <translation>輸入模式開啟了自動捲動，每個字元一寫入就被移出畫面</translation>
    </message>
    <message>
        <source>Send entry mode 06, or call noAutoscroll(). With 07, begin just past the right edge.</source>
        <translation>請送出輸入模式 06，或呼叫 noAutoscroll()。使用 07 時，請從右緣外側開始寫。</translation>
    </message>
    <message>
        <source>the display is cleared and written again every %1, so it flickers</source>
        <translation>每 %1 就清除並重寫，因此畫面會閃爍</translation>
    </message>
    <message>
        <source>the display is cleared and written again in a loop, so it flickers</source>
        <translation>在迴圈中清除並重寫，因此畫面會閃爍</translation>
    </message>
    <message>
        <source>Clear it once. Then set the cursor and write over the old text, with spaces where that was longer.</source>
        <translation>只清除一次，之後設定游標並覆寫舊文字，較長的部分以空格補上。</translation>
    </message>
    <message>
        <source>one strobe with R/W high puts the nibbles out of step: R/W is left high for a write, or a read has only one strobe</source>
        <translation>一次 R/W 為高電位的選通使半位元組錯位：寫入時 R/W 仍為高電位，或讀取只有一次選通</translation>
    </message>
    <message>
        <source>one nibble too many or too few puts all that follow out of step</source>
        <translation>多了或少了一個半位元組，使之後的全部錯位</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was sent as plain ASCII, and this ROM&apos;s codes are ASCII less 20</source>
        <translation>「%1」以純 ASCII 送出，但此 ROM 的代碼是 ASCII 減 20</translation>
    </message>
    <message>
        <source>Subtract 0x20 from each character, so that a space is 00.</source>
        <translation>請將每個字元減去 0x20，使空格成為 00。</translation>
    </message>
    <message>
        <source>Bytes arrive twice</source>
        <translation>位元組重複送達</translation>
    </message>
    <message>
        <source>Text shifted out of view</source>
        <translation>文字被移出畫面</translation>
    </message>
    <message>
        <source>Text runs into the wrong row</source>
        <translation>文字接到錯誤的列</translation>
    </message>
    <message>
        <source>Flicker</source>
        <translation>閃爍</translation>
    </message>
    <message>
        <source>every byte arrives twice, so %1 is strobed twice or rings</source>
        <translation>每個位元組都送達兩次，表示 %1 被選通兩次或有振鈴</translation>
    </message>
    <message>
        <source>Look for a second strobe in the driver. If it has none, shorten that wire, or put about 100 ohms in series with it.</source>
        <translation>請檢查驅動程式是否多選通了一次。若沒有，請縮短該條線，或串聯約 100 歐姆的電阻。</translation>
    </message>
    <message>
        <source>E was already high while the pins were set up</source>
        <translation>設定接腳時 E 已是高電位</translation>
    </message>
    <message>
        <source>That does no harm when a whole start-up follows.</source>
        <translation>只要之後有完整的初始化，就沒有影響。</translation>
    </message>
    <message>
        <source>Mend the first finding, from which this is likely to follow.</source>
        <translation>請先修正第一項發現，這很可能是它造成的。</translation>
    </message>
    <message>
        <source>See where the data goes in the steps.</source>
        <translation>請在步驟中查看資料的去向。</translation>
    </message>
    <message>
        <source>%1 is stuck high</source>
        <translation>%1 卡在高電位</translation>
    </message>
    <message>
        <source>%1 is stuck low</source>
        <translation>%1 卡在低電位</translation>
    </message>
    <message>
        <source>%1 or bridged to %2</source>
        <translation>%1，或與 %2 短路</translation>
    </message>
    <message>
        <source>%1 and %2 are bridged</source>
        <translation>%1 與 %2 短路</translation>
    </message>
    <message>
        <source>one of these, which look alike here: %1</source>
        <translation>下列其中之一，在此無法分辨：%1</translation>
    </message>
    <message>
        <source>Look for a loose wire or a blob of solder, and check the driver&apos;s pin numbers. In a capture, check the probes too.</source>
        <translation>請檢查是否有鬆脫的線或錫橋，並核對驅動程式的接腳編號。若是擷取檔，也請檢查探棒。</translation>
    </message>
    <message>
        <source>the driver is for an %1 backpack, and not a PCF8574: it sends the register %2 before each value</source>
        <translation>驅動程式是給 %1 轉接板用的，而非 PCF8574：它在每個值之前都送出暫存器 %2</translation>
    </message>
    <message>
        <source>Read the name on the backpack&apos;s chip. A PCF8574 needs another library, such as LiquidCrystal_I2C or hd44780.</source>
        <translation>請查看轉接板晶片上的型號。PCF8574 需要其他程式庫，例如 LiquidCrystal_I2C 或 hd44780。</translation>
    </message>
    <message>
        <source>DB4-DB7 are in the reverse order</source>
        <translation>DB4-DB7 的順序顛倒</translation>
    </message>
    <message>
        <source>DB0-DB7 are in the reverse order</source>
        <translation>DB0-DB7 的順序顛倒</translation>
    </message>
    <message>
        <source>%1 and %2 are swapped</source>
        <translation>%1 與 %2 接反了</translation>
    </message>
    <message>
        <source>How to read &quot;%1&quot; is in doubt, so add it by itself.</source>
        <translation>「%1」的解讀方式不確定，請單獨加入。</translation>
    </message>
    <message>
        <source>the display is started, but nothing is written to it</source>
        <translation>顯示器已初始化，但沒有寫入任何內容</translation>
    </message>
    <message>
        <source>The firmware may be waiting for a key, or for input on its serial port.</source>
        <translation>韌體可能正在等待按鍵或序列埠的輸入。</translation>
    </message>
    <message>
        <source>it is an XBM of the X10 kind, in 16-bit words; save it again as an ordinary XBM or a PNG</source>
        <translation>這是以 16 位元字組儲存的 X10 型 XBM；請另存為一般 XBM 或 PNG</translation>
    </message>
    <message>
        <source>it has no picture &quot;%1&quot;; it has %2. A very small array counts only with --size</source>
        <translation>沒有圖片「%1」；現有 %2。很小的陣列必須加上 --size</translation>
    </message>
    <message>
        <source>its RGB565 was read with the high byte first, which is a guess; if it looks wrong, import the picture that it was made from</source>
        <translation>RGB565 是以高位元組在前解讀的，這只是推測；若看起來不對，請匯入產生它的原始圖片</translation>
    </message>
    <message>
        <source>the program has met a fault of its own (%1)</source>
        <translation>程式發生內部錯誤 (%1)</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>數值</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>選項</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>長條</translation>
    </message>
    <message>
        <source>Vertical bar</source>
        <translation>垂直長條</translation>
    </message>
    <message>
        <source>Horizontal bar</source>
        <translation>水平長條</translation>
    </message>
    <message>
        <source>Big digits</source>
        <translation>大型數字</translation>
    </message>
    <message>
        <source>Marquee</source>
        <translation>跑馬燈</translation>
    </message>
    <message>
        <source>Animated glyph</source>
        <translation>動畫字形</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>直線</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>矩形</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>橢圓</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>圖片</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>標籤</translation>
    </message>
    <message>
        <source>Change Field</source>
        <translation>變更欄位</translation>
    </message>
    <message>
        <source>Change Item</source>
        <translation>變更物件</translation>
    </message>
    <message>
        <source>Write a glyph or an icon by its name in braces, such as {bell}.</source>
        <translation>在大括號中寫上名稱即可使用字形或圖示，例如 {bell}。</translation>
    </message>
    <message>
        <source>Also</source>
        <translation>另含</translation>
    </message>
    <message>
        <source>Under Also, list what else the text may hold that the ROM lacks, so that slots are kept for it.</source>
        <translation>請在「另含」列出文字中可能出現、但 ROM 缺少的其他字元，以便保留槽位。</translation>
    </message>
    <message>
        <source>Other characters that the field must be able to show. Problems lists any that the font lacks.</source>
        <translation>欄位還必須能顯示的其他字元。字型缺少的字元會列在「問題」中。</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>字型</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>倍率</translation>
    </message>
    <message>
        <source>Options, one to a line:</source>
        <translation>選項，每行一個：</translation>
    </message>
    <message>
        <source>Frames, one character or glyph to a line:</source>
        <translation>影格，每行一個字元或字形：</translation>
    </message>
    <message>
        <source>It cannot be reached from the first screen.</source>
        <translation>無法從第一個畫面到達。</translation>
    </message>
    <message>
        <source>Lead a key or an entry to it, or say that the firmware opens it.</source>
        <translation>請讓某個按鍵或項目通往它，或註明由韌體開啟。</translation>
    </message>
    <message>
        <source>It cannot be left.</source>
        <translation>無法離開此畫面。</translation>
    </message>
    <message>
        <source>Give it a key or a timeout that leads away, or say that the firmware opens it.</source>
        <translation>請加上可離開的按鍵或逾時，或註明由韌體開啟。</translation>
    </message>
    <message>
        <source>A pop-up shows only its first frame.</source>
        <translation>彈出視窗只顯示第一個影格。</translation>
    </message>
    <message>
        <source>Use a choice of pictures that moves.</source>
        <translation>請改用會輪播的圖片選項。</translation>
    </message>
    <message>
        <source>Its graphics do not show over &quot;%1&quot;, which uses attributes.</source>
        <translation>其圖形不會顯示在使用屬性的「%1」上。</translation>
    </message>
    <message>
        <source>Its attributes do not show over &quot;%1&quot;, which uses none.</source>
        <translation>其屬性不會顯示在不使用屬性的「%1」上。</translation>
    </message>
    <message>
        <source>Over &quot;%1&quot; its layers are combined in another way.</source>
        <translation>在「%1」上，其圖層會以另一種方式合成。</translation>
    </message>
    <message>
        <source>A pop-up takes the mode of the screen under it.</source>
        <translation>彈出視窗會採用下方畫面的模式。</translation>
    </message>
    <message>
        <source>Its minimum is above its maximum.</source>
        <translation>最小值大於最大值。</translation>
    </message>
    <message>
        <source>Swap them.</source>
        <translation>請將兩者對調。</translation>
    </message>
    <message>
        <source>It has no options.</source>
        <translation>它沒有選項。</translation>
    </message>
    <message>
        <source>Give it at least one.</source>
        <translation>請至少給它一個。</translation>
    </message>
    <message>
        <source>A switch has two options, or none.</source>
        <translation>開關有兩個選項，或沒有選項。</translation>
    </message>
    <message>
        <source>Make it a choice, if it needs more.</source>
        <translation>若需要更多，請改為選項類型。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is longer than its %2 characters.</source>
        <translation>「%1」超過其 %2 個字元。</translation>
    </message>
    <message>
        <source>Shorten it, or give the variable more.</source>
        <translation>請縮短它，或加長變數。</translation>
    </message>
    <message>
        <source>Its value %1 is outside its limits, %2 to %3.</source>
        <translation>其值 %1 超出範圍 %2 到 %3。</translation>
    </message>
    <message>
        <source>Change the value or the limits.</source>
        <translation>請變更值或範圍。</translation>
    </message>
    <message>
        <source>Its conversion depends on &quot;%1&quot;, but there is no such variable.</source>
        <translation>其換算取決於「%1」，但沒有這個變數。</translation>
    </message>
    <message>
        <source>Its conversion would overflow 32 bits at one of its limits.</source>
        <translation>其換算在範圍端點會超出 32 位元。</translation>
    </message>
    <message>
        <source>Give it narrower limits, or a smaller factor.</source>
        <translation>請縮小範圍或係數。</translation>
    </message>
    <message>
        <source>%1 leads to &quot;%2&quot;, but there is no such screen.</source>
        <translation>%1 通往「%2」，但沒有這個畫面。</translation>
    </message>
    <message>
        <source>%1 uses &quot;%2&quot;, but there is no such variable.</source>
        <translation>%1 使用「%2」，但沒有這個變數。</translation>
    </message>
    <message>
        <source>Add it, or choose another.</source>
        <translation>請新增它，或另選一個。</translation>
    </message>
    <message>
        <source>An array counts from 0.</source>
        <translation>陣列從 0 起算。</translation>
    </message>
    <message>
        <source>%1 has a condition on &quot;%2&quot; that lies outside its limits.</source>
        <translation>%1 對「%2」的條件超出其範圍。</translation>
    </message>
    <message>
        <source>Change the condition or the limits.</source>
        <translation>請變更條件或範圍。</translation>
    </message>
    <message>
        <source>%1 gives a number to the text &quot;%2&quot;.</source>
        <translation>%1 將數字指定給文字「%2」。</translation>
    </message>
    <message>
        <source>Choose another variable.</source>
        <translation>請選擇其他變數。</translation>
    </message>
    <message>
        <source>%1 gives &quot;%2&quot; a value outside its limits.</source>
        <translation>%1 給「%2」的值超出其範圍。</translation>
    </message>
    <message>
        <source>%1 edits &quot;%2&quot;, but this screen has no such editable field.</source>
        <translation>%1 要編輯「%2」，但此畫面沒有這個可編輯的欄位。</translation>
    </message>
    <message>
        <source>Choose another, or make it editable.</source>
        <translation>請另選一個，或將它設為可編輯。</translation>
    </message>
    <message>
        <source>%1 is a second menu beside &quot;%2&quot;.</source>
        <translation>%1 是「%2」之外的第二個選單。</translation>
    </message>
    <message>
        <source>A screen has one. Make this a submenu, or move it to another screen.</source>
        <translation>每個畫面只能有一個。請改為子選單，或移到其他畫面。</translation>
    </message>
    <message>
        <source>%1 is editable, but shows no variable.</source>
        <translation>%1 可編輯，但未顯示任何變數。</translation>
    </message>
    <message>
        <source>Give it one.</source>
        <translation>請指定一個。</translation>
    </message>
    <message>
        <source>%1 cannot show the text &quot;%2&quot;.</source>
        <translation>%1 無法顯示文字「%2」。</translation>
    </message>
    <message>
        <source>Use a text field or a marquee.</source>
        <translation>請使用文字欄位或跑馬燈。</translation>
    </message>
    <message>
        <source>%1 shows &quot;%2&quot;, which has no limits.</source>
        <translation>%1 顯示的「%2」沒有範圍。</translation>
    </message>
    <message>
        <source>%1 is too narrow for some values of &quot;%2&quot;.</source>
        <translation>%1 對「%2」的某些值而言太窄。</translation>
    </message>
    <message>
        <source>%1 has nothing to show for some options of &quot;%2&quot;.</source>
        <translation>%1 對「%2」的某些選項沒有內容可顯示。</translation>
    </message>
    <message>
        <source>Give it as many as the variable has.</source>
        <translation>請提供與變數相同的數量。</translation>
    </message>
    <message>
        <source>%1 opens a level past the limit of %2.</source>
        <translation>%1 開啟的層級超過上限 %2。</translation>
    </message>
    <message>
        <source>Move it up, or onto a screen of its own.</source>
        <translation>請將它上移，或移到獨立的畫面。</translation>
    </message>
    <message>
        <source>%1 opens an empty submenu.</source>
        <translation>%1 開啟的是空的子選單。</translation>
    </message>
    <message>
        <source>Give it entries.</source>
        <translation>請加入項目。</translation>
    </message>
    <message>
        <source>%1 shows no variable.</source>
        <translation>%1 未顯示任何變數。</translation>
    </message>
    <message>
        <source>%1 opens a list with no name.</source>
        <translation>%1 開啟的清單沒有名稱。</translation>
    </message>
    <message>
        <source>The variables have %1 values, and the limit is %2.</source>
        <translation>變數共有 %1 個值，上限為 %2。</translation>
    </message>
    <message>
        <source>The texts of the variables take %1 bytes, and the limit is %2.</source>
        <translation>變數的文字佔 %1 位元組，上限為 %2。</translation>
    </message>
    <message>
        <source>The screens name %1 keys, and the limit is %2.</source>
        <translation>各畫面共用到 %1 個按鍵，上限為 %2。</translation>
    </message>
    <message>
        <source>It comes and goes where &quot;%1&quot; changes too.</source>
        <translation>它出現與消失之處，「%1」也會變動。</translation>
    </message>
    <message>
        <source>Move one of them, or give both the same conditions.</source>
        <translation>請移動其中一個，或給兩者相同的條件。</translation>
    </message>
    <message>
        <source>Glyph &quot;%1&quot; shows only on cells, and is left out.</source>
        <translation>字形「%1」只能顯示在字格上，因此被略過。</translation>
    </message>
    <message>
        <source>The graphics change under the bar of menu &quot;%1&quot;.</source>
        <translation>圖形在選單「%1」的反白列下方變動。</translation>
    </message>
    <message>
        <source>Move what changes, or give the menu a marker in place of its bar.</source>
        <translation>請移開會變動的內容，或讓選單改用標記。</translation>
    </message>
    <message>
        <source>Menu &quot;%1&quot; is too narrow for any entry.</source>
        <translation>選單「%1」太窄，放不下任何項目。</translation>
    </message>
    <message>
        <source>Widen it.</source>
        <translation>請加寬它。</translation>
    </message>
    <message>
        <source>Entry &quot;%1&quot; does not fit on its line.</source>
        <translation>項目「%1」放不進它的那一行。</translation>
    </message>
    <message>
        <source>Entry &quot;%1&quot; does not fit on its line beside &quot;%2&quot;.</source>
        <translation>項目「%1」與「%2」並列時放不進該行。</translation>
    </message>
    <message>
        <source>Shorten it, or widen the menu.</source>
        <translation>請縮短它，或加寬選單。</translation>
    </message>
    <message>
        <source>pop-ups</source>
        <translation>彈出視窗</translation>
    </message>
    <message>
        <source>variable &quot;%1&quot;</source>
        <translation>變數「%1」</translation>
    </message>
    <message>
        <source>From entry &quot;%1&quot; on, the menu may show %2 shapes at once, and it has %3 slots.</source>
        <translation>從項目「%1」起，選單可能同時顯示 %2 個形狀，但只有 %3 個槽位。</translation>
    </message>
    <message>
        <source>Use fewer different shapes in neighbouring entries.</source>
        <translation>請減少相鄰項目中不同形狀的數量。</translation>
    </message>
    <message>
        <source>Slots that are kept for pop-ups: %1.</source>
        <translation>保留給彈出視窗的槽位：%1。</translation>
    </message>
    <message>
        <source>A screen holds one menu, which takes its keys</source>
        <translation>每個畫面只有一個選單接收按鍵</translation>
    </message>
    <message>
        <source>A menu has at most %1 levels, of %2 entries each</source>
        <translation>選單最多 %1 層，每層 %2 個項目</translation>
    </message>
    <message>
        <source>a screen has at most %1 keys</source>
        <translation>每個畫面最多 %1 個按鍵</translation>
    </message>
    <message>
        <source>This submenu has entries. Move or delete them first</source>
        <translation>此子選單含有項目。請先移動或刪除它們</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>選單</translation>
    </message>
    <message>
        <source>A project holds at most %1 variables</source>
        <translation>每個專案最多 %1 個變數</translation>
    </message>
    <message>
        <source>A keypad shield has one HD44780, and not %1; choose buttons or an encoder</source>
        <translation>按鍵擴充板只有一個 HD44780，而非 %1；請選擇按鈕或編碼器</translation>
    </message>
    <message>
        <source>No usual pin is left for %1; give it one, or &quot;none&quot;</source>
        <translation>沒有預設接腳可留給 %1；請指定一個，或 &quot;none&quot;</translation>
    </message>
    <message>
        <source>A PCF8574 works one HD44780, and not %1; choose another bus</source>
        <translation>PCF8574 只能驅動一個 HD44780，而非 %1；請選擇其他匯流排</translation>
    </message>
    <message>
        <source>tick-writes cannot be %1; on %2 it is at least %3, or 0 for no limit</source>
        <translation>tick-writes 不能是 %1；在 %2 上至少為 %3，0 表示不限</translation>
    </message>
    <message>
        <source>The interface needs more than the limit of %1 tables</source>
        <translation>操作介面所需的表格超過上限 %1</translation>
    </message>
    <message>
        <source>The variables and fields need more RAM than the runtime can count; shorten texts, series or arrays</source>
        <translation>變數和欄位所需的 RAM 超過執行階段所能計數的量；請縮短文字、數列或陣列</translation>
    </message>
    <message>
        <source>expected one character or glyph</source>
        <translation>應為一個字元或字形</translation>
    </message>
    <message>
        <source>expected either &quot;equals&quot; or a range</source>
        <translation>應為 &quot;equals&quot; 或範圍其中之一</translation>
    </message>
    <message>
        <source>expected &quot;set&quot; with either &quot;to&quot; or &quot;add&quot;</source>
        <translation>&quot;set&quot; 應搭配 &quot;to&quot; 或 &quot;add&quot; 其中之一</translation>
    </message>
    <message>
        <source>expected only one of &quot;screen&quot;, &quot;back&quot; and &quot;edit&quot;</source>
        <translation>&quot;screen&quot;、&quot;back&quot; 和 &quot;edit&quot; 只能有一個</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the name of another key</source>
        <translation>「%1」不是另一個按鍵的名稱</translation>
    </message>
    <message>
        <source>expected as many values as &quot;count&quot; says, which is %1</source>
        <translation>值的數量應與 &quot;count&quot; 相同，即 %1</translation>
    </message>
    <message>
        <source>The shield makes these connections when it is plugged on. D10 switches its backlight, and the bridge never drives that pin high, which harms many shields.</source>
        <translation>插上擴充板即完成這些連接。D10 控制其背光；將該接腳拉高會損壞許多擴充板，因此橋接器絕不這麼做。</translation>
    </message>
    <message>
        <source>A keypad shield has one E line, and %1 needs two; use 4 or 8 data wires</source>
        <translation>按鍵擴充板只有一條 E 線，而 %1 需要兩條；請使用 4 或 8 條資料線</translation>
    </message>
    <message>
        <source>A keypad shield has R/W at ground, so its display cannot be read back</source>
        <translation>按鍵擴充板的 R/W 接地，因此無法讀回顯示內容</translation>
    </message>
    <message>
        <source>The bridge can switch a backlight only on an I2C backpack or a keypad shield</source>
        <translation>橋接器只能切換 I2C 轉接板或按鍵擴充板的背光</translation>
    </message>
    <message>
        <source>key &quot;%1&quot;</source>
        <translation>按鍵「%1」</translation>
    </message>
    <message>
        <source>the timeout</source>
        <translation>逾時</translation>
    </message>
    <message>
        <source>item &quot;%1&quot;</source>
        <translation>物件「%1」</translation>
    </message>
    <message>
        <source>entry &quot;%1&quot;</source>
        <translation>項目「%1」</translation>
    </message>
    <message>
        <source>%1, where %2 shows as %3</source>
        <translation>%1，其中 %2 顯示為 %3</translation>
    </message>
    <message>
        <source>There is no &quot;%1&quot;; the last index of that variable is %2</source>
        <translation>沒有「%1」；該變數的最後一個索引是 %2</translation>
    </message>
    <message>
        <source>There is no variable &quot;%1&quot;; the project has none</source>
        <translation>沒有變數「%1」；專案沒有任何變數</translation>
    </message>
    <message>
        <source>There is no variable &quot;%1&quot;; the project has %2</source>
        <translation>沒有變數「%1」；專案有 %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; gives no value; write it as NAME=VALUE</source>
        <translation>「%1」未給值；請寫成 NAME=VALUE</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too long for &quot;%2&quot;, which holds %3 characters in %4 bytes</source>
        <translation>「%1」對「%2」而言太長，它可容納 %3 個字元、%4 位元組</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be &quot;%2&quot;; it is %3</source>
        <translation>「%1」不能是「%2」；應為 %3</translation>
    </message>
    <message>
        <source>The project cannot be played, because it has errors:</source>
        <translation>專案有錯誤，無法播放：</translation>
    </message>
    <message>
        <source>A quote in the script is not closed on its line</source>
        <translation>指令稿中的引號未在該行結束</translation>
    </message>
    <message>
        <source>expected a whole number from %1 to %2</source>
        <translation>應為 %1 到 %2 的整數</translation>
    </message>
    <message>
        <source>There is no key &quot;%1&quot;; the project has %2</source>
        <translation>沒有按鍵「%1」；專案有 %2</translation>
    </message>
    <message>
        <source>Word %1, &quot;%2&quot;</source>
        <translation>第 %1 個字「%2」</translation>
    </message>
    <message>
        <source>expected a key and how often it repeats, as in hold:up:20</source>
        <translation>應為按鍵及其重複次數，例如 hold:up:20</translation>
    </message>
    <message>
        <source>The GIF would have more than the limit of %1 frames</source>
        <translation>GIF 的影格數會超過上限 %1</translation>
    </message>
    <message>
        <source>the GIF cannot be made: %1</source>
        <translation>無法製作 GIF：%1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be read; write it as %2</source>
        <translation>無法讀取「%1」；請寫成 %2</translation>
    </message>
    <message>
        <source>%1 cannot have the level %2; an analogue pin has 0 to 1023</source>
        <translation>%1 的準位不能是 %2；類比接腳為 0 到 1023</translation>
    </message>
    <message>
        <source>The %1 has no analogue pin %2; choose another pin or board</source>
        <translation>%1 沒有類比接腳 %2；請選擇其他接腳或開發板</translation>
    </message>
    <message>
        <source>Shows</source>
        <translation>顯示</translation>
    </message>
    <message>
        <source>Its own value</source>
        <translation>自己的值</translation>
    </message>
    <message>
        <source>Make It a Variable</source>
        <translation>設為變數</translation>
    </message>
    <message>
        <source>Users can edit it</source>
        <translation>使用者可編輯</translation>
    </message>
    <message>
        <source>Has a format of its own</source>
        <translation>使用自己的格式</translation>
    </message>
    <message>
        <source>Shown if</source>
        <translation>顯示條件</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>永遠</translation>
    </message>
    <message>
        <source>Blinks if</source>
        <translation>閃爍條件</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>永不</translation>
    </message>
    <message>
        <source>Moves if</source>
        <translation>移動條件</translation>
    </message>
    <message>
        <source>Cycles if</source>
        <translation>輪播條件</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步驟</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Stays here</source>
        <translation>留在此處</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>返回</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>前往 %1</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>編輯 %1</translation>
    </message>
    <message>
        <source>Goes</source>
        <translation>前往</translation>
    </message>
    <message>
        <source>Shows another value on the glass. The project stays as it is.</source>
        <translation>在顯示區顯示另一個值。專案保持不變。</translation>
    </message>
    <message>
        <source>Try</source>
        <translation>試用</translation>
    </message>
    <message>
        <source>is above zero</source>
        <translation>大於零</translation>
    </message>
    <message>
        <source>is</source>
        <translation>等於</translation>
    </message>
    <message>
        <source>is not</source>
        <translation>不等於</translation>
    </message>
    <message>
        <source>is at least</source>
        <translation>至少為</translation>
    </message>
    <message>
        <source>is at most</source>
        <translation>至多為</translation>
    </message>
    <message>
        <source>is between</source>
        <translation>介於</translation>
    </message>
    <message>
        <source>is outside</source>
        <translation>不介於</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>判斷</translation>
    </message>
    <message>
        <source>and</source>
        <translation>與</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>動作</translation>
    </message>
    <message>
        <source>None</source>
        <translation>無</translation>
    </message>
    <message>
        <source>Your firmware hears of it by this name.</source>
        <translation>您的韌體會以此名稱收到通知。</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>變更</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>無</translation>
    </message>
    <message>
        <source>to</source>
        <translation>設為</translation>
    </message>
    <message>
        <source>by</source>
        <translation>增減</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>類型</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>設定值</translation>
    </message>
    <message>
        <source>Submenu</source>
        <translation>子選單</translation>
    </message>
    <message>
        <source>List from the firmware</source>
        <translation>來自韌體的清單</translation>
    </message>
    <message>
        <source>Only shows it</source>
        <translation>僅顯示</translation>
    </message>
    <message>
        <source>Give It a New Variable</source>
        <translation>給它新的變數</translation>
    </message>
    <message>
        <source>List</source>
        <translation>清單</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>範例</translation>
    </message>
    <message>
        <source>The studio shows these in place of the firmware&apos;s items. Put commas between them.</source>
        <translation>工作室會以這些內容代替韌體的項目。請以逗號分隔。</translation>
    </message>
    <message>
        <source>Locked if</source>
        <translation>鎖定條件</translation>
    </message>
    <message>
        <source>Change Entry</source>
        <translation>變更項目</translation>
    </message>
    <message>
        <source>The whole menu</source>
        <translation>整個選單</translation>
    </message>
    <message>
        <source>Arrows show that there is more</source>
        <translation>以箭頭表示還有更多</translation>
    </message>
    <message>
        <source>A reverse bar marks the entry</source>
        <translation>以反白列標示項目</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>標記</translation>
    </message>
    <message>
        <source>Add Entry</source>
        <translation>新增項目</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>輸入</translation>
    </message>
    <message>
        <source>Delete Entry</source>
        <translation>刪除項目</translation>
    </message>
    <message>
        <source>Delete Text</source>
        <translation>刪除文字</translation>
    </message>
    <message>
        <source>after %1 s</source>
        <translation>%1 秒後</translation>
    </message>
    <message>
        <source>pop-up</source>
        <translation>彈出視窗</translation>
    </message>
    <message>
        <source>firmware with variables, menus or keys</source>
        <translation>含變數、選單或按鍵的韌體</translation>
    </message>
    <message>
        <source>The most bytes that one tick of an interface sends (default: no limit).</source>
        <translation>操作介面每次 tick 最多傳送的位元組數（預設：不限）。</translation>
    </message>
    <message>
        <source>For Arduino: the pins that are not the usual ones, such as rs=A0,e=A1,ok=8.</source>
        <translation>用於 Arduino：與預設不同的接腳，例如 rs=A0,e=A1,ok=8。</translation>
    </message>
    <message>
        <source>For Arduino: where the saved variables begin (default: 0).</source>
        <translation>用於 Arduino：儲存變數的起始位址（預設：0）。</translation>
    </message>
    <message>
        <source>a keypad shield has R/W at ground, so --rw cannot be wired</source>
        <translation>按鍵擴充板的 R/W 接地，因此 --rw 不能是 wired</translation>
    </message>
    <message>
        <source>the run ends before its last input does</source>
        <translation>執行在最後一個輸入之前就結束</translation>
    </message>
    <message>
        <source>%1 has %2 bytes, and the EEPROM of the %3 has %4</source>
        <translation>%1 有 %2 位元組，而 %3 的 EEPROM 有 %4</translation>
    </message>
    <message>
        <source>At that second, hold that pin low for 80 ms, as in &quot;0.5:7 0.9:8&quot;.</source>
        <translation>在該秒將該接腳拉低 80 ms，例如 &quot;0.5:7 0.9:8&quot;。</translation>
    </message>
    <message>
        <source>At that second, turn an encoder on those pins, as in &quot;1:6,7:-3&quot;.</source>
        <translation>在該秒轉動這些接腳上的編碼器，例如 &quot;1:6,7:-3&quot;。</translation>
    </message>
    <message>
        <source>At that second, set an analogue pin, as in &quot;0.5:A1=512&quot;.</source>
        <translation>在該秒設定類比接腳，例如 &quot;0.5:A1=512&quot;。</translation>
    </message>
    <message>
        <source>Keep the EEPROM in this file, from one run to the next.</source>
        <translation>將 EEPROM 保存在此檔案，供下次執行使用。</translation>
    </message>
    <message>
        <source>Give a variable this value, as in temp=30. It may be repeated.</source>
        <translation>給變數這個值，例如 temp=30。可重複指定。</translation>
    </message>
    <message>
        <source>Line %1 is &quot;%2&quot;, where %3 has &quot;%4&quot;.</source>
        <translation>第 %1 行是「%2」，而 %3 是「%4」。</translation>
    </message>
    <message>
        <source>give either --keys or --script</source>
        <translation>請指定 --keys 或 --script 其中之一</translation>
    </message>
    <message>
        <source>Run the interface from a script of keys, and show where it ends.</source>
        <translation>依按鍵指令稿執行操作介面，並顯示最後的狀態。</translation>
    </message>
    <message>
        <source>Words such as &quot;ok down cw wait:500 temp=30 open:alarm&quot;.</source>
        <translation>例如 &quot;ok down cw wait:500 temp=30 open:alarm&quot; 的字詞。</translation>
    </message>
    <message>
        <source>A file of such words.</source>
        <translation>含有這類字詞的檔案。</translation>
    </message>
    <message>
        <source>The screen to start at (default: the first).</source>
        <translation>起始畫面（預設：第一個）。</translation>
    </message>
    <message>
        <source>Exit with 1 unless the glass, or the format&apos;s lines, are as in this file.</source>
        <translation>除非顯示內容或該格式的各行與此檔案相同，否則以 1 結束。</translation>
    </message>
    <message>
        <source>%1 is editable, but the key &quot;ok&quot; has another job here.</source>
        <translation>%1 可編輯，但按鍵「ok」在此另有用途。</translation>
    </message>
    <message>
        <source>Let another key or an entry edit it.</source>
        <translation>請讓其他按鍵或項目來編輯它。</translation>
    </message>
    <message>
        <source>%1 has your changes and was kept, so it may lack new actions, or still have another address, class or pins. Correct those and delete its last comment, or delete the file and export again.</source>
        <translation>%1 含有您的變更而被保留，因此可能缺少新的動作，或仍是舊的位址、類別或接腳。請修正後刪除最後一段註解，或刪除該檔案再重新匯出。</translation>
    </message>
    <message>
        <source>goes back on: %1</source>
        <translation>返回方式：%1</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; cannot be reversed here.</source>
        <translation>欄位「%1」在此無法反白。</translation>
    </message>
    <message>
        <source>That takes a graphic module, with both layers on and a mode other than AND.</source>
        <translation>需要圖形模組、兩個圖層都開啟，且模式不是 AND。</translation>
    </message>
    <message>
        <source>Some of its first samples lie outside its limits.</source>
        <translation>部分初始樣本超出範圍。</translation>
    </message>
    <message>
        <source>Give the variable limits, or the field a range of its own.</source>
        <translation>請為變數設定上下限，或為欄位設定自己的範圍。</translation>
    </message>
    <message>
        <source>%1 shows &quot;%2&quot;, which is not a series.</source>
        <translation>%1 顯示的「%2」不是數列。</translation>
    </message>
    <message>
        <source>%1 changes the series &quot;%2&quot;, which only the firmware can.</source>
        <translation>%1 會變更數列「%2」，但只有韌體能這麼做。</translation>
    </message>
    <message>
        <source>There are %1 series, and the limit is %2.</source>
        <translation>共有 %1 個數列，上限為 %2。</translation>
    </message>
    <message>
        <source>There are %1 free areas, and the limit is %2.</source>
        <translation>共有 %1 個自由區域，上限為 %2。</translation>
    </message>
    <message>
        <source>Name a picture of the library instead.</source>
        <translation>請改用圖庫中圖片的名稱。</translation>
    </message>
    <message>
        <source>It has no room for its samples.</source>
        <translation>沒有空間繪製樣本。</translation>
    </message>
    <message>
        <source>Make it larger.</source>
        <translation>請加大。</translation>
    </message>
    <message>
        <source>It has %1 columns, so it skips some samples of its series.</source>
        <translation>只有 %1 欄，因此會略過數列的部分樣本。</translation>
    </message>
    <message>
        <source>Widen it, or shorten the series.</source>
        <translation>請加寬，或縮短數列。</translation>
    </message>
    <message>
        <source>A label that scrolls has at most %1 characters.</source>
        <translation>捲動的標籤最多 %1 個字元。</translation>
    </message>
    <message>
        <source>Shorten it, or let it wrap.</source>
        <translation>請縮短，或改為換行。</translation>
    </message>
    <message>
        <source>The graphics change where field &quot;%1&quot; is reversed.</source>
        <translation>欄位「%1」反白之處的圖形會變動。</translation>
    </message>
    <message>
        <source>Gauge &quot;%1&quot; is too small to read.</source>
        <translation>儀表「%1」太小，無法讀取。</translation>
    </message>
    <message>
        <source>A zone of gauge &quot;%1&quot; is empty, or lies off its scale.</source>
        <translation>儀表「%1」的某個區段是空的，或在刻度之外。</translation>
    </message>
    <message>
        <source>Change its ends, or delete it.</source>
        <translation>請變更其兩端，或將其刪除。</translation>
    </message>
    <message>
        <source>Chart &quot;%1&quot; shows no series.</source>
        <translation>圖表「%1」沒有顯示數列。</translation>
    </message>
    <message>
        <source>Chart &quot;%1&quot; is longer than the limit of %2 cells.</source>
        <translation>圖表「%1」超過 %2 格的上限。</translation>
    </message>
    <message>
        <source>There is no component &quot;%1&quot;.</source>
        <translation>沒有元件「%1」。</translation>
    </message>
    <message>
        <source>Field &quot;%1&quot; has no range.</source>
        <translation>欄位「%1」沒有範圍。</translation>
    </message>
    <message>
        <source>Make its maximum larger than its minimum.</source>
        <translation>請讓最大值大於最小值。</translation>
    </message>
    <message>
        <source>A component cannot hold another; detach the inner one first</source>
        <translation>元件不能包含另一個元件；請先分離內層的元件</translation>
    </message>
    <message>
        <source>A master or a component has one frame; add frames to a screen instead</source>
        <translation>母片或元件只有一個影格；請改在畫面上新增影格</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a component. Detach it first</source>
        <translation>「%1」是元件。請先分離</translation>
    </message>
    <message>
        <source>group</source>
        <translation>群組</translation>
    </message>
    <message>
        <source>Indicator</source>
        <translation>指示器</translation>
    </message>
    <message>
        <source>Gauge</source>
        <translation>儀表</translation>
    </message>
    <message>
        <source>Sparkline</source>
        <translation>走勢圖</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>圖表</translation>
    </message>
    <message>
        <source>Scroll bar</source>
        <translation>捲軸</translation>
    </message>
    <message>
        <source>Free area</source>
        <translation>自由區域</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>元件</translation>
    </message>
    <message>
        <source>A project holds at most %1 pictures</source>
        <translation>專案最多可有 %1 張圖片</translation>
    </message>
    <message>
        <source>there is no picture &quot;%1&quot;</source>
        <translation>沒有圖片「%1」</translation>
    </message>
    <message>
        <source>Select some text or fields first</source>
        <translation>請先選取文字或欄位</translation>
    </message>
    <message>
        <source>component</source>
        <translation>元件</translation>
    </message>
    <message>
        <source>Only a screen can lie on a master</source>
        <translation>只有畫面能使用母片</translation>
    </message>
    <message>
        <source>master</source>
        <translation>母片</translation>
    </message>
    <message>
        <source>An array has at most %1 members</source>
        <translation>陣列最多有 %1 個成員</translation>
    </message>
    <message>
        <source>a picture has at least one dot</source>
        <translation>圖片至少要有一個點</translation>
    </message>
    <message>
        <source>there is no label &quot;%1&quot; to override</source>
        <translation>沒有可覆寫的標籤「%1」</translation>
    </message>
    <message>
        <source>there is no master &quot;%1&quot;</source>
        <translation>沒有母片「%1」</translation>
    </message>
    <message>
        <source>a component cannot hold another</source>
        <translation>元件不能包含另一個元件</translation>
    </message>
    <message>
        <source>there is no component &quot;%1&quot;</source>
        <translation>沒有元件「%1」</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is none of: dot X Y, line X Y X Y, box X Y WIDTH HEIGHT, inverse X Y WIDTH HEIGHT, text X Y WORDS</source>
        <translation>「%1」不是下列任何一種：dot X Y, line X Y X Y, box X Y 寬 高, inverse X Y 寬 高, text X Y 文字</translation>
    </message>
    <message>
        <source>There is no free area &quot;%1&quot;</source>
        <translation>沒有自由區域「%1」</translation>
    </message>
    <message>
        <source>Picture Library</source>
        <translation>圖庫</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜尋</translation>
    </message>
    <message>
        <source>Size of the icons</source>
        <translation>圖示大小</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>圖片</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>樣式</translation>
    </message>
    <message>
        <source>Needle</source>
        <translation>指針</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>弧</translation>
    </message>
    <message>
        <source>Starts at</source>
        <translation>起始角</translation>
    </message>
    <message>
        <source>Clockwise from the top</source>
        <translation>從頂端起順時針計算</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>掃角</translation>
    </message>
    <message>
        <source>And</source>
        <translation>以及</translation>
    </message>
    <message>
        <source>No second trace</source>
        <translation>沒有第二條曲線</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>填滿</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>長條</translation>
    </message>
    <message>
        <source>Sweeps, and does not scroll</source>
        <translation>掃描而不捲動</translation>
    </message>
    <message>
        <source>Its range follows the samples</source>
        <translation>範圍隨樣本調整</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>寬度</translation>
    </message>
    <message>
        <source>Takes one slot, which is reloaded</source>
        <translation>只用一個槽位並重新載入</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>Divisions</source>
        <translation>分格</translation>
    </message>
    <message>
        <source>Fills from zero, both ways</source>
        <translation>從零向兩側填滿</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Ticks</source>
        <translation>刻度</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>格線</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>刻度數字</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>區段 %1</translation>
    </message>
    <message>
        <source>Remove It</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>from</source>
        <translation>從</translation>
    </message>
    <message>
        <source>Mark a Zone</source>
        <translation>標示區段</translation>
    </message>
    <message>
        <source>In view</source>
        <translation>可見數</translation>
    </message>
    <message>
        <source>How many are in view at once, which gives the length of its thumb</source>
        <translation>一次可見的數量，決定滑塊的長度</translation>
    </message>
    <message>
        <source>The firmware writes texts in it</source>
        <translation>韌體會在其中寫文字</translation>
    </message>
    <message>
        <source>Your firmware draws here, with dots, lines, boxes and texts.</source>
        <translation>您的韌體會在此繪製點、線、方塊和文字。</translation>
    </message>
    <message>
        <source>Reversed if</source>
        <translation>反白條件</translation>
    </message>
    <message>
        <source>Write a glyph or an icon by its name in braces, such as {bell}, or on dots a picture, such as {bell-8}.</source>
        <translation>以大括號括住名稱來寫入字形或圖示，例如 {bell}；在點上則可寫入圖片，例如 {bell-8}。</translation>
    </message>
    <message>
        <source>A scroll bar takes their place</source>
        <translation>改用捲軸</translation>
    </message>
    <message>
        <source>Its pictures</source>
        <translation>其圖片</translation>
    </message>
    <message>
        <source>Remove This One</source>
        <translation>移除這張</translation>
    </message>
    <message>
        <source>Move It Earlier</source>
        <translation>往前移</translation>
    </message>
    <message>
        <source>Move It Later</source>
        <translation>往後移</translation>
    </message>
    <message>
        <source>Add from the Library…</source>
        <translation>從圖庫新增…</translation>
    </message>
    <message>
        <source>Add a Picture…</source>
        <translation>新增圖片…</translation>
    </message>
    <message>
        <source>Add the Dots Painted under It</source>
        <translation>加入畫在下方的點</translation>
    </message>
    <message>
        <source>No dots are painted under this field. Paint its next picture there first.</source>
        <translation>此欄位下方沒有畫任何點。請先在那裡畫下一張圖片。</translation>
    </message>
    <message>
        <source>Add a Blank</source>
        <translation>新增空白</translation>
    </message>
    <message>
        <source>Name it to reuse it</source>
        <translation>命名後即可重複使用</translation>
    </message>
    <message>
        <source>A picture with a name is in the library, and a change to it shows wherever it is used.</source>
        <translation>具名圖片位於圖庫中，變更會出現在所有使用之處。</translation>
    </message>
    <message>
        <source>Draw on It</source>
        <translation>在上面繪製</translation>
    </message>
    <message>
        <source>Crop and Dither…</source>
        <translation>裁切與遞色…</translation>
    </message>
    <message>
        <source>This is a master. Screens that lie on it: %1. Each can give its labels other texts.</source>
        <translation>這是母片。使用它的畫面：%1。每個畫面都能為其標籤指定不同的文字。</translation>
    </message>
    <message>
        <source>This is a component. Screens that have it: %1. Each place can give it other texts and variables.</source>
        <translation>這是元件。含有它的畫面：%1。每一處都能指定不同的文字和變數。</translation>
    </message>
    <message>
        <source>Change Text</source>
        <translation>變更文字</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>母片</translation>
    </message>
    <message>
        <source>Change Master</source>
        <translation>變更母片</translation>
    </message>
    <message>
        <source>Edit the Component</source>
        <translation>編輯元件</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>索引</translation>
    </message>
    <message>
        <source>It is added wherever the component shows a member of an array.</source>
        <translation>元件顯示陣列成員時，會加上此數。</translation>
    </message>
    <message>
        <source>Its variables</source>
        <translation>其變數</translation>
    </message>
    <message>
        <source>Its texts</source>
        <translation>其文字</translation>
    </message>
    <message>
        <source>A label shows a picture by its name in braces, such as {bell-8}.</source>
        <translation>以大括號括住名稱，標籤即可顯示圖片，例如 {bell-8}。</translation>
    </message>
    <message>
        <source>Too long</source>
        <translation>過長時</translation>
    </message>
    <message>
        <source>Stays on its line</source>
        <translation>維持一行</translation>
    </message>
    <message>
        <source>Wraps</source>
        <translation>換行</translation>
    </message>
    <message>
        <source>Scrolls</source>
        <translation>捲動</translation>
    </message>
    <message>
        <source>Turned</source>
        <translation>旋轉</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
    <message>
        <source>90° right</source>
        <translation>向右 90°</translation>
    </message>
    <message>
        <source>Upside down</source>
        <translation>上下顛倒</translation>
    </message>
    <message>
        <source>90° left</source>
        <translation>向左 90°</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>No screen uses it.</source>
        <translation>沒有畫面使用它。</translation>
    </message>
    <message>
        <source>Used on: %1.</source>
        <translation>使用於：%1。</translation>
    </message>
    <message>
        <source>In a label or a menu entry, write {%1}.</source>
        <translation>在標籤或選單項目中寫 {%1}。</translation>
    </message>
    <message>
        <source>give --height or --size, not both</source>
        <translation>--height 和 --size 只能擇一</translation>
    </message>
    <message>
        <source>For an outline font: the most rows that a line may have.</source>
        <translation>用於外框字型：一行最多的點列數。</translation>
    </message>
    <message>
        <source>For an outline font: how many per cent of a dot make it dark.</source>
        <translation>用於外框字型：覆蓋百分之多少時該點為暗點。</translation>
    </message>
    <message>
        <source>For an outline font: do not fit its stems to the dots.</source>
        <translation>用於外框字型：不讓筆畫對齊點。</translation>
    </message>
    <message>
        <source>there is no reset pulse on /RES</source>
        <translation>/RES 上沒有重設脈衝</translation>
    </message>
    <message>
        <source>The chip needs one after power-on, and may stay blank without it. If your board makes the pulse itself, leave that pin out of the wiring.</source>
        <translation>晶片通電後需要重設，否則可能一片空白。若電路板會自行產生脈衝，請從接線中去掉該接腳。</translation>
    </message>
    <message>
        <source>Send %1.</source>
        <translation>請傳送 %1。</translation>
    </message>
    <message>
        <source>RAM is written, but the display is never switched on</source>
        <translation>已寫入 RAM，但顯示從未開啟</translation>
    </message>
    <message>
        <source>the display is off at the end</source>
        <translation>結束時顯示是關閉的</translation>
    </message>
    <message>
        <source>The screens&apos; pictures take more than 64 KB, which is all that the firmware can address; use fewer frames, or simpler pictures</source>
        <translation>各畫面的圖片超過 64 KB，這是韌體可定址的上限；請減少影格或簡化圖片</translation>
    </message>
    <message>
        <source>expected an I2C address in hex, from 08 to 77</source>
        <translation>應為 08 到 77 的十六進位 I2C 位址</translation>
    </message>
    <message>
        <source>the %1 drives at most %2 dots</source>
        <translation>%1 最多可驅動 %2 點</translation>
    </message>
    <message>
        <source>the %1 has only one way to wire its glass</source>
        <translation>%1 的面板只有一種接法</translation>
    </message>
    <message>
        <source>page %1, column %2</source>
        <translation>第 %1 頁，第 %2 欄</translation>
    </message>
    <message>
        <source>nowhere</source>
        <translation>無</translation>
    </message>
    <message>
        <source>Read the fetched byte, %1, and fetch that of %2</source>
        <translation>讀取已擷取的位元組 %1，並擷取 %2 的位元組</translation>
    </message>
    <message>
        <source>Set the low four bits of the column to %1</source>
        <translation>將欄的低四位元設為 %1</translation>
    </message>
    <message>
        <source>Set the high four bits of the column to %1</source>
        <translation>將欄的高四位元設為 %1</translation>
    </message>
    <message>
        <source>Set the start line to %1</source>
        <translation>將起始列設為 %1</translation>
    </message>
    <message>
        <source>Set the page to %1</source>
        <translation>將頁設為 %1</translation>
    </message>
    <message>
        <source>Mirrored rows: %1</source>
        <translation>列鏡射：%1</translation>
    </message>
    <message>
        <source>Mirrored columns: %1</source>
        <translation>欄鏡射：%1</translation>
    </message>
    <message>
        <source>All dots set: %1</source>
        <translation>全部點亮：%1</translation>
    </message>
    <message>
        <source>Inverse: %1</source>
        <translation>反白：%1</translation>
    </message>
    <message>
        <source>Set the contrast</source>
        <translation>設定對比</translation>
    </message>
    <message>
        <source>Begin read-modify-write</source>
        <translation>開始讀取－修改－寫入</translation>
    </message>
    <message>
        <source>End read-modify-write</source>
        <translation>結束讀取－修改－寫入</translation>
    </message>
    <message>
        <source>No operation</source>
        <translation>無動作</translation>
    </message>
    <message>
        <source>This glass is upright with %1 and %2.</source>
        <translation>此面板在 %1 與 %2 時為正向。</translation>
    </message>
    <message>
        <source>the picture is mirrored, since only one of the two flips suits this glass</source>
        <translation>兩個翻轉設定只有一個適合此面板，因此畫面呈鏡像</translation>
    </message>
    <message>
        <source>A0 or A1 came after the last picture, which it does not mirror</source>
        <translation>A0 或 A1 在最後一幅畫面之後才送出，不會鏡射該畫面</translation>
    </message>
    <message>
        <source>It changes only later writes, so send the picture again.</source>
        <translation>它只影響之後的寫入，請重新傳送畫面。</translation>
    </message>
    <message>
        <source>the picture is upside down</source>
        <translation>畫面上下顛倒</translation>
    </message>
    <message>
        <source>the top and bottom halves are swapped, since the start line is %1</source>
        <translation>起始列為 %1，因此上下兩半互換</translation>
    </message>
    <message>
        <source>The code is for other glass. This one needs %1.</source>
        <translation>此程式碼是給其他面板用的。此面板需要 %1。</translation>
    </message>
    <message>
        <source>%1: argument %2 is %3</source>
        <translation>%1：引數 %2 為 %3</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>對比</translation>
    </message>
    <message>
        <source>Inverse</source>
        <translation>反白</translation>
    </message>
    <message>
        <source>All dots set</source>
        <translation>全部點亮</translation>
    </message>
    <message>
        <source>Mirrored columns</source>
        <translation>欄鏡射</translation>
    </message>
    <message>
        <source>Mirrored rows</source>
        <translation>列鏡射</translation>
    </message>
    <message>
        <source>Start line</source>
        <translation>起始列</translation>
    </message>
    <message>
        <source>The code is for glass that is wired in another way. Choose the driver&apos;s set-up for this module.</source>
        <translation>此程式碼是給接法不同的面板用的。請在驅動程式中選擇此模組的設定。</translation>
    </message>
    <message>
        <source>a whole frame is sent in one run, and only one page is drawn, since the page does not count on</source>
        <translation>整個畫面一次送出，但頁不會自動遞增，因此只畫出一頁</translation>
    </message>
    <message>
        <source>Set the page and the column before each row of bytes.</source>
        <translation>請在每列位元組之前設定頁與欄。</translation>
    </message>
    <message>
        <source>A5 is left on, which sets all dots whatever RAM holds</source>
        <translation>A5 仍有效，無論 RAM 內容為何都會點亮所有點</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes no value</source>
        <translation>「%1」不接受值</translation>
    </message>
    <message>
        <source>an I2C address of seven bits, in hex</source>
        <translation>七位元的十六進位 I2C 位址</translation>
    </message>
    <message>
        <source>&quot;select&quot; takes 1, 2, 3, both or all</source>
        <translation>「select」接受 1、2、3、both 或 all</translation>
    </message>
    <message>
        <source>The cell font has no %1, and there is no glyph for it.</source>
        <translation>字格字型沒有 %1，也沒有它的字形。</translation>
    </message>
    <message>
        <source>%1 cannot be driven by &quot;%2&quot;; it has %3</source>
        <translation>%1 無法以「%2」驅動；它有 %3</translation>
    </message>
    <message>
        <source>painted dots</source>
        <translation>繪製的點</translation>
    </message>
    <message>
        <source>the cursor</source>
        <translation>游標</translation>
    </message>
    <message>
        <source>typed text</source>
        <translation>輸入的文字</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>以及另外 %1 項</translation>
    </message>
    <message>
        <source>Parts of this screen do not fit on the glass: %1.</source>
        <translation>此畫面有些部分放不進顯示區：%1。</translation>
    </message>
    <message>
        <source>They are kept in the project; move them in, or choose a larger module.</source>
        <translation>它們仍保留在專案中；請將它們移入，或選擇較大的模組。</translation>
    </message>
    <message>
        <source>A part of the place of a band</source>
        <translation>條帶位置的一部分</translation>
    </message>
    <message>
        <source>Set the column to %1</source>
        <translation>將欄設為 %1</translation>
    </message>
    <message>
        <source>Controller %1</source>
        <translation>控制器 %1</translation>
    </message>
    <message>
        <source>%1, start line %2, page %3, column %4</source>
        <translation>%1，起始列 %2，第 %3 頁，第 %4 欄</translation>
    </message>
    <message>
        <source>this is an ST7920 driver on a KS0108</source>
        <translation>這是在 KS0108 上使用 ST7920 的驅動程式</translation>
    </message>
    <message>
        <source>The boards look alike. One with pins marked CS1 and CS2 has a KS0108, and one with PSB an ST7920.</source>
        <translation>兩種電路板外觀相似。標有 CS1 與 CS2 接腳的是 KS0108，標有 PSB 的是 ST7920。</translation>
    </message>
    <message>
        <source>all data goes to several chips at once, so the halves are alike</source>
        <translation>所有資料同時送到多個晶片，因此兩半相同</translation>
    </message>
    <message>
        <source>Select one chip at a time. The selects may be active low.</source>
        <translation>請一次只選取一個晶片。選取線可能是低電位有效。</translation>
    </message>
    <message>
        <source>each page is filled from the right chip first, so the halves are swapped</source>
        <translation>每一頁都先寫右側晶片，因此左右互換</translation>
    </message>
    <message>
        <source>Exchange CS1 and CS2, or give the driver the other polarity.</source>
        <translation>請對調 CS1 與 CS2，或讓驅動程式改用相反的極性。</translation>
    </message>
    <message>
        <source>128 bytes are written to one chip, so the right half lands on the left</source>
        <translation>128 個位元組寫入同一個晶片，因此右半落在左側</translation>
    </message>
    <message>
        <source>Select the next chip after 64 bytes, and set its page and column.</source>
        <translation>請在 64 個位元組後選取下一個晶片，並設定其頁與欄。</translation>
    </message>
    <message>
        <source>3F or the start line has reached only some of the chips, so one half is blank or scrolls alone</source>
        <translation>3F 或起始列只送到部分晶片，因此有一半空白或單獨捲動</translation>
    </message>
    <message>
        <source>Each chip has its own. Send them to all.</source>
        <translation>每個晶片各有自己的設定。請傳送給所有晶片。</translation>
    </message>
    <message>
        <source>blank</source>
        <translation>空白</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>inverse</source>
        <translation>反白</translation>
    </message>
    <message>
        <source>all dots set</source>
        <translation>全部點亮</translation>
    </message>
    <message>
        <source>power %1, %2 addressing, %3</source>
        <translation>電源%1，%2定址，%3</translation>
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
        <translation>擴充指令</translation>
    </message>
    <message>
        <source>basic commands</source>
        <translation>基本指令</translation>
    </message>
    <message>
        <source>rows of 84 bytes are sent with vertical addressing, so their columns scatter downwards</source>
        <translation>84 位元組的列以垂直定址送出，因此各欄向下散開</translation>
    </message>
    <message>
        <source>a run of %1 bytes is of a bitmap that is wider than 84 dots, so the picture is sheared</source>
        <translation>連續 %1 個位元組屬於寬度超過 84 點的點陣圖，因此畫面歪斜</translation>
    </message>
    <message>
        <source>A frame is 6 banks of 84 bytes.</source>
        <translation>一個畫面是 6 組各 84 位元組。</translation>
    </message>
    <message>
        <source>frames that are not 504 bytes follow each other with no address, so each starts further on</source>
        <translation>非 504 位元組的畫面未設位址就接連送出，因此起點逐次後移</translation>
    </message>
    <message>
        <source>Function: %1</source>
        <translation>功能：%1</translation>
    </message>
    <message>
        <source>Set the contrast to %1</source>
        <translation>將對比設為 %1</translation>
    </message>
    <message>
        <source>Set the bias to %1</source>
        <translation>將偏壓設為 %1</translation>
    </message>
    <message>
        <source>Set the temperature coefficient to %1</source>
        <translation>將溫度係數設為 %1</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>偏壓</translation>
    </message>
    <message>
        <source>an address is sent in the extended set, where a column changes the contrast instead</source>
        <translation>位址在擴充指令集中送出，此時欄位址會改變對比</translation>
    </message>
    <message>
        <source>Send 20 after setting the contrast.</source>
        <translation>請在設定對比後傳送 20。</translation>
    </message>
    <message>
        <source>the chip is still powered down, as after its reset</source>
        <translation>晶片仍處於重設後的省電狀態</translation>
    </message>
    <message>
        <source>Begin with %1.</source>
        <translation>請先從 %1 開始。</translation>
    </message>
    <message>
        <source>the contrast is 0, so the glass stays blank; in the basic set its command is taken for a column</source>
        <translation>對比為 0，因此面板一片空白；在基本指令集中，該指令會被當成欄位址</translation>
    </message>
    <message>
        <source>the contrast gives %1 V, so the glass is all dark</source>
        <translation>對比產生 %1 V，因此面板全黑</translation>
    </message>
    <message>
        <source>09 is left on, which sets all dots whatever RAM holds</source>
        <translation>09 仍有效，無論 RAM 內容為何都會點亮所有點</translation>
    </message>
    <message>
        <source>a PCD8544 has glass of 84x48 dots</source>
        <translation>PCD8544 的面板為 84x48 點</translation>
    </message>
    <message>
        <source>by pages</source>
        <translation>逐頁</translation>
    </message>
    <message>
        <source>Charge pump</source>
        <translation>電荷泵</translation>
    </message>
    <message>
        <source>%1, on alternate pads, offset %2</source>
        <translation>%1，交錯接點，位移 %2</translation>
    </message>
    <message>
        <source>%1, on pads in order, offset %2</source>
        <translation>%1，循序接點，位移 %2</translation>
    </message>
    <message>
        <source>Addressing</source>
        <translation>定址</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>視窗</translation>
    </message>
    <message>
        <source>pages %1 to %2, columns %3 to %4</source>
        <translation>第 %1 至 %2 頁，第 %3 至 %4 欄</translation>
    </message>
    <message>
        <source>Scrolling</source>
        <translation>捲動</translation>
    </message>
    <message>
        <source>this is an SSD1306 driver on an SH1106, which has no windows, so only one page changes</source>
        <translation>這是在沒有視窗功能的 SH1106 上使用 SSD1306 的驅動程式，因此只有一頁會變</translation>
    </message>
    <message>
        <source>Most 1.3 inch modules have an SH1106. Choose the driver for that chip.</source>
        <translation>多數 1.3 吋模組使用 SH1106。請選擇該晶片的驅動程式。</translation>
    </message>
    <message>
        <source>the charge pump is off, so the panel stays dark</source>
        <translation>電荷泵未開啟，因此面板不會亮</translation>
    </message>
    <message>
        <source>this is the set-up of a %1x%2 panel on glass with %3 rows, so the picture is stretched, squeezed or cut</source>
        <translation>這是在 %3 列的面板上使用 %1x%2 面板的設定，因此畫面被拉長、壓扁或裁切</translation>
    </message>
    <message>
        <source>an OLED has at least 16 rows</source>
        <translation>OLED 至少有 16 列</translation>
    </message>
    <message>
        <source>this is an SSD1306 driver on an SH1106, whose glass begins at column 2, so the picture is moved by 2</source>
        <translation>這是在面板從第 2 欄開始的 SH1106 上使用 SSD1306 的驅動程式，因此畫面偏移 2 欄</translation>
    </message>
    <message>
        <source>this is an SH1106 driver on an SSD1306, whose glass begins at column 0, so the picture is moved by 2 and wraps</source>
        <translation>這是在面板從第 0 欄開始的 SSD1306 上使用 SH1106 的驅動程式，因此畫面偏移 2 欄並繞回</translation>
    </message>
    <message>
        <source>Choose the driver for the %1.</source>
        <translation>請選擇 %1 的驅動程式。</translation>
    </message>
    <message>
        <source>Set the number of rows, less one</source>
        <translation>設定列數減一</translation>
    </message>
    <message>
        <source>Set the display offset</source>
        <translation>設定顯示位移</translation>
    </message>
    <message>
        <source>Set how the rows are wired</source>
        <translation>設定各列的接法</translation>
    </message>
    <message>
        <source>Switch the charge pump</source>
        <translation>切換電荷泵</translation>
    </message>
    <message>
        <source>Set the current reference</source>
        <translation>設定參考電流</translation>
    </message>
    <message>
        <source>Set the clock</source>
        <translation>設定時脈</translation>
    </message>
    <message>
        <source>Set the pre-charge</source>
        <translation>設定預充電</translation>
    </message>
    <message>
        <source>Set the deselect level</source>
        <translation>設定非選取電位</translation>
    </message>
    <message>
        <source>Set the pump&apos;s voltage</source>
        <translation>設定電荷泵電壓</translation>
    </message>
    <message>
        <source>An SSD1306&apos;s command, which is ignored</source>
        <translation>SSD1306 的指令，會被忽略</translation>
    </message>
    <message>
        <source>Set the addressing mode</source>
        <translation>設定定址模式</translation>
    </message>
    <message>
        <source>Set the window&apos;s columns</source>
        <translation>設定視窗的欄</translation>
    </message>
    <message>
        <source>Set the window&apos;s pages</source>
        <translation>設定視窗的頁</translation>
    </message>
    <message>
        <source>Set fading</source>
        <translation>設定淡出</translation>
    </message>
    <message>
        <source>Set the zoom</source>
        <translation>設定縮放</translation>
    </message>
    <message>
        <source>Set up a scroll</source>
        <translation>設定捲動</translation>
    </message>
    <message>
        <source>Scroll by one column</source>
        <translation>捲動一欄</translation>
    </message>
    <message>
        <source>Scrolling: %1</source>
        <translation>捲動：%1</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>電源</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>電壓</translation>
    </message>
    <message>
        <source>%1 V, bias 1/%2</source>
        <translation>%1 V，偏壓 1/%2</translation>
    </message>
    <message>
        <source>the glass stays blank, since the power is only partly on: %1</source>
        <translation>電源只開啟了一部分，因此面板一片空白：%1</translation>
    </message>
    <message>
        <source>the contrast gives only %1 V, so the glass stays blank</source>
        <translation>對比只產生 %1 V，因此面板一片空白</translation>
    </message>
    <message>
        <source>The glass has 128 of the 132 columns, so changing A0 or A1 moves the first column by 4.</source>
        <translation>面板只用 132 欄中的 128 欄，因此改變 A0 或 A1 會使第一欄移動 4。</translation>
    </message>
    <message>
        <source>The code is for other glass, such as Adafruit&apos;s, which also has its top and bottom halves swapped. Choose the driver&apos;s set-up for this module.</source>
        <translation>此程式碼是給其他面板用的，例如上下兩半也互換的 Adafruit 面板。請在驅動程式中選擇此模組的設定。</translation>
    </message>
    <message>
        <source>booster %1, regulator %2, follower %3</source>
        <translation>升壓器%1，穩壓器%2，隨耦器%3</translation>
    </message>
    <message>
        <source>Set the regulator&apos;s ratio to %1</source>
        <translation>將穩壓比設為 %1</translation>
    </message>
    <message>
        <source>Power: %1</source>
        <translation>電源：%1</translation>
    </message>
    <message>
        <source>Static indicator: %1</source>
        <translation>靜態指示：%1</translation>
    </message>
    <message>
        <source>Set the booster&apos;s ratio</source>
        <translation>設定升壓比</translation>
    </message>
    <message>
        <source>Reset the address, the rows and the contrast</source>
        <translation>重設位址、列與對比</translation>
    </message>
    <message>
        <source>%1 bits, %2</source>
        <translation>%1 位元，%2</translation>
    </message>
    <message>
        <source>%1, cursor %2, blinking %3</source>
        <translation>%1，游標%2，閃爍%3</translation>
    </message>
    <message>
        <source>Set the graphic row to %1</source>
        <translation>將圖形列設為 %1</translation>
    </message>
    <message>
        <source>Reverse line %1, or put it back</source>
        <translation>反白第 %1 列，或將其還原</translation>
    </message>
    <message>
        <source>Stand by</source>
        <translation>待機</translation>
    </message>
    <message>
        <source>Set the %1 word to %2</source>
        <translation>將 %1 字組設為 %2</translation>
    </message>
    <message>
        <source>Shift the text by a word</source>
        <translation>將文字位移一個字組</translation>
    </message>
    <message>
        <source>Move the cursor by a word</source>
        <translation>將游標移動一個字組</translation>
    </message>
    <message>
        <source>Counting up: %1, shifting: %2</source>
        <translation>遞增：%1，位移：%2</translation>
    </message>
    <message>
        <source>Return to the first word of the text</source>
        <translation>回到文字的第一個字組</translation>
    </message>
    <message>
        <source>Clear the text, but not the graphics</source>
        <translation>清除文字，但不清除圖形</translation>
    </message>
    <message>
        <source>%1, graphics %2</source>
        <translation>%1，圖形%2</translation>
    </message>
    <message>
        <source>%1 row %2, byte %3</source>
        <translation>%1 第 %2 列，位元組 %3</translation>
    </message>
    <message>
        <source>%1 word %2, byte %3</source>
        <translation>%1 字組 %2，位元組 %3</translation>
    </message>
    <message>
        <source>an ST7920 has 32 or 64 rows, and a width that is a multiple of 16</source>
        <translation>ST7920 有 32 或 64 列，寬度為 16 的倍數</translation>
    </message>
    <message>
        <source>graphic addresses are sent in the basic set, so the picture goes into the text RAM</source>
        <translation>圖形位址在基本指令集中送出，因此畫面進了文字 RAM</translation>
    </message>
    <message>
        <source>graphics are written, but never switched on</source>
        <translation>已寫入圖形，但從未開啟</translation>
    </message>
    <message>
        <source>a later 34 has switched the graphics off again</source>
        <translation>之後的 34 又關閉了圖形</translation>
    </message>
    <message>
        <source>rows 32 to 63 are addressed as such, where the glass does not show them</source>
        <translation>第 32 至 63 列直接照列號定址，但面板不會顯示那裡</translation>
    </message>
    <message>
        <source>The lower half is words 8 to 15 of rows 0 to 31.</source>
        <translation>下半部是第 0 至 31 列的字組 8 至 15。</translation>
    </message>
    <message>
        <source>the picture looks like a bitmap in vertical bytes, which shows as scrambled blocks</source>
        <translation>畫面看起來是垂直位元組的點陣圖，會顯示成雜亂的方塊</translation>
    </message>
    <message>
        <source>On this chip a byte lies across, with bit 7 at the left.</source>
        <translation>此晶片的位元組是橫向的，位元 7 在左側。</translation>
    </message>
    <message>
        <source>The four rows begin at 80, 90, 88 and 98.</source>
        <translation>四列分別從 80、90、88 與 98 開始。</translation>
    </message>
    <message>
        <source>C0 is an HD44780&apos;s second row, and here it is the first again</source>
        <translation>C0 是 HD44780 的第二列，在這裡卻又是第一列</translation>
    </message>
    <message>
        <source>text runs on from the first row into the third</source>
        <translation>文字從第一列接到第三列</translation>
    </message>
    <message>
        <source>text is sent as UTF-8, whose bytes from A1 up show as Chinese glyphs</source>
        <translation>文字以 UTF-8 送出，其中 A1 以上的位元組會顯示成中文字形</translation>
    </message>
    <message>
        <source>The ROM has only ASCII and a few signs in narrow letters.</source>
        <translation>ROM 的半形字只有 ASCII 與少數符號。</translation>
    </message>
    <message>
        <source>the text has Chinese glyphs, which the studio shows as boxes</source>
        <translation>文字含有中文字形，LCD Studio 會以方框顯示</translation>
    </message>
    <message>
        <source>text cuts holes in the graphics, since the layers are combined by XOR</source>
        <translation>圖層以 XOR 合成，因此文字在圖形上挖出空洞</translation>
    </message>
    <message>
        <source>Clear the text with 01 in the basic set, or the graphics under it.</source>
        <translation>請在基本指令集中以 01 清除文字，或清除其下的圖形。</translation>
    </message>
    <message>
        <source>this is a KS0108 driver on an ST7920</source>
        <translation>這是在 ST7920 上使用 KS0108 的驅動程式</translation>
    </message>
    <message>
        <source>01 came in the extended set, where it means standby and not Clear</source>
        <translation>01 在擴充指令集中送出，此時代表待機而非清除</translation>
    </message>
    <message>
        <source>Send 30 first. Clear never erases graphics.</source>
        <translation>請先傳送 30。清除指令不會抹除圖形。</translation>
    </message>
    <message>
        <source>expected %1 texts, one for each chip, with a 0, a 1 or a - for each select line</source>
        <translation>應有 %1 段文字，每個晶片一段，每條選取線以 0、1 或 - 表示</translation>
    </message>
    <message>
        <source>no levels select chip %1 alone</source>
        <translation>沒有任何電位組合能單獨選取晶片 %1</translation>
    </message>
    <message>
        <source>a controller was selected that the module does not have</source>
        <translation>選取了模組沒有的控制器</translation>
    </message>
    <message>
        <source>two controllers were read at once</source>
        <translation>同時讀取了兩個控制器</translation>
    </message>
    <message>
        <source>%1 came over a bus that this module does not have</source>
        <translation>%1 來自此模組沒有的匯流排</translation>
    </message>
    <message>
        <source>an I2C write has %1 where a control byte belongs</source>
        <translation>I2C 寫入在應為控制位元組之處出現 %1</translation>
    </message>
    <message>
        <source>the argument of command %1 was sent as data, so the next command takes its place</source>
        <translation>指令 %1 的引數被當成資料送出，因此下一個指令取代了它</translation>
    </message>
    <message>
        <source>RAM is written while a scroll runs, so the picture creeps or tears</source>
        <translation>捲動期間寫入 RAM，因此畫面會漂移或撕裂</translation>
    </message>
    <message>
        <source>data is written before the page and the column are set</source>
        <translation>尚未設定頁與欄就寫入資料</translation>
    </message>
    <message>
        <source>data is written straight after a read, which has moved the column on</source>
        <translation>讀取已使欄前進，卻緊接著寫入資料</translation>
    </message>
    <message>
        <source>a byte came %1 µs after the one before; the datasheet asks for %2 µs</source>
        <translation>位元組在前一個之後 %1 µs 就送達；規格書要求 %2 µs</translation>
    </message>
    <message>
        <source>the serial clock has a period of %1 ns</source>
        <translation>序列時脈的週期為 %1 ns</translation>
    </message>
    <message>
        <source>White OLED</source>
        <translation>白色 OLED</translation>
    </message>
    <message>
        <source>Blue OLED</source>
        <translation>藍色 OLED</translation>
    </message>
    <message>
        <source>Blue OLED with a yellow band</source>
        <translation>帶黃色條的藍色 OLED</translation>
    </message>
    <message>
        <source>The picture of %1 cannot be turned upside down</source>
        <translation>%1 的畫面無法上下顛倒</translation>
    </message>
    <message>
        <source>The contrast cannot be %1; on %2 it is from 0 to %3</source>
        <translation>對比不能是 %1；在 %2 上的範圍是 0 到 %3</translation>
    </message>
    <message>
        <source>Your own modules</source>
        <translation>您自己的模組</translation>
    </message>
    <message>
        <source>Character LCDs</source>
        <translation>字元型 LCD</translation>
    </message>
    <message>
        <source>OLEDs</source>
        <translation>OLED</translation>
    </message>
    <message>
        <source>Graphic LCDs</source>
        <translation>繪圖型 LCD</translation>
    </message>
    <message>
        <source>Any other display</source>
        <translation>其他顯示器</translation>
    </message>
    <message>
        <source>Serial, with PSB low</source>
        <translation>序列，PSB 為低電位</translation>
    </message>
    <message>
        <source>Any display of %1×%2</source>
        <translation>任意顯示器 %1×%2</translation>
    </message>
    <message>
        <source>%1×%2 dots, through a library</source>
        <translation>%1×%2 點，透過程式庫</translation>
    </message>
    <message>
        <source>This is a 3.3 V part, which 5 V can destroy. Supply it from 3.3 V, and give each signal of a 5 V board a level shifter.</source>
        <translation>這是 3.3 V 元件，5 V 可能將它燒毀。請以 3.3 V 供電，5 V 開發板的每個訊號都要經過電位轉換器。</translation>
    </message>
    <message>
        <source>Pin %1, PSB, is low for the serial line and high for parallel. Some boards tie it already, and wiring it the other way then shorts the supply, so measure it first.</source>
        <translation>接腳 %1（PSB）在序列時為低電位，並列時為高電位。有些電路板已將它接死，反接會使電源短路，請先量測。</translation>
    </message>
    <message>
        <source>Boards that look alike have the two supply pins in either order, and the wrong one destroys them. Go by the print on yours.</source>
        <translation>外觀相同的電路板，兩支電源接腳的順序可能相反，接錯會燒毀。請以您板上的印字為準。</translation>
    </message>
    <message>
        <source>Its sizes and its order of pins are typical ones, so compare them with your own module&apos;s.</source>
        <translation>其尺寸與接腳順序為典型值，請與您的模組比對。</translation>
    </message>
    <message>
        <source>The studio&apos;s own letters</source>
        <translation>LCD Studio 自有的字元</translation>
    </message>
    <message>
        <source>The driver &quot;%1&quot; is for the module &quot;bitmap&quot;, and %2 has a driver of its own; leave it out</source>
        <translation>驅動程式「%1」是給模組「bitmap」用的，%2 有自己的驅動程式；請勿指定</translation>
    </message>
    <message>
        <source>The driver &quot;%1&quot; works one HD44780, and not %2; leave it out</source>
        <translation>驅動程式「%1」用於單一 HD44780，不適用於 %2；請不要指定</translation>
    </message>
    <message>
        <source>Wait after each byte, or read the busy flag.</source>
        <translation>請在每個位元組後等待，或讀取忙碌旗標。</translation>
    </message>
    <message>
        <source>Choose a slower clock.</source>
        <translation>請選擇較慢的時脈。</translation>
    </message>
    <message>
        <source>After the address, send 00 before commands and 40 before data. Without it, pictures run as commands.</source>
        <translation>位址之後，指令前請傳送 00，資料前請傳送 40。否則圖片會被當成指令執行。</translation>
    </message>
    <message>
        <source>Arguments are commands too, with D/C low.</source>
        <translation>引數也是指令，D/C 須為低電位。</translation>
    </message>
    <message>
        <source>Stop the scroll with 2E, and then send the whole picture again.</source>
        <translation>請以 2E 停止捲動，再重新傳送整個畫面。</translation>
    </message>
    <message>
        <source>Set the column again before writing.</source>
        <translation>寫入前請重新設定欄。</translation>
    </message>
    <message>
        <source>After setting the address, read twice and use the second byte.</source>
        <translation>設定位址後請讀取兩次，並使用第二個位元組。</translation>
    </message>
    <message>
        <source>Keep within the glass, and set the address anew for each page.</source>
        <translation>請保持在顯示區內，並為每一頁重新設定位址。</translation>
    </message>
    <message>
        <source>No voltage for the glass</source>
        <translation>面板沒有驅動電壓</translation>
    </message>
    <message>
        <source>Contrast out of range</source>
        <translation>對比超出範圍</translation>
    </message>
    <message>
        <source>Driver for another controller</source>
        <translation>其他控制器的驅動程式</translation>
    </message>
    <message>
        <source>Set-up for other glass</source>
        <translation>其他面板的設定</translation>
    </message>
    <message>
        <source>Picture turned or mirrored</source>
        <translation>畫面旋轉或鏡射</translation>
    </message>
    <message>
        <source>Picture sent in the wrong order</source>
        <translation>畫面的傳送順序錯誤</translation>
    </message>
    <message>
        <source>Chips selected wrongly</source>
        <translation>晶片選取錯誤</translation>
    </message>
    <message>
        <source>I2C writes framed wrongly</source>
        <translation>I2C 寫入格式錯誤</translation>
    </message>
    <message>
        <source>the control byte 40 comes again within each write, and shows as a stray column</source>
        <translation>控制位元組 40 在每次寫入中重複出現，顯示成多餘的一欄</translation>
    </message>
    <message>
        <source>Send it once, straight after the address.</source>
        <translation>請只在位址之後傳送一次。</translation>
    </message>
    <message>
        <source>every write of data ends after 32 bytes, and the rest of the picture never arrives</source>
        <translation>每次資料寫入都在 32 個位元組後結束，其餘畫面從未送達</translation>
    </message>
    <message>
        <source>The Wire library of an AVR holds no more. Cut the data into writes of that size.</source>
        <translation>AVR 的 Wire 程式庫只能容納這麼多。請將資料切成該大小分次寫入。</translation>
    </message>
    <message>
        <source>the driver calls the wrong I2C address, %1, where nothing answers</source>
        <translation>驅動程式呼叫了錯誤的 I2C 位址 %1，該處沒有回應</translation>
    </message>
    <message>
        <source>Boards print the address doubled. Give the driver %1.</source>
        <translation>電路板上印的是兩倍的位址。請給驅動程式 %1。</translation>
    </message>
    <message>
        <source>This module answers at %1, as its jumper is set.</source>
        <translation>此模組依跳線設定在 %1 回應。</translation>
    </message>
    <message>
        <source>/RES is left low, which holds the display in reset</source>
        <translation>/RES 一直是低電位，使顯示器停在重設狀態</translation>
    </message>
    <message>
        <source>Pulse it low, and then keep it high.</source>
        <translation>請先送一個低電位脈衝，再保持高電位。</translation>
    </message>
    <message>
        <source>the clock runs while the display is not selected</source>
        <translation>顯示器未被選取時，時脈仍在運作</translation>
    </message>
    <message>
        <source>On an ST7920&apos;s serial line, RS is the select and no D/C line, and it selects when it is high.</source>
        <translation>在 ST7920 的序列線上，RS 是選取線而非 D/C 線，高電位時為選取。</translation>
    </message>
    <message>
        <source>Keep /CS low and /RES high while sending.</source>
        <translation>傳送時請保持 /CS 為低電位、/RES 為高電位。</translation>
    </message>
    <message>
        <source>The bridge finds no display on I2C. Check its supply, SDA and SCL</source>
        <translation>橋接器在 I2C 上找不到顯示器。請檢查其電源、SDA 與 SCL</translation>
    </message>
    <message>
        <source>The bridge on this board is from an earlier version, and cannot drive this display. Flash the bridge anew</source>
        <translation>此開發板上的橋接器是舊版，無法驅動此顯示器。請重新燒錄橋接器</translation>
    </message>
    <message>
        <source>level shifter</source>
        <translation>電位轉換器</translation>
    </message>
    <message>
        <source>one end of that pot</source>
        <translation>該可變電阻的一端</translation>
    </message>
    <message>
        <source>%1 is only a size, with no controller to send to. Choose your real module, or export it</source>
        <translation>%1 只是一個尺寸，沒有可傳送的控制器。請選擇實際的模組，或將它匯出</translation>
    </message>
    <message>
        <source>The bridge only writes to the %1, so it cannot read the display back</source>
        <translation>橋接器對 %1 只會寫入，因此無法讀回顯示內容</translation>
    </message>
    <message>
        <source>%1 is only a size, with no pins. Choose the module that the library drives</source>
        <translation>%1 只是一個尺寸，沒有接腳。請選擇程式庫所驅動的模組</translation>
    </message>
    <message>
        <source>The wiring &quot;%1&quot; is for a single HD44780, and not for %2; it has %3</source>
        <translation>接線「%1」用於單一 HD44780，不適用於 %2；它有 %3</translation>
    </message>
    <message>
        <source>The wiring &quot;%1&quot; is not for %2; it has %3</source>
        <translation>接線「%1」不適用於 %2；它有 %3</translation>
    </message>
    <message>
        <source>Size, controller or bus</source>
        <translation>尺寸、控制器或匯流排</translation>
    </message>
    <message>
        <source>No module matches.</source>
        <translation>沒有符合的模組。</translation>
    </message>
    <message>
        <source>How the display is reached</source>
        <translation>連接顯示器的方式</translation>
    </message>
    <message>
        <source>The I2C address (default: 0x27 for a backpack, or the module&apos;s usual one).</source>
        <translation>I2C 位址（預設：轉接板為 0x27，否則為模組的慣用位址）。</translation>
    </message>
    <message>
        <source>T6963C: 8x8 (default) or 6x8. Other graphic modules: 6x8 (default) or 8x8. One-line HD44780: 5x8 (default) or 5x10.</source>
        <translation>T6963C：8x8（預設）或 6x8。其他繪圖模組：6x8（預設）或 8x8。單列 HD44780：5x8（預設）或 5x10。</translation>
    </message>
    <message>
        <source>The glass is mounted upside down.</source>
        <translation>面板為上下顛倒安裝。</translation>
    </message>
    <message>
        <source>An HD44780 on the bridge: 4 (default) or 8 data wires, i2c or keypad-shield. Other modules: i2c, spi, serial or 8, and by default their usual bus.</source>
        <translation>橋接器上的 HD44780：4（預設）或 8 條資料線、i2c 或 keypad-shield。其他模組：i2c、spi、serial 或 8，預設為其慣用匯流排。</translation>
    </message>
    <message>
        <source>The I2C address of the backpack or the module, in hex.</source>
        <translation>轉接板或模組的 I2C 位址，十六進位。</translation>
    </message>
    <message>
        <source>a backpack has four wires, so give --wires 4 alone</source>
        <translation>轉接板有四條線，請只指定 --wires 4</translation>
    </message>
    <message>
        <source>The bytes as they go over i2c, spi or serial (default: commands and data).</source>
        <translation>在 i2c、spi 或 serial 上實際傳送的位元組（預設：指令與資料）。</translation>
    </message>
    <message>
        <source>Buses: %1</source>
        <translation>匯流排：%1</translation>
    </message>
    <message>
        <source>For a controller that sets its own: from 0 to its highest.</source>
        <translation>適用於可自行設定的控制器：從 0 到其最大值。</translation>
    </message>
    <message>
        <source>each row begins too late for this glass, so the picture is moved by %1</source>
        <translation>每列的起點對此面板太晚，因此畫面偏移 %1 欄</translation>
    </message>
    <message>
        <source>each row begins too early for this glass, so the picture is moved by %1</source>
        <translation>每列的起點對此面板太早，因此畫面偏移 %1 欄</translation>
    </message>
    <message>
        <source>This wiring has no signal &quot;%1&quot;; I2C is on the board&apos;s own SDA and SCL</source>
        <translation>此接線沒有訊號「%1」；I2C 使用開發板本身的 SDA 與 SCL</translation>
    </message>
    <message>
        <source>%1 does not answer at 0x%2; it has %3</source>
        <translation>%1 不會在 0x%2 回應；它有 %3</translation>
    </message>
    <message>
        <source>address cannot be &quot;%1&quot;; it is from 0x08 to 0x77. Boards often print it doubled, so that 0x78 means 0x3C</source>
        <translation>address 不能是「%1」；範圍是 0x08 到 0x77。電路板上常印成兩倍的值，因此 0x78 代表 0x3C</translation>
    </message>
    <message>
        <source>Under Also, list what else the text may hold beyond ASCII, so that the firmware has those characters.</source>
        <translation>請在「另含」列出文字可能包含的非 ASCII 字元，韌體才會有這些字元。</translation>
    </message>
    <message>
        <source>--address cannot be &quot;%1&quot;; it is hex, from 08 to 77. Boards often print it doubled, so that 78 means 3C</source>
        <translation>--address 不能是「%1」；它是 08 到 77 的十六進位數。電路板上常印成兩倍的值，因此 78 代表 3C</translation>
    </message>
    <message>
        <source>Its setter would have the name of the one that sets the language.</source>
        <translation>它的設定函式會與設定語言的函式同名。</translation>
    </message>
    <message>
        <source>Rename it, or make its kind Language.</source>
        <translation>請重新命名，或將其種類改為「語言」。</translation>
    </message>
    <message>
        <source>%1, language &quot;%2&quot;</source>
        <translation>%1，語言「%2」</translation>
    </message>
    <message>
        <source>No %1 slot is left for %2: the screen needs %3, and there are %4.</source>
        <translation>%2 已無 %1 槽位可用：此畫面需要 %3 個，但只有 %4 個。</translation>
    </message>
    <message>
        <source>Choose other words for those that take the most slots: %1.</source>
        <translation>請改寫佔用最多槽位的字詞：%1。</translation>
    </message>
    <message>
        <source>%1 has no ROM that the studio uses</source>
        <translation>%1 沒有本程式會使用的 ROM</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a code from 00 to FF</source>
        <translation>「%1」不是 00 到 FF 的代碼</translation>
    </message>
    <message>
        <source>its characters run past code FF, or into those of another key</source>
        <translation>其字元超出代碼 FF，或與另一個鍵的字元重疊</translation>
    </message>
    <message>
        <source>expected up to 64 small letters, digits, dots and hyphens, which no other ROM has</source>
        <translation>應為最多 64 個小寫字母、數字、句點和連字號，且不與其他 ROM 重複</translation>
    </message>
    <message>
        <source>a ROM needs a blank at code %1, and a question mark; give it a &quot;basedOn&quot;</source>
        <translation>ROM 需要在代碼 %1 有空白，並有問號；請指定 &quot;basedOn&quot;</translation>
    </message>
    <message>
        <source>expected rows of up to 8 of &quot;.&quot; and &quot;#&quot;, with a blank between two</source>
        <translation>應為最多 8 個 &quot;.&quot; 和 &quot;#&quot; 組成的列，並以空格分隔</translation>
    </message>
    <message>
        <source>there are no dots for %1; give a &quot;font&quot;, a &quot;picture&quot; or &quot;dots&quot;</source>
        <translation>%1 沒有點陣；請指定 &quot;font&quot;、&quot;picture&quot; 或 &quot;dots&quot;</translation>
    </message>
    <message>
        <source>English and Russian</source>
        <translation>英文與俄文</translation>
    </message>
    <message>
        <source>Arrays hold one language, so export each under a name of its own</source>
        <translation>陣列只能包含一種語言，請以不同名稱分別匯出</translation>
    </message>
    <message>
        <source>Language &quot;%1&quot; needs ROM %2, and &quot;%3&quot; needs ROM %4, so no one firmware can have both; choose the languages to export</source>
        <translation>語言「%1」需要 ROM %2，「%3」需要 ROM %4，無法放在同一個韌體中；請選擇要匯出的語言</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a language tag, such as de or pt-BR</source>
        <translation>「%1」不是 de 或 pt-BR 之類的語言標記</translation>
    </message>
    <message>
        <source>a text has at most %1 characters</source>
        <translation>一段文字最多 %1 個字元</translation>
    </message>
    <message>
        <source>expected a text that no other translation has, with this context</source>
        <translation>應為在此語境下不與其他翻譯重複的文字</translation>
    </message>
    <message>
        <source>&quot;%1&quot; on screen &quot;%2&quot; has a place for &quot;%3&quot;, which is not among the languages after the first</source>
        <translation>畫面「%2」的「%1」有供「%3」使用的位置，但它不在第一種之後的語言中</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not among the &quot;languages&quot;</source>
        <translation>「%1」不在 &quot;languages&quot; 中</translation>
    </message>
    <message>
        <source>the first language is the one that the screens are written in</source>
        <translation>第一種語言是撰寫畫面所用的語言</translation>
    </message>
    <message>
        <source>only one variable can hold the language</source>
        <translation>只能有一個變數存放語言</translation>
    </message>
    <message>
        <source>the language is one value, which is always known</source>
        <translation>語言是單一的值，且永遠已知</translation>
    </message>
    <message>
        <source>its %1 is too large for a cell of %2 dots</source>
        <translation>其 %1 對 %2 點的字元格而言太大</translation>
    </message>
    <message>
        <source>%1 is not a picture of up to %2 pixels each way</source>
        <translation>%1 不是長寬各在 %2 像素以內的圖片</translation>
    </message>
    <message>
        <source>it has %1 pixels, which is not 16 by 16 equal places of at least %2</source>
        <translation>它有 %1 像素，無法分成 16×16 個至少 %2 的相等區塊</translation>
    </message>
    <message>
        <source>expected either &quot;font&quot; or &quot;picture&quot;</source>
        <translation>只能指定 &quot;font&quot; 或 &quot;picture&quot; 其中之一</translation>
    </message>
    <message>
        <source>The pseudo-language cannot be taken together with others; name it alone</source>
        <translation>虛擬語言不能與其他語言一起使用；請單獨指定</translation>
    </message>
    <message>
        <source>a row has at most %1 columns</source>
        <translation>一列最多 %1 欄</translation>
    </message>
    <message>
        <source>a quote is opened and never closed</source>
        <translation>引號沒有關閉</translation>
    </message>
    <message>
        <source>a file holds at most %1 texts</source>
        <translation>一個檔案最多 %1 段文字</translation>
    </message>
    <message>
        <source>two columns are for the language &quot;%1&quot;; delete or rename one</source>
        <translation>語言「%1」有兩欄；請刪除或重新命名其中一欄</translation>
    </message>
    <message>
        <source>Column %1, &quot;%2&quot;, was passed over, since its heading is not a language tag such as de.</source>
        <translation>已略過第 %1 欄「%2」，因為其標題不是 de 之類的語言標記。</translation>
    </message>
    <message>
        <source>%1 is out of date</source>
        <translation>%1 已過時</translation>
    </message>
    <message>
        <source>expected a text in quotes</source>
        <translation>應為加上引號的文字</translation>
    </message>
    <message>
        <source>a quote or a backslash in a text needs a backslash before it</source>
        <translation>文字中的引號或反斜線前面需要加反斜線</translation>
    </message>
    <message>
        <source>it has no msgid, so it is not a PO file with texts</source>
        <translation>沒有 msgid，因此不是含文字的 PO 檔</translation>
    </message>
    <message>
        <source>expected msgctxt, msgid or msgstr</source>
        <translation>應為 msgctxt、msgid 或 msgstr</translation>
    </message>
    <message>
        <source>an entry needs both a msgid and a msgstr</source>
        <translation>每個項目都需要 msgid 和 msgstr</translation>
    </message>
    <message>
        <source>other places: %1</source>
        <translation>其他位置：%1</translation>
    </message>
    <message>
        <source>the width is a guess from %1 dots</source>
        <translation>寬度是由 %1 點推估的</translation>
    </message>
    <message>
        <source>lines: %1</source>
        <translation>行數：%1</translation>
    </message>
    <message>
        <source>a name in braces is a picture, and is not translated</source>
        <translation>大括號中的名稱是圖示，不需翻譯</translation>
    </message>
    <message>
        <source>A PO or XLIFF file is for one language other than &quot;%1&quot;, which the project is written in</source>
        <translation>PO 或 XLIFF 檔只用於專案語言「%1」以外的一種語言</translation>
    </message>
    <message>
        <source>it has no language but &quot;%1&quot;, which the project is written in; export the texts for a language, and fill those in</source>
        <translation>除了專案語言「%1」之外沒有其他語言；請先匯出某個語言的文字，再填入翻譯</translation>
    </message>
    <message>
        <source>none of its keys or texts is this project&apos;s</source>
        <translation>其中沒有任何鍵或文字屬於此專案</translation>
    </message>
    <message>
        <source>it has no translation that can be taken; export the texts for a language, and fill those in</source>
        <translation>沒有可採用的翻譯；請先匯出某個語言的文字，再填入翻譯</translation>
    </message>
    <message>
        <source>it does not say which language it has; put the tag into its name, as in de.po</source>
        <translation>未註明語言；請把標記放進檔名，例如 de.po</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is unknown, and no one text reads &quot;%2&quot;, so %3 was not taken.</source>
        <translation>鍵「%1」不明，也沒有唯一的文字是「%2」，因此未採用 %3。</translation>
    </message>
    <message>
        <source>the source of &quot;%1&quot; has changed from &quot;%2&quot; to &quot;%3&quot;, so %4 is marked as out of date.</source>
        <translation>「%1」的原文已從「%2」改為「%3」，因此 %4 標為已過時。</translation>
    </message>
    <message>
        <source>the source of &quot;%1&quot; has changed from &quot;%2&quot; to &quot;%3&quot;, which has its own translation, so %4 was not taken.</source>
        <translation>「%1」的原文已從「%2」改為「%3」，且已有自己的翻譯，因此未採用 %4。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has lost characters. Such texts in %2, which were not taken: %3. Save the sheet as UTF-8.</source>
        <translation>「%1」遺失了字元。%2 中未採用的此類文字：%3。請將試算表存為 UTF-8。</translation>
    </message>
    <message>
        <source>line %1 translates &quot;%2&quot; too, so &quot;%3&quot; was not taken.</source>
        <translation>第 %1 行也翻譯了「%2」，因此未採用「%3」。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not %2, so the file is in an encoding that it does not name; save it as UTF-8</source>
        <translation>「%1」不是 %2，可見檔案使用了未註明的編碼；請存為 UTF-8</translation>
    </message>
    <message>
        <source>it is in a spreadsheet&apos;s own format; save it as CSV</source>
        <translation>這是試算表程式自己的格式；請存為 CSV</translation>
    </message>
    <message>
        <source>It was read as Windows-1252. If letters are wrong, save it as UTF-8.</source>
        <translation>已以 Windows-1252 讀取。若文字有誤，請存為 UTF-8。</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>a file for translators has no DOCTYPE</source>
        <translation>翻譯檔不可有 DOCTYPE</translation>
    </message>
    <message>
        <source>it has no unit, so it is not an XLIFF file with texts</source>
        <translation>沒有 unit，因此不是含文字的 XLIFF 檔</translation>
    </message>
    <message>
        <source>A text holds a control character, which XLIFF cannot; use CSV or PO</source>
        <translation>文字含有 XLIFF 無法表示的控制字元；請改用 CSV 或 PO</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit: it takes %2 cells, and has %3.</source>
        <translation>「%1」放不下：需要 %2 格，但只有 %3 格。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit: it takes %2 dots, and has %3.</source>
        <translation>「%1」放不下：需要 %2 點，但只有 %3 點。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit: it takes %2 lines, and has %3.</source>
        <translation>「%1」放不下：需要 %2 行，但只有 %3 行。</translation>
    </message>
    <message>
        <source>Shorten this translation of &quot;%1&quot;, or give it more room.</source>
        <translation>請縮短「%1」的這個翻譯，或給它更多空間。</translation>
    </message>
    <message>
        <source>Shorten this translation of &quot;%1&quot;, or what stands beside it on its line.</source>
        <translation>請縮短「%1」的這個翻譯，或同一行中旁邊的內容。</translation>
    </message>
    <message>
        <source>There is no translation of %1.</source>
        <translation>%1 沒有翻譯。</translation>
    </message>
    <message>
        <source>The first language shows there until you give one.</source>
        <translation>在您提供翻譯之前，該處會顯示第一種語言。</translation>
    </message>
    <message>
        <source>It was made for another text, so change it, or confirm it under Texts.</source>
        <translation>它是針對另一段文字所做的，請修改，或在「文字」中確認。</translation>
    </message>
    <message>
        <source>A module with ROM %1 shows the whole project.</source>
        <translation>使用 ROM %1 的模組可顯示整個專案。</translation>
    </message>
    <message>
        <source>A module with ROM %1 shows all of this language, which can have a ROM of its own.</source>
        <translation>使用 ROM %1 的模組可顯示此語言的全部內容，而語言可以有自己的 ROM。</translation>
    </message>
    <message>
        <source>This text is typed partly on the screen, and partly on its master or a component. Put two blanks between the parts.</source>
        <translation>此文字一部分在畫面上，一部分在母片或元件上。請在兩部分之間加兩個空格。</translation>
    </message>
    <message>
        <source>Rename &quot;%1&quot; first, since another element has its name.</source>
        <translation>另一個元素有相同的名稱，請先重新命名「%1」。</translation>
    </message>
    <message>
        <source>The project has the language &quot;%1&quot; already</source>
        <translation>專案已經有語言「%1」</translation>
    </message>
    <message>
        <source>A project holds at most %1 languages</source>
        <translation>一個專案最多 %1 種語言</translation>
    </message>
    <message>
        <source>No screen has a menu. Place one with the Field tool first.</source>
        <translation>沒有任何畫面有選單。請先用欄位工具放置一個。</translation>
    </message>
    <message>
        <source>A text has at most %1 characters</source>
        <translation>一段文字最多 %1 個字元</translation>
    </message>
    <message>
        <source>A language holds at most %1 translations</source>
        <translation>一種語言最多 %1 個翻譯</translation>
    </message>
    <message>
        <source>Cells too many: %1</source>
        <translation>超出的格數：%1</translation>
    </message>
    <message>
        <source>Cells left: %1</source>
        <translation>剩餘格數：%1</translation>
    </message>
    <message>
        <source>Dots too many: %1</source>
        <translation>超出的點數：%1</translation>
    </message>
    <message>
        <source>Dots left: %1</source>
        <translation>剩餘點數：%1</translation>
    </message>
    <message>
        <source>Lines too many: %1</source>
        <translation>超出的行數：%1</translation>
    </message>
    <message>
        <source>Lines left: %1</source>
        <translation>剩餘行數：%1</translation>
    </message>
    <message>
        <source>Any length fits</source>
        <translation>任何長度都放得下</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1，第 %2 列</translation>
    </message>
    <message>
        <source>%1, menu entry</source>
        <translation>%1，選單項目</translation>
    </message>
    <message>
        <source>%1, unit of %2</source>
        <translation>%1，%2 的單位</translation>
    </message>
    <message>
        <source>%1, option of %2</source>
        <translation>%1，%2 的選項</translation>
    </message>
    <message>
        <source>%1, marquee</source>
        <translation>%1，跑馬燈</translation>
    </message>
    <message>
        <source>%1, label</source>
        <translation>%1，標籤</translation>
    </message>
    <message>
        <source>Pseudo-language</source>
        <translation>虛擬語言</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the tag of the language that these translations are in</comment>
        <translation>zh-Hant</translation>
    </message>
    <message>
        <source>There is no language &quot;%1&quot;; the project has %2</source>
        <translation>沒有語言「%1」；專案有 %2</translation>
    </message>
    <message>
        <source>%1 must end in .csv, .po or .xlf</source>
        <translation>%1 的副檔名必須是 .csv、.po 或 .xlf</translation>
    </message>
    <message>
        <source>The languages that the firmware has, such as en,de (default: all).</source>
        <translation>韌體包含的語言，例如 en,de（預設：全部）。</translation>
    </message>
    <message>
        <source>HD44780: a00 (default), a00-classic, a02 or cyrillic.</source>
        <translation>HD44780：a00（預設）、a00-classic、a02 或 cyrillic。</translation>
    </message>
    <message>
        <source>The language to show, such as de, or pseudo (default: the first).</source>
        <translation>要顯示的語言，例如 de 或 pseudo（預設：第一種）。</translation>
    </message>
    <message>
        <source>These languages have errors, and are left out: %1</source>
        <translation>下列語言有錯誤，已略過：%1</translation>
    </message>
    <message>
        <source>Make screens of text files and pictures, or take glyphs, fonts or translations from files.</source>
        <translation>由文字檔和圖片建立畫面，或從檔案取得字符、字型或翻譯。</translation>
    </message>
    <message>
        <source>What the files become: screen (default), glyphs, font or strings.</source>
        <translation>檔案的用途：screen（預設）、glyphs、font 或 strings。</translation>
    </message>
    <message>
        <source>Check only these languages, or pseudo (default: all of the project&apos;s).</source>
        <translation>只檢查這些語言或 pseudo（預設：專案的所有語言）。</translation>
    </message>
    <message>
        <source>The project is written in &quot;%1&quot;</source>
        <translation>專案是以「%1」撰寫的</translation>
    </message>
    <message>
        <source>%1: translations that are new or changed: %2 (%3)</source>
        <translation>%1：新增或變更的翻譯：%2 (%3)</translation>
    </message>
    <message>
        <source>Write the project&apos;s texts for translators, as CSV, gettext PO or XLIFF.</source>
        <translation>將專案的文字寫成 CSV、gettext PO 或 XLIFF，供譯者使用。</translation>
    </message>
    <message>
        <source>The language to translate into, such as de. A CSV file may have several.</source>
        <translation>要翻譯成的語言，例如 de。CSV 檔可以有多種。</translation>
    </message>
    <message>
        <source>The language that the project is written in, if it names none (default: en).</source>
        <translation>專案未註明語言時，撰寫所用的語言（預設：en）。</translation>
    </message>
    <message>
        <source>A .csv, .po or .xlf file (default: CSV on standard output).</source>
        <translation>.csv、.po 或 .xlf 檔（預設：以 CSV 寫到標準輸出）。</translation>
    </message>
    <message>
        <source>it has no row of headings with &quot;key&quot; and a language, such as: key, context, width, en, de</source>
        <translation>它沒有含「key」與語言的標題列，例如：key, context, width, en, de</translation>
    </message>
    <message>
        <source>it has no translations for &quot;%1&quot;, but only for %2</source>
        <translation>它沒有「%1」的翻譯，只有 %2 的</translation>
    </message>
    <message>
        <source>in %1, &quot;%2&quot; has replaced &quot;%3&quot;.</source>
        <translation>在 %1 中，「%2」已取代「%3」。</translation>
    </message>
    <message>
        <source>Give &quot;%1&quot; more room, or expect translators to abbreviate it.</source>
        <translation>請給「%1」更多空間，否則譯者將需要縮寫。</translation>
    </message>
    <message>
        <source>The translation is out of date for %1.</source>
        <translation>%1 的翻譯已過時。</translation>
    </message>
    <message>
        <source>%1 has become a screen. If it holds translations, import it with --as strings.</source>
        <translation>%1 已成為畫面。若其內容是翻譯，請以 --as strings 匯入。</translation>
    </message>
    <message>
        <source>For strings: take only these languages. A file that names none has this one.</source>
        <translation>用於文字：只取這些語言。未指明語言的檔案視為此語言。</translation>
    </message>
    <message>
        <source>A project has at least one screen, so leave one of them</source>
        <translation>專案至少要有一個畫面，請保留其中一個</translation>
    </message>
    <message>
        <source>A blank screen</source>
        <translation>空白畫面</translation>
    </message>
    <message>
        <source>A status screen</source>
        <translation>狀態畫面</translation>
    </message>
    <message>
        <source>A settings menu</source>
        <translation>設定選單</translation>
    </message>
    <message>
        <source>An instrument</source>
        <translation>儀表</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>程式碼</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>畫面</translation>
    </message>
    <message>
        <source>Menus, keys and words</source>
        <translation>選單、按鍵與詞句</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>變數</translation>
    </message>
    <message>
        <source>Fonts</source>
        <translation>字型</translation>
    </message>
    <message>
        <source>Glyphs and pictures</source>
        <translation>字形與圖片</translation>
    </message>
    <message>
        <source>%1 was not found; install gcc-avr and avr-libc</source>
        <translation>找不到 %1；請安裝 gcc-avr 與 avr-libc</translation>
    </message>
    <message>
        <source>%1 failed: %2</source>
        <translation>%1 失敗：%2</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>總計</translation>
    </message>
    <message>
        <source>In setup(), after the display is started:</source>
        <translation>在 setup() 中，啟動顯示器之後：</translation>
    </message>
    <message>
        <source>To show it, always set the cursor first:</source>
        <translation>顯示之前，務必先設定游標：</translation>
    </message>
    <message>
        <source>up to %1 characters</source>
        <translation>最多 %1 個字元</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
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
        <translation>每步 %1</translation>
    </message>
    <message>
        <source>%1 samples</source>
        <translation>%1 個樣本</translation>
    </message>
    <message>
        <source>goes round</source>
        <translation>會循環</translation>
    </message>
    <message>
        <source>the firmware&apos;s 1 is %1</source>
        <translation>韌體中的 1 代表 %1</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>adds %1 to &quot;%2&quot;</source>
        <translation>將「%2」加上 %1</translation>
    </message>
    <message>
        <source>sets &quot;%1&quot; to %2</source>
        <translation>將「%1」設為 %2</translation>
    </message>
    <message>
        <source>opens &quot;%1&quot;</source>
        <translation>開啟「%1」</translation>
    </message>
    <message>
        <source>goes back</source>
        <translation>返回</translation>
    </message>
    <message>
        <source>edits &quot;%1&quot;</source>
        <translation>編輯「%1」</translation>
    </message>
    <message>
        <source>raises the action &quot;%1&quot;</source>
        <translation>觸發動作「%1」</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2</source>
        <translation>「%1」為 %2</translation>
    </message>
    <message>
        <source>shows &quot;%1&quot;</source>
        <translation>顯示「%1」</translation>
    </message>
    <message>
        <source>offers the firmware&apos;s list &quot;%1&quot;</source>
        <translation>提供韌體的清單「%1」</translation>
    </message>
    <message>
        <source>opens a submenu</source>
        <translation>開啟子選單</translation>
    </message>
    <message>
        <source>shown while %1</source>
        <translation>當 %1 時顯示</translation>
    </message>
    <message>
        <source>locked while %1</source>
        <translation>當 %1 時鎖定</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>動作</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>語言</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目錄</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>按鍵</translation>
    </message>
    <message>
        <source>What it does</source>
        <translation>作用</translation>
    </message>
    <message>
        <source>Menu entry</source>
        <translation>選單項目</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>翻譯</translation>
    </message>
    <message>
        <source>This is a pop-up, which lies over the screen before it.</source>
        <translation>這是彈出畫面，會覆蓋在前一個畫面上。</translation>
    </message>
    <message>
        <source>It shows these variables: %1.</source>
        <translation>它顯示這些變數：%1。</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名稱</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>範圍</translation>
    </message>
    <message>
        <source>Starts as</source>
        <translation>起始值</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Used on</source>
        <translation>使用於</translation>
    </message>
    <message>
        <source>Raised by</source>
        <translation>觸發來源</translation>
    </message>
    <message>
        <source>The screens and the ways between them</source>
        <translation>各畫面及其間的路徑</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>流程</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>畫面</translation>
    </message>
    <message>
        <source>Reached from</source>
        <translation>來自</translation>
    </message>
    <message>
        <source>Leads to</source>
        <translation>前往</translation>
    </message>
    <message>
        <source>Open problems</source>
        <translation>未解決的問題</translation>
    </message>
    <message>
        <source>The text layer takes characters from it.</source>
        <translation>文字圖層會從中取用字元。</translation>
    </message>
    <message>
        <source>It is that font&apos;s fallback.</source>
        <translation>它是該字型的備用字型。</translation>
    </message>
    <message>
        <source>It stands in for another font in that language.</source>
        <translation>它在該語言中代替另一個字型。</translation>
    </message>
    <message>
        <source>It switches that variable&apos;s unit.</source>
        <translation>它會切換該變數的單位。</translation>
    </message>
    <message>
        <source>%1, for &quot;%2&quot;</source>
        <translation>%1，對應「%2」</translation>
    </message>
    <message>
        <source>font &quot;%1&quot;</source>
        <translation>字型「%1」</translation>
    </message>
    <message>
        <source>%1: row %2, column %3</source>
        <translation>%1：第 %2 列，第 %3 欄</translation>
    </message>
    <message>
        <source>&amp;Where Is It Used?</source>
        <translation>用在何處(&amp;W)</translation>
    </message>
    <message>
        <source>Use ROM %1 for %2</source>
        <translation>%2 使用 ROM %1</translation>
    </message>
    <message>
        <source>Switch to ROM %1</source>
        <translation>改用 ROM %1</translation>
    </message>
    <message>
        <source>The ROM is fixed when a module is made, so this needs a module that has that ROM.</source>
        <translation>ROM 在模組製造時就已固定，因此需要具有該 ROM 的模組。</translation>
    </message>
    <message>
        <source>Replace %1 with %2</source>
        <translation>將 %1 取代為 %2</translation>
    </message>
    <message>
        <source>Add It</source>
        <translation>加入</translation>
    </message>
    <message>
        <source>Add Them</source>
        <translation>全部加入</translation>
    </message>
    <message>
        <source>Takes what is missing from where the font came from. Its other glyphs stay as they are.</source>
        <translation>從字型的來源取得缺少的字元。其他字形維持不變。</translation>
    </message>
    <message>
        <source>The font&apos;s source has no %1.</source>
        <translation>字型的來源沒有 %1。</translation>
    </message>
    <message>
        <source>Draw Reverse as XOR Blocks</source>
        <translation>以 XOR 方塊繪製反白</translation>
    </message>
    <message>
        <source>Keeps the graphics, and reverses the same cells by rectangles behind the text.</source>
        <translation>保留圖形，並以文字後方的矩形將相同的字格反白。</translation>
    </message>
    <message>
        <source>Cut Graphics into Tiles</source>
        <translation>將圖形切成圖塊</translation>
    </message>
    <message>
        <source>Keeps the attributes, and shows the graphics as glyphs on the text layer.</source>
        <translation>保留屬性，並將圖形以字形顯示在文字圖層上。</translation>
    </message>
    <message>
        <source>Move onto the Glass</source>
        <translation>移入顯示區</translation>
    </message>
    <message>
        <source>Move Rows to New Screens</source>
        <translation>將各列移到新畫面</translation>
    </message>
    <message>
        <source>Delete What Is off the Glass</source>
        <translation>刪除顯示區外的內容</translation>
    </message>
    <message>
        <source>%1 must end in .pdf or .html</source>
        <translation>%1 必須以 .pdf 或 .html 結尾</translation>
    </message>
    <message>
        <source>For Arduino, a PlatformIO project for this board</source>
        <translation>用於 Arduino，產生此開發板的 PlatformIO 專案</translation>
    </message>
    <message>
        <source>--format names needs --only, with one of %1</source>
        <translation>--format names 需要 --only，其值為 %1 之一</translation>
    </message>
    <message>
        <source>List the project&apos;s screens, variables, actions and languages.</source>
        <translation>列出專案的畫面、變數、動作與語言。</translation>
    </message>
    <message>
        <source>text (default), names or json.</source>
        <translation>text（預設）、names 或 json。</translation>
    </message>
    <message>
        <source>Write a specification with every screen in every language, as PDF or HTML.</source>
        <translation>以 PDF 或 HTML 寫出含各語言所有畫面的規格書。</translation>
    </message>
    <message>
        <source>A .pdf or .html file.</source>
        <translation>.pdf 或 .html 檔案。</translation>
    </message>
    <message>
        <source>The heading of the first page (default: the project&apos;s name).</source>
        <translation>第一頁的標題（預設：專案名稱）。</translation>
    </message>
    <message>
        <source>Take only these languages (default: all).</source>
        <translation>只包含這些語言（預設：全部）。</translation>
    </message>
    <message>
        <source>give either --all or --%1</source>
        <translation>請指定 --all 或 --%1 其中之一</translation>
    </message>
    <message>
        <source>--set cannot choose the language together with --language all</source>
        <translation>與 --language all 並用時，--set 不能選擇語言</translation>
    </message>
    <message>
        <source>Write a file for each screen into the folder of -o. With --language all, each language has a folder there.</source>
        <translation>在 -o 的資料夾中為每個畫面寫一個檔案。使用 --language all 時，每種語言各有一個資料夾。</translation>
    </message>
    <message>
        <source>Make a project with one blank screen, or with a small interface that works.</source>
        <translation>建立含一個空白畫面，或含可運作之小型介面的專案。</translation>
    </message>
    <message>
        <source>blank (default), status, menu or instrument.</source>
        <translation>blank（預設）、status、menu 或 instrument。</translation>
    </message>
    <message>
        <source>The keys of the Arduino sketch that it exports: %1.</source>
        <translation>所匯出 Arduino 草稿碼的按鍵：%1。</translation>
    </message>
    <message>
        <source>text (default) or json.</source>
        <translation>text（預設）或 json。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is anything but %2</source>
        <translation>「%1」不是 %2</translation>
    </message>
    <message>
        <source>Nothing is wrong with how the display is driven. If the real one is still blank, check its supply, and on an LCD its contrast and its backlight. If it is garbled, look for a wire that comes loose now and then.</source>
        <translation>顯示器的驅動方式沒有問題。若實物仍然空白，請檢查電源；若是 LCD，也請檢查對比與背光。若顯示錯亂，請找找是否有偶爾鬆脫的接線。</translation>
    </message>
    <message>
        <source>Give it more cells or places, or give the variable narrower limits.</source>
        <translation>請增加字元格或位數，或縮小變數的範圍。</translation>
    </message>
    <message>
        <source>Further screens</source>
        <translation>其他畫面</translation>
    </message>
    <message>
        <source>Let the Back Key Leave</source>
        <translation>以返回鍵離開</translation>
    </message>
    <message>
        <source>Leave It to the Firmware</source>
        <translation>交由韌體處理</translation>
    </message>
    <message>
        <source>Your firmware then opens the screen, and closes it.</source>
        <translation>之後由您的韌體開啟與關閉該畫面。</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>Remedy</source>
        <translation>解決方法</translation>
    </message>
    <message>
        <source>master &quot;%1&quot;</source>
        <translation>母片「%1」</translation>
    </message>
    <message>
        <source>component &quot;%1&quot;</source>
        <translation>元件「%1」</translation>
    </message>
    <message>
        <source>%1, item &quot;%2&quot;</source>
        <translation>%1，物件「%2」</translation>
    </message>
    <message>
        <source>%1, row %2, column %3</source>
        <translation>%1，第 %2 列第 %3 欄</translation>
    </message>
</context>
<context>
    <name>lcd::TranslationTool</name>
    <message>
        <source>Every text is as long as translations often make it. Problems lists those that do not fit.</source>
        <translation>每段文字都加長到翻譯常見的長度。「問題」會列出放不下的文字。</translation>
    </message>
    <message>
        <source>Click a text, or press Enter, to translate it. New texts are typed in %1.</source>
        <translation>按一下文字或按 Enter 即可翻譯。新文字請以 %1 輸入。</translation>
    </message>
    <message>
        <source>Type the translation of &quot;%1&quot;. %2. Enter goes to the next text.</source>
        <translation>請輸入「%1」的翻譯。%2。按 Enter 前往下一段文字。</translation>
    </message>
    <message>
        <source>Translate</source>
        <translation>翻譯</translation>
    </message>
</context>
<context>
    <name>lcd::TransportBar</name>
    <message>
        <source>&amp;Play</source>
        <translation>播放(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;To Power-On</source>
        <translation>回到上電時(&amp;T)</translation>
    </message>
    <message>
        <source>Step &amp;Back</source>
        <translation>上一步(&amp;B)</translation>
    </message>
    <message>
        <source>Step &amp;Forward</source>
        <translation>下一步(&amp;F)</translation>
    </message>
    <message>
        <source>To the &amp;End</source>
        <translation>跳到結尾(&amp;E)</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步驟</translation>
    </message>
    <message>
        <source>Speed of playing</source>
        <translation>播放速度</translation>
    </message>
    <message>
        <source>%1 steps/s</source>
        <translation>%1 步/秒</translation>
    </message>
    <message>
        <source>Real time</source>
        <translation>實際速度</translation>
    </message>
    <message>
        <source>At power-on</source>
        <translation>上電時</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>步驟 %1 / %2</translation>
    </message>
</context>
<context>
    <name>lcd::ValueBox</name>
    <message>
        <source>&quot;%1&quot; is not a value that this field can hold. Write it like %2.</source>
        <translation>「%1」不是此欄位可容納的值。請寫成 %2 的形式。</translation>
    </message>
</context>
<context>
    <name>lcd::ValueEditor</name>
    <message>
        <source>Not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>The value is not known, and shows as dashes</source>
        <translation>值未知，以短橫線顯示</translation>
    </message>
</context>
<context>
    <name>lcd::VariableForm</name>
    <message>
        <source>A variable is a value that belongs to the whole project. Any field or menu can show it, and your firmware sets it with one call.

Add one here, or select a field and choose Make It a Variable.</source>
        <translation>變數是屬於整個專案的值。任何欄位或選單都能顯示它，韌體只需一次呼叫即可設定。

請在此新增，或選取欄位後選擇「設為變數」。</translation>
    </message>
    <message>
        <source>Kept over power-off</source>
        <translation>斷電後保留</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>數量</translation>
    </message>
    <message>
        <source>More than one makes an array.</source>
        <translation>大於一即成為陣列。</translation>
    </message>
    <message>
        <source>Change Variable</source>
        <translation>變更變數</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名稱</translation>
    </message>
    <message>
        <source>Rename Variable</source>
        <translation>重新命名變數</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>類型</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>成員</translation>
    </message>
    <message>
        <source>Starts as</source>
        <translation>起始值</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>小數位數</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步驟</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>單位</translation>
    </message>
    <message>
        <source>Goes on from one limit to the other</source>
        <translation>到達一端後繞回另一端</translation>
    </message>
    <message>
        <source>Off reads</source>
        <translation>關閉時顯示</translation>
    </message>
    <message>
        <source>On reads</source>
        <translation>開啟時顯示</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>長度</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>字元</translation>
    </message>
    <message>
        <source>Its editor offers these characters, in this order. Slots are kept for those that the ROM lacks.</source>
        <translation>其編輯器依此順序提供這些字元。ROM 缺少的字元會保留槽位。</translation>
    </message>
    <message>
        <source>Converted if</source>
        <translation>換算條件</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>乘以</translation>
    </message>
    <message>
        <source>Divided by</source>
        <translation>除以</translation>
    </message>
    <message>
        <source>Plus</source>
        <translation>加上</translation>
    </message>
    <message>
        <source>Its unit</source>
        <translation>換算後單位</translation>
    </message>
    <message>
        <source>Used by</source>
        <translation>使用處</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>範例</translation>
    </message>
    <message>
        <source>The firmware starts with none. The studio shows examples.</source>
        <translation>韌體一開始沒有樣本。工作室顯示的是範例。</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>語言</translation>
    </message>
    <message>
        <source>It has an option for each language. Their names are set under Texts.</source>
        <translation>每種語言各有一個選項。名稱在「文字」中設定。</translation>
    </message>
</context>
<context>
    <name>lcd::VariablesPanel</name>
    <message>
        <source>Variables</source>
        <translation>變數</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名稱</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Uses</source>
        <translation>使用數</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>數值</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>選項</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>開關</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文字</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Duplicate the Variable</source>
        <translation>複製變數</translation>
    </message>
    <message>
        <source>Delete the Variable</source>
        <translation>刪除變數</translation>
    </message>
    <message>
        <source>Show the Starting Values Again</source>
        <translation>重新顯示起始值</translation>
    </message>
    <message>
        <source>Add a Variable</source>
        <translation>新增變數</translation>
    </message>
    <message>
        <source>Add Variable</source>
        <translation>新增變數</translation>
    </message>
    <message>
        <source>Delete Variable</source>
        <translation>刪除變數</translation>
    </message>
    <message>
        <source>Places that used &quot;%1&quot;, and no longer do: %2. Undo brings it back.</source>
        <translation>原本使用「%1」而不再使用的地方：%2。復原即可還原。</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>數列</translation>
    </message>
</context>
<context>
    <name>lcd::WiringDialog</name>
    <message>
        <source>Wiring</source>
        <translation>接線</translation>
    </message>
    <message>
        <source>Copy as &amp;Text</source>
        <translation>複製為文字(&amp;T)</translation>
    </message>
</context>
<context>
    <name>lcd::WiringView</name>
    <message>
        <source>Wiring</source>
        <translation>接線</translation>
    </message>
    <message>
        <source>This module cannot be wired that way.</source>
        <translation>此模組無法這樣接線。</translation>
    </message>
</context>
<context>
    <name>lcd::Workspaces</name>
    <message>
        <source>Ins&amp;pect</source>
        <translation>檢測(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Screens</source>
        <translation>畫面(&amp;S)</translation>
    </message>
    <message>
        <source>Fo&amp;nts</source>
        <translation>字型(&amp;N)</translation>
    </message>
    <message>
        <source>Inspe&amp;ct</source>
        <translation>檢測(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>面板(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編輯(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>工具(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>裝置(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Screen</source>
        <translation>畫面(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Layer</source>
        <translation>圖層(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Item</source>
        <translation>物件(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Align</source>
        <translation>對齊(&amp;A)</translation>
    </message>
    <message>
        <source>F&amp;rame</source>
        <translation>影格(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Glyph</source>
        <translation>字形(&amp;G)</translation>
    </message>
    <message>
        <source>F&amp;ont</source>
        <translation>字型(&amp;O)</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>工具</translation>
    </message>
    <message>
        <source>Flo&amp;w</source>
        <translation>流程(&amp;W)</translation>
    </message>
    <message>
        <source>Place an &amp;Icon or a Named Picture…</source>
        <translation>放置圖示或具名圖片(&amp;I)…</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>圖片</translation>
    </message>
    <message>
        <source>Guide&amp;s</source>
        <translation>參考線(&amp;S)</translation>
    </message>
    <message>
        <source>Pi&amp;cture</source>
        <translation>圖片(&amp;C)</translation>
    </message>
    <message>
        <source>Te&amp;xts</source>
        <translation>文字(&amp;X)</translation>
    </message>
    <message>
        <source>Texts</source>
        <translation>文字</translation>
    </message>
    <message>
        <source>Te&amp;xts and Languages</source>
        <translation>文字與語言(&amp;X)</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>總覽</translation>
    </message>
    <message>
        <source>O&amp;verview of All Screens</source>
        <translation>所有畫面總覽(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Find and Replace…</source>
        <translation>尋找與取代(&amp;F)…</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Design screens for HD44780 and T6963C displays.</source>
        <translation>為 HD44780 與 T6963C 顯示器設計畫面。</translation>
    </message>
    <message>
        <source>A project to open, or a capture, a trace or firmware to inspect.</source>
        <translation>要開啟的專案，或要檢測的擷取檔、追蹤記錄或韌體。</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>顯示此說明。</translation>
    </message>
    <message>
        <source>See &quot;lcdstudio --help&quot;.</source>
        <translation>請參閱「lcdstudio --help」。</translation>
    </message>
    <message>
        <source>A window holds one file; start it once for each.</source>
        <translation>一個視窗只能開啟一個檔案；請為每個檔案各啟動一次。</translation>
    </message>
    <message>
        <source>There is no display. lcdstudio-cli works without one.</source>
        <translation>沒有圖形環境。lcdstudio-cli 不需要圖形環境即可運作。</translation>
    </message>
</context>
<context>
    <name>resources</name>
    <message>
        <source>The response times are the datasheet&apos;s upper limits.</source>
        <translation>反應時間是規格書的上限值。</translation>
    </message>
    <message>
        <source>The datasheet gives no response time, and offers LED and EL backlights in colours to order.</source>
        <translation>規格書未提供反應時間，並提供可訂製顏色的 LED 與 EL 背光。</translation>
    </message>
    <message>
        <source>The datasheet gives the character size but no dot size; a gap of 0.05 mm is assumed.</source>
        <translation>規格書提供了字元尺寸，但沒有點的尺寸；假設間隙為 0.05 mm。</translation>
    </message>
    <message>
        <source>The backlight takes 4.2 V.</source>
        <translation>背光需要 4.2 V。</translation>
    </message>
    <message>
        <source>The datasheet gives no RAM size; 8 KB is assumed.</source>
        <translation>規格書未提供 RAM 大小；假設為 8 KB。</translation>
    </message>
    <message>
        <source>FS high gives 6x8 cells and FS low gives 8x8.</source>
        <translation>FS 高電位為 6x8 字格，低電位為 8x8。</translation>
    </message>
    <message>
        <source>The datasheet puts VEE from 9 V to 12.5 V below VDD, and never more than 15 V.</source>
        <translation>規格書規定 VEE 比 VDD 低 9 V 到 12.5 V，且絕不可低超過 15 V。</translation>
    </message>
    <message>
        <source>The backlight has its own A and K pads and takes 100 mA at 4.2 V (40 mA in the E01 variants).</source>
        <translation>背光有獨立的 A、K 焊墊，在 4.2 V 下耗電 100 mA（E01 款式為 40 mA）。</translation>
    </message>
    <message>
        <source>The backlight takes 140 mA at 5 V.</source>
        <translation>背光在 5 V 下耗電 140 mA。</translation>
    </message>
    <message>
        <source>The datasheet does not label pins 15 and 16; the usual backlight polarity is assumed.</source>
        <translation>規格書未標示接腳 15 與 16；假設為一般的背光極性。</translation>
    </message>
    <message>
        <source>3D printer</source>
        <translation>3D 印表機</translation>
    </message>
    <message>
        <source>bench supply</source>
        <translation>實驗室電源</translation>
    </message>
    <message>
        <source>big clock</source>
        <translation>大時鐘</translation>
    </message>
    <message>
        <source>kiln menu</source>
        <translation>窯爐選單</translation>
    </message>
    <message>
        <source>many languages</source>
        <translation>多國語言</translation>
    </message>
    <message>
        <source>pump station</source>
        <translation>抽水站</translation>
    </message>
    <message>
        <source>splash</source>
        <translation>開機畫面</translation>
    </message>
    <message>
        <source>thermostat</source>
        <translation>恆溫器</translation>
    </message>
    <message>
        <source>coffee roaster</source>
        <translation>咖啡烘豆機</translation>
    </message>
    <message>
        <source>The module makes its own negative supply on pin VEE, for the contrast.</source>
        <translation>模組會在 VEE 接腳自行產生對比用的負電源。</translation>
    </message>
    <message>
        <source>The backlight pin is active low on most red boards, and active high on most blue ones.</source>
        <translation>背光接腳在多數紅色電路板上為低電位有效，在多數藍色電路板上為高電位有效。</translation>
    </message>
    <message>
        <source>The right contrast belongs to the glass. If the picture is faint or dark, change it in the module&apos;s settings.</source>
        <translation>正確的對比因面板而異。若畫面太淡或太暗，請在模組設定中調整。</translation>
    </message>
    <message>
        <source>The chip is a 3.3 V part. Most boards add a regulator and are sold for 3.3 V to 5 V, so check yours before giving it a 5 V supply.</source>
        <translation>晶片是 3.3 V 元件。多數電路板附有穩壓器，標示適用 3.3 V 到 5 V，供應 5 V 前請先確認。</translation>
    </message>
    <message>
        <source>Most boards have a contrast trimmer on the back, and then pin V0 is left open.</source>
        <translation>多數電路板背面有對比微調電阻，此時 V0 接腳不必接。</translation>
    </message>
    <message>
        <source>On a 5 V supply the chip takes 3.5 V as high, so signals of 3.3 V are out of its specification.</source>
        <translation>以 5 V 供電時，晶片以 3.5 V 為高電位，因此 3.3 V 的訊號不符合其規格。</translation>
    </message>
    <message>
        <source>printer panel</source>
        <translation>印表機面板</translation>
    </message>
    <message>
        <source>sensor node</source>
        <translation>感測節點</translation>
    </message>
</context>
</TS>
