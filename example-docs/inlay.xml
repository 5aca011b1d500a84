<?xml version="1.0" encoding="UTF-8"?>
<inlay>
  <context name="linux" map="jdk.ditamap" filter="filters/linux.ditaval" owner="linux-team"/>
  <context name="linux-32" map="jdk.ditamap" filter="filters/linux-32.ditaval" owner="linux-team"/>
  <context name="solaris" map="jdk.ditamap" filter="filters/solaris.ditaval" owner="solaris-team"/>
  <context name="jre-linux" map="jre.ditamap" filter="filters/jre-linux.ditaval" owner="desktop-team"/>
  <context name="jre-solaris" map="jre.ditamap" filter="filters/jre-solaris.ditaval" owner="desktop-team"/>
  <context name="jdk-8" map="jdk-8.ditamap" filter="filters/jdk-8.ditaval" owner="support" frozen="true"/>

  <owner name="linux-team" authors="*@linux.example.org"/>
  <owner name="solaris-team" authors="*@solaris.example.org"/>
  <owner name="desktop-team" authors="*@desktop.example.org"/>
  <owner name="support" authors="*@support.example.org"/>

  <publish title="Tern installation guides" logo="style/logo.svg" color="#0b6b5d" footer="Tern is an invented product"
           css="style/site.css" html-stylesheet="style/html.xsl" pdf-stylesheet="style/pdf.xsl" review="true"/>
  <publish context="jdk-8" header="Archived release" page-size="letter"/>
</inlay>
