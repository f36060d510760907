<?xml version="1.0"?>
<!-- A window border in the colours of the gtkrc beside it. -->
<metacity_theme>
  <info>
    <name>Harbour</name>
    <author>gtkrc-tools</author>
    <copyright>MIT</copyright>
    <date>2026</date>
    <description>A rounded title bar in the colour of a selection</description>
  </info>

  <constant name="Inset" value="6"/>

  <frame_geometry name="normal" rounded_top_left="true" rounded_top_right="true">
    <distance name="left_width" value="4"/>
    <distance name="right_width" value="4"/>
    <distance name="bottom_height" value="4"/>
    <distance name="left_titlebar_edge" value="6"/>
    <distance name="right_titlebar_edge" value="6"/>
    <distance name="title_vertical_pad" value="7"/>
    <distance name="button_width" value="20"/>
    <distance name="button_height" value="20"/>
    <border name="title_border" left="2" right="2" top="2" bottom="2"/>
    <border name="button_border" left="1" right="1" top="4" bottom="4"/>
  </frame_geometry>
  <frame_geometry name="maximized" parent="normal" rounded_top_left="false" rounded_top_right="false">
    <distance name="left_width" value="0"/>
    <distance name="right_width" value="0"/>
    <distance name="bottom_height" value="0"/>
  </frame_geometry>

  <draw_ops name="frame">
    <rectangle color="shade/gtk:bg[SELECTED]/0.85" x="0" y="0" width="width" height="height" filled="true"/>
    <gradient type="vertical" x="0" y="0" width="width" height="top_height">
      <color value="shade/gtk:bg[SELECTED]/1.2"/>
      <color value="shade/gtk:bg[SELECTED]/0.85"/>
    </gradient>
    <line color="shade/gtk:bg[SELECTED]/1.45" x1="1" y1="1" x2="width - 2" y2="1"/>
    <rectangle color="shade/gtk:bg[SELECTED]/0.55" x="0" y="0" width="width - 1" height="height - 1"/>
    <arc color="shade/gtk:bg[SELECTED]/0.55" x="0" y="0" width="14" height="14" start_angle="270" extent_angle="90"/>
    <arc color="shade/gtk:bg[SELECTED]/0.55" x="width - 15" y="0" width="14" height="14" start_angle="0" extent_angle="90"/>
  </draw_ops>
  <draw_ops name="frame_maximized">
    <include name="frame" x="0 - 8" y="0 - 1" width="width + 16" height="height + 8"/>
  </draw_ops>
  <draw_ops name="faded">
    <tint color="gtk:bg[NORMAL]" alpha="0.7" x="0" y="0" width="width" height="height"/>
  </draw_ops>
  <draw_ops name="frame_unfocused">
    <include name="frame"/>
    <include name="faded"/>
  </draw_ops>
  <draw_ops name="frame_maximized_unfocused">
    <include name="frame_maximized"/>
    <include name="faded"/>
  </draw_ops>

  <draw_ops name="title">
    <title color="shade/gtk:bg[SELECTED]/0.6" x="0 `max` (width - title_width) / 2" y="(height - title_height) / 2 + 1"/>
    <title color="gtk:fg[SELECTED]" x="0 `max` (width - title_width) / 2" y="(height - title_height) / 2"/>
  </draw_ops>
  <draw_ops name="title_unfocused">
    <title color="blend/gtk:fg[NORMAL]/gtk:bg[NORMAL]/0.3" x="0 `max` (width - title_width) / 2" y="(height - title_height) / 2"/>
  </draw_ops>

  <draw_ops name="buoy">
    <arc color="shade/gtk:bg[SELECTED]/0.7" x="0" y="0" width="width - 1" height="height - 1" start_angle="0" extent_angle="360" filled="true"/>
  </draw_ops>
  <draw_ops name="buoy_prelight">
    <arc color="#e0782c" x="0" y="0" width="width - 1" height="height - 1" start_angle="0" extent_angle="360" filled="true"/>
  </draw_ops>
  <draw_ops name="buoy_pressed">
    <arc color="shade/gtk:bg[SELECTED]/0.45" x="0" y="0" width="width - 1" height="height - 1" start_angle="0" extent_angle="360" filled="true"/>
  </draw_ops>
  <draw_ops name="buoy_unfocused">
    <arc color="blend/gtk:bg[SELECTED]/gtk:bg[NORMAL]/0.45" x="0" y="0" width="width - 1" height="height - 1" start_angle="0" extent_angle="360" filled="true"/>
  </draw_ops>
  <draw_ops name="close">
    <line color="gtk:fg[SELECTED]" width="2" x1="Inset" y1="Inset" x2="width - Inset - 1" y2="height - Inset - 1"/>
    <line color="gtk:fg[SELECTED]" width="2" x1="Inset" y1="height - Inset - 1" x2="width - Inset - 1" y2="Inset"/>
  </draw_ops>
  <draw_ops name="maximize">
    <rectangle color="gtk:fg[SELECTED]" x="Inset" y="Inset" width="7" height="7"/>
    <rectangle color="gtk:fg[SELECTED]" x="Inset" y="Inset" width="8" height="2" filled="true"/>
  </draw_ops>
  <draw_ops name="restore">
    <rectangle color="gtk:fg[SELECTED]" x="Inset + 1" y="Inset + 1" width="5" height="5"/>
  </draw_ops>
  <draw_ops name="minimize">
    <rectangle color="gtk:fg[SELECTED]" x="Inset" y="height - Inset - 2" width="8" height="2" filled="true"/>
  </draw_ops>
  <draw_ops name="menu">
    <rectangle color="gtk:fg[SELECTED]" x="Inset" y="height / 2 - 1" width="8" height="2" filled="true"/>
  </draw_ops>

  <frame_style name="focused" geometry="normal">
    <piece position="entire_background" draw_ops="frame"/>
    <piece position="title" draw_ops="title"/>
    <button function="right_middle_background" state="normal" draw_ops="buoy"/>
    <button function="right_middle_background" state="prelight" draw_ops="buoy_prelight"/>
    <button function="right_middle_background" state="pressed" draw_ops="buoy_pressed"/>
    <button function="close" state="normal" draw_ops="close"/>
    <button function="close" state="pressed" draw_ops="close"/>
    <button function="maximize" state="normal" draw_ops="maximize"/>
    <button function="maximize" state="pressed" draw_ops="maximize"/>
    <button function="minimize" state="normal" draw_ops="minimize"/>
    <button function="minimize" state="pressed" draw_ops="minimize"/>
    <button function="menu" state="normal" draw_ops="menu"/>
    <button function="menu" state="pressed" draw_ops="menu"/>
  </frame_style>
  <frame_style name="unfocused" parent="focused">
    <piece position="entire_background" draw_ops="frame_unfocused"/>
    <piece position="title" draw_ops="title_unfocused"/>
    <button function="right_middle_background" state="normal" draw_ops="buoy_unfocused"/>
  </frame_style>
  <frame_style name="maximized" parent="focused" geometry="maximized">
    <piece position="entire_background" draw_ops="frame_maximized"/>
    <button function="maximize" state="normal" draw_ops="restore"/>
    <button function="maximize" state="pressed" draw_ops="restore"/>
  </frame_style>
  <frame_style name="maximized_unfocused" parent="unfocused" geometry="maximized">
    <piece position="entire_background" draw_ops="frame_maximized_unfocused"/>
    <button function="maximize" state="normal" draw_ops="restore"/>
    <button function="maximize" state="pressed" draw_ops="restore"/>
  </frame_style>

  <frame_style_set name="all">
    <frame focus="yes" state="normal" resize="both" style="focused"/>
    <frame focus="no" state="normal" resize="both" style="unfocused"/>
    <frame focus="yes" state="shaded" style="focused"/>
    <frame focus="no" state="shaded" style="unfocused"/>
    <frame focus="yes" state="maximized" style="maximized"/>
    <frame focus="no" state="maximized" style="maximized_unfocused"/>
    <frame focus="yes" state="maximized_and_shaded" style="maximized"/>
    <frame focus="no" state="maximized_and_shaded" style="maximized_unfocused"/>
  </frame_style_set>

  <window type="normal" style_set="all"/>
  <window type="dialog" style_set="all"/>
  <window type="modal_dialog" style_set="all"/>
  <window type="menu" style_set="all"/>
  <window type="utility" style_set="all"/>
  <window type="border" style_set="all"/>
</metacity_theme>
