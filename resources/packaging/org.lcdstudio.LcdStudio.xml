<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-lcdstudio-project">
    <comment>LCD Studio project</comment>
    <comment xml:lang="de">LCD-Studio-Projekt</comment>
    <comment xml:lang="ja">LCD Studio プロジェクト</comment>
    <comment xml:lang="zh_TW">LCD Studio 專案</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.lcdstudio.LcdStudio"/>
    <glob pattern="*.lcdproj"/>
    <magic priority="60">
      <match type="string" offset="0:32" value="&quot;lcdstudio-project&quot;"/>
    </magic>
  </mime-type>
</mime-info>
