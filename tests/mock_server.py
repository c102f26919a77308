"""A web server on loopback that offers one polygon layer as WFS and ArcGIS, a raster as WCS, and any files."""

import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

from osgeo import gdal

_CRS = "urn:ogc:def:crs:EPSG::32633"
_CAPABILITIES = f"""<wfs:WFS_Capabilities version="1.1.0" xmlns:wfs="http://www.opengis.net/wfs"
 xmlns:ows="http://www.opengis.net/ows" xmlns:my="http://my"><wfs:FeatureTypeList><wfs:FeatureType>
<wfs:Name>my:reserves</wfs:Name><wfs:Title>Reserves</wfs:Title><wfs:DefaultSRS>{_CRS}</wfs:DefaultSRS>
<ows:WGS84BoundingBox><ows:LowerCorner>14 49</ows:LowerCorner><ows:UpperCorner>16 50</ows:UpperCorner>
</ows:WGS84BoundingBox></wfs:FeatureType></wfs:FeatureTypeList></wfs:WFS_Capabilities>"""
_SCHEMA = """<xsd:schema xmlns:my="http://my" xmlns:gml="http://www.opengis.net/gml" targetNamespace="http://my"
 xmlns:xsd="http://www.w3.org/2001/XMLSchema" elementFormDefault="qualified">
<xsd:complexType name="reservesType"><xsd:complexContent><xsd:extension base="gml:AbstractFeatureType"><xsd:sequence>
<xsd:element name="id" type="xsd:int"/><xsd:element name="shape" type="gml:PolygonPropertyType"/>
</xsd:sequence></xsd:extension></xsd:complexContent></xsd:complexType>
<xsd:element name="reserves" substitutionGroup="gml:_Feature" type="my:reservesType"/></xsd:schema>"""
_MEMBER = f"""<gml:featureMember><my:reserves gml:id="r.{{0}}"><my:id>{{0}}</my:id><my:shape>
<gml:Polygon srsName="{_CRS}"><gml:exterior><gml:LinearRing><gml:posList>{{1}}</gml:posList></gml:LinearRing>
</gml:exterior></gml:Polygon></my:shape></my:reserves></gml:featureMember>"""
_COLLECTION = """<wfs:FeatureCollection xmlns:wfs="http://www.opengis.net/wfs" xmlns:my="http://my"
 xmlns:gml="http://www.opengis.net/gml" numberOfFeatures="{}">{}</wfs:FeatureCollection>"""
_COVERAGES = """<WCS_Capabilities version="1.0.0" xmlns="http://www.opengis.net/wcs"><ContentMetadata>
<CoverageOfferingBrief><name>grid</name></CoverageOfferingBrief></ContentMetadata></WCS_Capabilities>"""
_COVERAGE = """<CoverageDescription version="1.0.0" xmlns="http://www.opengis.net/wcs"
 xmlns:gml="http://www.opengis.net/gml"><CoverageOffering><name>grid</name><domainSet><spatialDomain>
<gml:Envelope srsName="EPSG:32633"><gml:pos>500000 5500000</gml:pos><gml:pos>503000 5502000</gml:pos></gml:Envelope>
<gml:RectifiedGrid dimension="2"><gml:limits><gml:GridEnvelope><gml:low>0 0</gml:low><gml:high>150 100</gml:high>
</gml:GridEnvelope></gml:limits></gml:RectifiedGrid></spatialDomain></domainSet><supportedCRSs>
<requestResponseCRSs>EPSG:32633</requestResponseCRSs><nativeCRSs>EPSG:32633</nativeCRSs></supportedCRSs>
<supportedFormats><formats>GeoTIFF</formats></supportedFormats></CoverageOffering></CoverageDescription>"""
_EXCEPTION = """<ows:ExceptionReport xmlns:ows="http://www.opengis.net/ows"><ows:Exception>
<ows:ExceptionText>The database is down</ows:ExceptionText></ows:Exception></ows:ExceptionReport>"""


class Server(ThreadingHTTPServer):
    """`fault` spoils the answers that hold data: "error" (HTTP 500), "exception" (in the body) or "cut"."""

    def __init__(self, polygons):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.polygons, self.files, self.raster, self.fault = polygons, {}, None, None
        self.host = f"127.0.0.1:{self.server_port}"
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def wfs(self, query):
        if query["request"] != "GetFeature":
            return {"GetCapabilities": _CAPABILITIES, "DescribeFeatureType": _SCHEMA}[query["request"]], False
        rings = (" ".join(f"{x} {y}" for x, y in polygon.exterior.coords) for polygon in self.polygons)
        members = "".join(_MEMBER.format(*member) for member in enumerate(rings))
        return _EXCEPTION if self.fault == "exception" else _COLLECTION.format(len(self.polygons), members), True

    def wcs(self, query):
        if query["request"] != "GetCoverage":
            return {"GetCapabilities": _COVERAGES, "DescribeCoverage": _COVERAGE}[query["request"]].encode(), False
        size, path = dict(width=int(query["width"]), height=int(query["height"])), Path(self.raster + ".part.tif")
        gdal.Warp(str(path), self.raster, outputBounds=list(map(float, query["bbox"].split(","))), **size)
        return path.read_bytes(), size["width"] > 20  # QGIS tries a few cells when it opens the layer

    def arcgis(self, path, query):
        kind = {"geometryType": "esriGeometryPolygon", "fields": [{"name": "id", "type": "esriFieldTypeOID"}]}
        if not path.endswith("query"):
            extent = dict(xmin=4e5, ymin=5e6, xmax=6e5, ymax=6e6, spatialReference={"wkid": 32633})
            return json.dumps({"name": "reserves", "type": "Feature Layer", "extent": extent, **kind}), False
        if query.get("returnidsonly") == "true":
            answer = {"objectIdFieldName": "id", "objectIds": list(range(len(self.polygons)))}
        else:
            features = [
                {"attributes": {"id": number}, "geometry": {"rings": [list(polygon.exterior.coords)]}}
                for number, polygon in enumerate(self.polygons)
            ]
            answer = {"features": features, **kind}
        return json.dumps({"error": {"code": 500, "message": "down"}} if self.fault == "exception" else answer), True


class _Handler(BaseHTTPRequestHandler):
    def log_message(self, *_):
        pass

    def do_HEAD(self):
        self.do_GET()

    def do_GET(self):
        address, server = urlsplit(self.path), self.server
        query = {key.lower(): value for key, value in parse_qsl(address.query)}
        status, headers = 200, {"Cache-Control": "no-store", "Accept-Ranges": "bytes"}
        if address.path.startswith(("/wfs", "/arcgis")):
            text, has_data = server.wfs(query) if address.path == "/wfs" else server.arcgis(address.path, query)
            body = text.encode()
        elif address.path == "/wcs":
            body, has_data = server.wcs(query)
            headers["Content-Type"] = "image/tiff" if query["request"] == "GetCoverage" else "text/xml"
        elif address.path in server.files:
            body, has_data = server.files[address.path], self.command == "GET"
            if "Range" in self.headers:
                first, last = map(int, self.headers["Range"].removeprefix("bytes=").split("-"))
                headers["Content-Range"] = f"bytes {first}-{min(last, len(body) - 1)}/{len(body)}"
                status, body = 206, body[first : last + 1]
        else:
            status, body, has_data = 404, b"", False
        fault = server.fault if has_data else None
        if fault == "error":
            status, body = 500, b"down"
        self.send_response(status)
        for key, value in {**headers, "Content-Length": len(body)}.items():
            self.send_header(key, value)
        self.end_headers()
        if self.command == "GET":
            self.wfile.write(body[: len(body) * 2 // 3] if fault == "cut" else body)
