The jars in lib that are not Crossfoot's own, with the licences that their makers state.

<#list dependencyMap as entry>
<#assign jar = entry.getKey()/>
${jar.artifactId}.jar (${jar.groupId}:${jar.artifactId}:${jar.version}): ${entry.getValue()?join("; ")}
</#list>
