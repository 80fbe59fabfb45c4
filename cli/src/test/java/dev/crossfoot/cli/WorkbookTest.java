package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void writeWorkbook() throws IOException {
    cli = new Cli(folder);
    try (XSSFWorkbook workbook = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(cli.path("in.xlsx"))) {
      workbook.createSheet("Notes").createRow(0).createCell(0).setCellValue("Keep me");
      Sheet sheet = workbook.createSheet("Data");
      CellStyle style = workbook.createCellStyle();
      style.setDataFormat(workbook.createDataFormat().getFormat("#,##0.0"));
      List<String> labels = List.of("item", "=1+1", "b", "c", "Total");
      double[] values = {0, 0.45, 0.35, 0.2};
      for (int index = 0; index < labels.size(); index++) {
        Row row = sheet.createRow(index);
        row.createCell(0).setCellValue(labels.get(index));
        row.createCell(1).setCellValue(values[index % 4]);
        row.getCell(1).setCellStyle(style);
      }
      sheet.getRow(0).getCell(1).setCellValue("amount");
      sheet.getRow(4).getCell(1).setCellFormula("SUM(B2:B4)");
      workbook.write(out);
    }
  }

  private XSSFWorkbook open(String name) throws IOException {
    return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(cli.path(name))));
  }

  @Test
  void comesBackWithItsFormattingSheetsAndFormulas() throws IOException {
    assertThat(cli.run("round @in.xlsx -o @out.xlsx").err()).contains("Totals found: 1");
    try (XSSFWorkbook workbook = open("out.xlsx")) {
      Sheet sheet = workbook.getSheet("Data");
      assertThat(workbook.getSheet("Notes").getRow(0).getCell(0).getStringCellValue())
          .isEqualTo("Keep me");
      assertThat(sheet.getRow(4).getCell(1).getCellFormula()).isEqualTo("SUM(B2:B4)");
      assertThat(sheet.getRow(1).getCell(1).getNumericCellValue()).isEqualTo(1);
      assertThat(sheet.getRow(1).getCell(1).getCellStyle().getFillPattern())
          .isEqualTo(FillPatternType.SOLID_FOREGROUND);
      assertThat(sheet.getRow(1).getCell(1).getCellStyle().getDataFormatString())
          .isEqualTo("#,##0.0");
      assertThat(sheet.getRow(2).getCell(1).getCellStyle().getFillPattern())
          .isEqualTo(FillPatternType.NO_FILL);
    }
    assertThat(cli.run("check @in.xlsx @out.xlsx --sheet Data").code()).isZero();
  }

  @Test
  void anOldWorkbookComesBackAsOne() throws IOException {
    cli.rounded("a,v|x,149|y,251|Total,400|", "-o @old.xls");
    assertThat(cli.run("round @old.xls --base 100 -o @out.xls").code()).isZero();
    try (HSSFWorkbook workbook =
        new HSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(cli.path("out.xls"))))) {
      assertThat(workbook.getSheetAt(0).getRow(2).getCell(1).getNumericCellValue()).isEqualTo(300);
    }
    assertThat(cli.run("check @old.xls @out.xls --base 100").code()).isZero();
    assertThat(cli.run("round @old.xls --base 100").out())
        .isEqualTo("a,v\nx,100\ny,300\nTotal,400\n");
  }

  @Test
  void aLabelNeverBecomesAFormula() throws IOException {
    assertThat(cli.run("round @in.xlsx").out())
        .isEqualTo("item,amount\n'=1+1,1\nb,0\nc,0\nTotal,1\n");
    cli.rounded("a,v|=1+1,0.7|", "-o @made.xlsx");
    try (XSSFWorkbook workbook = open("made.xlsx")) {
      assertThat(workbook.getSheetAt(0).getRow(1).getCell(0).getCellType())
          .isEqualTo(CellType.STRING);
    }
  }

  @Test
  void refusesAnUnknownSheetAndAnOversizedWorkbook() throws IOException {
    assertThat(cli.run("round @in.xlsx --sheet Nope").err()).contains("Notes, Data");
    try (ZipArchiveOutputStream zip =
        new ZipArchiveOutputStream(Files.newOutputStream(cli.path("big.xlsx")))) {
      for (String part : List.of("[Content_Types].xml", "_rels/.rels")) {
        ZipArchiveEntry entry = new ZipArchiveEntry(part);
        entry.setMethod(ZipArchiveEntry.DEFLATED);
        entry.setSize(2_100_000_000L);
        entry.setCompressedSize(2);
        entry.setCrc(0);
        zip.addRawArchiveEntry(entry, new ByteArrayInputStream(new byte[] {3, 0}));
      }
    }
    assertThat(cli.run("round @big.xlsx").err()).contains("limit of 2 GB");
  }
}
