<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-turnery">
    <comment>Turnery part</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="turnery"/>
    <glob pattern="*.turnery"/>
    <!-- An SQLite file with Turnery's application id. -->
    <magic priority="70">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="TRNY"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
