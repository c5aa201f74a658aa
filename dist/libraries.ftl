Libraries, each with the licences that its POM names and the address that it gives for their texts.

See also docs/licences.md.

The licence and notice files that a library's jar carries are copied beside this list, under GROUP/ARTIFACT/VERSION,
with a folder for each part of the group. Where that folder is empty or missing, the jar carries none.
<#list dependencyMap as entry>
<#assign library = entry.getKey()>

${library.groupId}:${library.artifactId}:${library.version}
<#list library.licenses as licence>
    ${(licence.name!"unnamed")?trim?replace("\\s+", " ", "r")}: ${(licence.url!"no address")?trim}
<#else>
    its POM names no licence
</#list>
</#list>
