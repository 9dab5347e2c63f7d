<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.lcdstudio.LcdStudio</id>
  <name>LCD Studio</name>
  <summary>Design screens for HD44780 and T6963C displays</summary>
  <metadata_license>0BSD</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Design screens, glyphs and fonts on an emulated LCD module, and export C, an Arduino sketch or
      MicroPython that shows exactly that. A real display can follow each edit over USB serial.
    </p>
    <p>The inspector runs your own firmware, or a logic analyser's capture, and says why a display is blank or garbled.</p>
  </description>
  <launchable type="desktop-id">org.lcdstudio.LcdStudio.desktop</launchable>
  <provides>
    <binary>lcdstudio</binary>
    <binary>lcdstudio-cli</binary>
    <mediatype>application/x-lcdstudio-project</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2027-01-01"/>
    <release version="0.1.0" date="2026-12-24"/>
  </releases>
</component>
